package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import tagfree.charset.Utf8;
import tagfree.io.HostChannel;
import tagfree.io.HostFiles;
import tagfree.io.UnixPath;
import tagfree.vm.Host;

/** Operations on files and folders, but for links, owners and permissions, which the guest cannot see. */
public final class Files {
    private Files() {}

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        for (OpenOption option : options) {
            if (option == StandardOpenOption.APPEND || option == StandardOpenOption.WRITE) {
                throw new UnsupportedOperationException("'" + option + "' not allowed");
            }
        }
        return Channels.newInputStream(newByteChannel(path, options));
    }

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        for (OpenOption option : options) {
            if (option == StandardOpenOption.READ) {
                throw new IllegalArgumentException("READ not allowed");
            }
        }
        int flags = Host.WRITE | (options.length == 0 ? Host.CREATE | Host.TRUNCATE : 0);
        return Channels.newOutputStream(HostChannel.open(path, options, flags));
    }

    public static SeekableByteChannel newByteChannel(Path path, OpenOption... options) throws IOException {
        return FileChannel.open(path, options);
    }

    public static SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return FileChannel.open(path, options, attributes);
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, Utf8.INSTANCE);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(new InputStreamReader(newInputStream(path), charset.newDecoder()));
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, Utf8.INSTANCE, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        CharsetEncoder encoder = charset.newEncoder();
        return new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), encoder));
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream source = newInputStream(path)) {
            return source.readAllBytes();
        }
    }

    public static String readString(Path path) throws IOException {
        return readString(path, Utf8.INSTANCE);
    }

    public static String readString(Path path, Charset charset) throws IOException {
        return charset.newDecoder().decode(ByteBuffer.wrap(readAllBytes(path))).toString();
    }

    public static List<String> readAllLines(Path path) throws IOException {
        return readAllLines(path, Utf8.INSTANCE);
    }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        try (BufferedReader reader = newBufferedReader(path, charset)) {
            List<String> lines = new ArrayList<>();
            for (String line; (line = reader.readLine()) != null;) {
                lines.add(line);
            }
            return lines;
        }
    }

    public static Stream<String> lines(Path path) throws IOException {
        return lines(path, Utf8.INSTANCE);
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        BufferedReader reader = newBufferedReader(path, charset);
        return reader.lines().onClose(() -> {
            try {
                reader.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        Objects.requireNonNull(bytes);
        try (OutputStream target = newOutputStream(path, options)) {
            target.write(bytes);
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
            throws IOException {
        return write(path, lines, Utf8.INSTANCE, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset,
            OpenOption... options) throws IOException {
        Objects.requireNonNull(lines);
        try (BufferedWriter writer = newBufferedWriter(path, charset, options)) {
            for (CharSequence line : lines) {
                writer.append(line).append(System.lineSeparator());
            }
        }
        return path;
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return writeString(path, text, Utf8.INSTANCE, options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text));
        return write(path, Arrays.copyOf(bytes.array(), bytes.limit()), options);
    }

    private static int kind(Path path) {
        return Host.kind(UnixPath.hostName(path));
    }

    public static boolean exists(Path path, LinkOption... options) {
        return kind(path) > 0;
    }

    public static boolean notExists(Path path, LinkOption... options) {
        return kind(path) == -Host.NOT_FOUND;
    }

    public static boolean isDirectory(Path path, LinkOption... options) {
        return kind(path) == Host.FOLDER;
    }

    public static boolean isRegularFile(Path path, LinkOption... options) {
        return kind(path) == Host.FILE;
    }

    public static boolean isSymbolicLink(Path path) {
        return false;
    }

    public static boolean isReadable(Path path) {
        return isDirectory(path) || path.toFile().canRead();
    }

    public static boolean isWritable(Path path) {
        return isDirectory(path) || path.toFile().canWrite();
    }

    public static boolean isExecutable(Path path) {
        return isDirectory(path);
    }

    public static boolean isHidden(Path path) throws IOException {
        return path.toFile().isHidden();
    }

    public static boolean isSameFile(Path a, Path b) throws IOException {
        return a.equals(b) || a.toRealPath().equals(b.toRealPath());
    }

    public static long size(Path path) throws IOException {
        return new Attributes(path).size();
    }

    public static FileTime getLastModifiedTime(Path path, LinkOption... options) throws IOException {
        return new Attributes(path).lastModifiedTime();
    }

    public static <A extends BasicFileAttributes> A readAttributes(
            Path path, Class<A> type, LinkOption... options) throws IOException {
        if (!type.isAssignableFrom(Attributes.class)) {
            throw new UnsupportedOperationException();
        }
        return type.cast(new Attributes(path));
    }

    public static Map<String, Object> readAttributes(Path path, String names, LinkOption... options)
            throws IOException {
        int colon = names.indexOf(':');
        if (colon >= 0 && !names.startsWith("basic:")) {
            throw new UnsupportedOperationException("View '" + names.substring(0, colon) + "' not available");
        }
        return new Attributes(path).named(names.substring(colon + 1));
    }

    public static Object getAttribute(Path path, String name, LinkOption... options) throws IOException {
        if (name.contains("*") || name.contains(",")) {
            throw new IllegalArgumentException(name);
        }
        return readAttributes(path, name).values().iterator().next();
    }

    public static Path readSymbolicLink(Path path) throws IOException {
        throw exists(path) ? new NotLinkException(path.toString()) : new NoSuchFileException(path.toString());
    }

    public static <V extends FileAttributeView> V getFileAttributeView(
            Path path, Class<V> type, LinkOption... options) {
        AttributeView view = new AttributeView(path, type == DosFileAttributeView.class ? "dos" : "basic");
        return type.isInstance(view) ? type.cast(view) : null;
    }

    public static Path setLastModifiedTime(Path path, FileTime time) throws IOException {
        new AttributeView(path, "basic").setTimes(Objects.requireNonNull(time), null, null);
        return path;
    }

    public static long mismatch(Path a, Path b) throws IOException {
        return a.equals(b) ? -1 : Arrays.mismatch(readAllBytes(a), readAllBytes(b));
    }

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        UnixPath.check(HostFiles.create(path.toString()), path);
        return path;
    }

    public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        UnixPath.check(Host.makeFolder(UnixPath.hostName(path)), path);
        return path;
    }

    public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
        if (path.getParent() != null && notExists(path.getParent())) {
            createDirectories(path.getParent());
            // OpenJDK 17 answers with an absolute path just when it had to make a parent.
            return createDirectories(path).toAbsolutePath();
        }
        return isDirectory(path) ? path : createDirectory(path);
    }

    public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes)
            throws IOException {
        return createTempFile(temporaryFolder(), prefix, suffix);
    }

    public static Path createTempFile(
            Path folder, String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
        return createFile(freeName(folder, prefix, suffix == null ? ".tmp" : suffix));
    }

    public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
        return createTempDirectory(temporaryFolder(), prefix);
    }

    public static Path createTempDirectory(Path folder, String prefix, FileAttribute<?>... attributes)
            throws IOException {
        return createDirectory(freeName(folder, prefix, ""));
    }

    private static Path temporaryFolder() {
        return Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath().normalize();
    }

    private static Path freeName(Path folder, String prefix, String suffix) {
        while (true) {
            Path name = Path.of((prefix == null ? "" : prefix) + HostFiles.temporaryName() + suffix);
            if (name.getParent() != null) {
                throw new IllegalArgumentException("Invalid prefix or suffix");
            }
            if (!exists(folder.resolve(name))) {
                return folder.resolve(name);
            }
        }
    }

    public static void delete(Path path) throws IOException {
        UnixPath.check(Host.remove(UnixPath.hostName(path)), path);
    }

    public static boolean deleteIfExists(Path path) throws IOException {
        if (notExists(path)) {
            return false;
        }
        delete(path);
        return true;
    }

    public static long copy(Path source, OutputStream target) throws IOException {
        try (InputStream bytes = newInputStream(source)) {
            return bytes.transferTo(target);
        }
    }

    public static long copy(InputStream source, Path target, CopyOption... options) throws IOException {
        Objects.requireNonNull(source);
        vacate(target, options);
        try (OutputStream bytes = newOutputStream(target)) {
            return source.transferTo(bytes);
        }
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        boolean folder = new Attributes(source).isDirectory();
        if (exists(target) && isSameFile(source, target)) {
            return target;
        }
        if (folder) {
            vacate(target, options);
            return createDirectory(target);
        }
        try (InputStream bytes = newInputStream(source)) {
            copy(bytes, target, options);
        }
        return target;
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        boolean folder = new Attributes(source).isDirectory();
        if (exists(target) && isSameFile(source, target)) {
            return target;
        }
        // Renaming puts one file in the place of another in one step, so the old one is not removed first.
        boolean atomic = Arrays.asList(options).contains(StandardCopyOption.ATOMIC_MOVE);
        if (!atomic && (folder || isDirectory(target) || !replaces(options))) {
            vacate(target, options);
        }
        UnixPath.check(HostFiles.rename(source.toString(), target.toString()), target);
        return target;
    }

    private static boolean replaces(CopyOption[] options) {
        return Arrays.asList(options).contains(StandardCopyOption.REPLACE_EXISTING);
    }

    private static void vacate(Path target, CopyOption[] options) throws IOException {
        if (exists(target) && !replaces(options)) {
            throw new FileAlreadyExistsException(target.toString());
        }
        deleteIfExists(target);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder) throws IOException {
        return Folders.stream(folder, entry -> true);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder, String glob) throws IOException {
        PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + glob);
        return Folders.stream(folder, entry -> matcher.matches(entry.getFileName()));
    }

    public static DirectoryStream<Path> newDirectoryStream(
            Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
        return Folders.stream(folder, filter);
    }

    public static Stream<Path> list(Path folder) throws IOException {
        return Folders.entries(folder).stream();
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE);
    }

    public static Stream<Path> walk(Path start, int depth, FileVisitOption... options) throws IOException {
        return find(start, depth, (path, attributes) -> true);
    }

    public static Stream<Path> find(Path start, int depth, BiPredicate<Path, BasicFileAttributes> wanted,
            FileVisitOption... options) throws IOException {
        return Folders.find(start, depth, wanted).stream();
    }

    public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) throws IOException {
        return walkFileTree(start, Set.of(), Integer.MAX_VALUE, visitor);
    }

    public static Path walkFileTree(Path start, Set<FileVisitOption> options, int depth,
            FileVisitor<? super Path> visitor) throws IOException {
        Folders.walk(start, depth, visitor);
        return start;
    }
}
