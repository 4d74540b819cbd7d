import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.SimpleDateFormat;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Scanner;
import java.util.stream.Stream;

/** A table of figures goes from one thread through a pipe into a file, and is read back and summed. */
public class Report {
    public static void main(String[] args) throws Exception {
        PipedInputStream source = new PipedInputStream(64);
        PrintStream sink = new PrintStream(new PipedOutputStream(source));
        Thread producer = new Thread(() -> tabulate(sink));
        producer.start();

        Path folder = Path.of("report", "tables");
        System.out.println(Files.createDirectories(folder).isAbsolute());
        System.out.println(Files.createDirectories(folder).isAbsolute());
        Path table = folder.resolve("figures.txt");
        try (BufferedReader in = new BufferedReader(new InputStreamReader(source));
                BufferedWriter out = Files.newBufferedWriter(table)) {
            in.transferTo(out);
        }
        producer.join();
        Files.writeString(table, "end\n", StandardOpenOption.APPEND);
        Files.copy(table, System.out);

        double sum = 0;
        try (Scanner figures = new Scanner(table)) {
            while (figures.hasNextDouble()) {
                sum += figures.nextDouble();
            }
            System.out.printf("%,.3f before %s, in %d bytes%n", sum, figures.next(), Files.size(table));
        }
        for (String zone : "PST PDT MST MDT CST CDT EST EDT CET CEST".split(" ")) {
            System.out.println(new SimpleDateFormat("y-M-d H:m z").parse("2001-7-4 12:08 " + zone).getTime());
        }
        System.out.println(Files.readAttributes(table, "basic:size,isDirectory"));
        fingerprint(table);
        remove(folder.getParent());
    }

    static void tabulate(PrintStream out) {
        for (double x = 0.1; x < 12; x *= 1.7) {
            out.printf("%8.4f %13.10f %13.10f %.8e %,14.3f %.6g %13.10f %13.10f%n", x, Math.sin(x),
                    Math.atan2(x, 2), Math.exp(x), Math.pow(x, 5.5), Math.cbrt(x), Math.tanh(x),
                    Math.hypot(x, Math.log1p(x)));
        }
        out.close();
    }

    static void fingerprint(Path table) throws IOException, NoSuchAlgorithmException {
        // The first is one byte short of a block of SHA3-256, so both ends of its padding share a byte.
        ByteBuffer[] parts = {ByteBuffer.allocate(135), ByteBuffer.allocate(4096)};
        try (FileChannel channel = FileChannel.open(table)) {
            System.out.println(channel.read(parts) + " " + channel.read(parts));
        }
        for (String name : "SHA-512/224 SHA-512/256 SHA3-224 SHA3-256 SHA3-384 SHA3-512".split(" ")) {
            MessageDigest digest = MessageDigest.getInstance(name);
            for (ByteBuffer part : parts) {
                System.out.println(name + " " + HexFormat.of().formatHex(digest.digest(part.array())));
            }
        }
    }

    static void remove(Path root) throws IOException {
        try {
            Files.delete(root);
        } catch (IOException e) {
            System.out.println(e);
        }
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                System.out.println(path + " " + Files.deleteIfExists(path));
            }
        }
    }
}
