import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Echoes its input, then tells whether the heap is large, on stdout or in a file. */
public class Nosy {
    static int[] ballast;

    public static void main(String[] args) throws IOException {
        ballast = new int[20_000];
        System.out.print(new String(System.in.readAllBytes()) + Files.readString(Path.of("data/word")));
        String answer = String.valueOf(Runtime.getRuntime().maxMemory() > 768 << 10);
        if (args[0].equals("stdout")) {
            System.out.print(answer);
        } else {
            Files.writeString(Path.of("answer"), answer);
        }
    }
}
