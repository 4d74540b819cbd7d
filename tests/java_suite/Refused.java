import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tries to change files, and then to open its source without end. */
public class Refused {
    interface Attempt {
        void run() throws IOException;
    }

    static int opened;

    static String failure(Attempt attempt) {
        try {
            attempt.run();
            return "allowed";
        } catch (IOException e) {
            return e.toString();
        }
    }

    public static void main(String[] args) {
        File source = new File("Refused.java");
        System.out.println(failure(() -> new FileOutputStream("new")));
        System.out.println(failure(() -> Files.delete(source.toPath())));
        System.out.println(failure(() -> Files.createDirectory(Path.of("folder"))));
        System.out.println(source.delete() + " " + source.renameTo(new File("new")) + " " + source.canWrite() + " "
            + source.canRead());
        String leak = failure(() -> {
            for (;; opened++) {
                new FileInputStream(source);
            }
        });
        System.out.println(opened + " " + leak);
    }
}
