import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.stream.*;

/** Paths as text, and then real files in a temporary folder, whose name is kept out of the output. */
public class FileTree {
    static Path root;

    public static void main(String[] args) throws IOException {
        String[] texts = {"", "/", "a", "/a//b/", "a/./b/../..", "../a/..", "/../a", "a/b/c"};
        for (String text : texts) {
            Path path = Path.of(text);
            File file = new File(text);
            show(() -> all(
                path, path.getParent(), path.getFileName(), path.getNameCount(), path.normalize()));
            show(() -> all(file.getName(), file.getParent(), new File(file, "x"), file.hashCode()));
            show(() -> all(
                path.resolve("x"), path.resolveSibling("y"), path.startsWith("a"), path.endsWith("b")));
            show(() -> Path.of("a/b").relativize(path));
        }
        show(() -> all(
            new File("/a b/%c").toURI(), Path.of("/a b").toUri(), new File(new File("/a#").toURI())));
        show(() -> FileSystems.getDefault().getPathMatcher("glob:**/[a-c]?.{x,y}").matches(
            Path.of("d/e/b1.y")));
        root = Files.createTempDirectory("tree");
        try {
            streams();
            tree();
        } finally {
            try (Stream<Path> paths = Files.walk(root)) {
                paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
            }
        }
        show(() -> Files.exists(root));
    }

    static Path at(String name) {
        return root.resolve(name);
    }

    static void inside(Case test) {
        show(() -> {
            try {
                return String.valueOf(test.run()).replace(root.toString(), "ROOT");
            } catch (IOException e) {
                return e.toString().replace(root.toString(), "ROOT");
            }
        });
    }

    static void streams() throws IOException {
        File file = at("text").toFile();
        try (PrintWriter writer = new PrintWriter(file)) {
            writer.println("caf\u00e9");
        }
        try (Writer writer = new FileWriter(file, true)) {
            writer.write("more");
        }
        show(() -> all(
            file.length(), file.isFile(), file.createNewFile(), Files.readAllLines(file.toPath())));
        try (RandomAccessFile data = new RandomAccessFile(file, "rw")) {
            show(() -> all(data.readLine(), data.getFilePointer(), data.skipBytes(99), data.read()));
            data.seek(2);
            data.writeInt(-5);
            data.setLength(6);
            FileChannel channel = data.getChannel();
            ByteBuffer buffer = ByteBuffer.allocate(9);
            show(() -> all(channel.size(), channel.read(buffer, 2), buffer.getInt(0), channel.position()));
        }
        InputStream in = new FileInputStream(file);
        show(() -> all(in.available(), in.skip(4), in.read(), in.available()));
        in.close();
        show(in::read);
        inside(() -> Files.readString(file.toPath()));
        inside(() -> new FileReader(at("none").toFile()));
        inside(() -> new FileOutputStream(root.toFile()));
        inside(() -> new FileInputStream(at("text/under").toFile()));
    }

    static void tree() {
        inside(() -> Files.createDirectories(at("a/b")));
        inside(() -> Files.writeString(at("a/b/f"), "one\n"));
        inside(() -> Files.write(at("a/b/f"), List.of("two"), StandardOpenOption.APPEND));
        inside(() -> Files.copy(at("a/b/f"), at("a/g")));
        inside(() -> Files.copy(at("a/b/f"), at("a/g")));
        inside(() -> Files.move(at("a/g"), at("text")));
        inside(() -> Files.move(at("a/g"), at("text"), StandardCopyOption.REPLACE_EXISTING));
        inside(() -> all(
            Files.lines(at("text")).toList(), Files.size(at("text")), at("c/d").toFile().mkdirs()));
        inside(() -> Files.walk(root).sorted().toList());
        inside(() -> Files.newDirectoryStream(root, "t*").iterator().next());
        inside(() -> new TreeSet<>(List.of(root.toFile().list((folder, name) -> name.length() == 1))));
        inside(() -> Files.readAttributes(at("a"), BasicFileAttributes.class).isDirectory());
        inside(() -> Files.getFileAttributeView(at("text"), DosFileAttributeView.class).name());
        inside(() -> Files.deleteIfExists(at("a")));
        inside(() -> Files.deleteIfExists(at("none")));
        inside(() -> Files.readAllBytes(at("none")));
        inside(() -> Files.list(at("text")));
        inside(() -> Files.createFile(at("text")));
        inside(() -> Files.createDirectory(at("none/x")));
    }

    interface Case {
        Object run() throws Exception;
    }

    /** Prints the result or the exception, with whatever is not printable ASCII as a code. */
    static void show(Case test) {
        String text;
        try {
            text = String.valueOf(test.run());
        } catch (Exception e) {
            text = e.toString();
        }
        StringBuilder line = new StringBuilder();
        for (char c : text.toCharArray()) {
            line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        System.out.println(line);
    }

    static List<Object> all(Object... values) {
        return Arrays.asList(values);
    }
}
