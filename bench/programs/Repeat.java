import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs a generator several times in one process, and prints a checksum of the file that it writes. */
final class Repeat {
    interface Generator {
        void run() throws Exception;
    }

    private Repeat() {}

    static void run(String[] args, String output, Generator generator) throws Exception {
        var console = System.out;
        System.setOut(System.err);
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            generator.run();
            sum = sum * 31 + takeChecksum(Path.of(output));
        }
        console.println(sum);
    }

    private static int takeChecksum(Path file) throws IOException {
        int checksum = Arrays.hashCode(Files.readAllBytes(file));
        Files.delete(file);
        return checksum;
    }
}
