package tagfree.io;

import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import tagfree.vm.Host;

/** The one kind of {@link Path}. */
public final class UnixPath implements Path {
    /** Has no repeated or final separator. */
    private final String text;

    public UnixPath(String text) {
        if (text.indexOf(0) >= 0) {
            throw new InvalidPathException(text, "Nul character not allowed");
        }
        this.text = PathText.clean(text);
    }

    private static UnixPath own(Path path) {
        if (Objects.requireNonNull(path) instanceof UnixPath unix) {
            return unix;
        }
        throw new ProviderMismatchException();
    }

    /** The path for a system call, in which the empty one is the current folder. */
    public static byte[] hostName(Path path) {
        return (own(path).text.isEmpty() ? "." : path.toString()).getBytes();
    }

    /** Passes on the result of a system call about a path, unless it is a failure. */
    public static long check(long result, Path path) throws IOException {
        if (result >= 0) {
            return result;
        }
        String name = path.toString();
        throw switch ((int) -result) {
            case Host.NOT_FOUND -> new NoSuchFileException(name);
            case Host.DENIED -> new AccessDeniedException(name);
            case Host.EXISTS -> new FileAlreadyExistsException(name);
            case Host.NOT_EMPTY -> new DirectoryNotEmptyException(name);
            default -> new FileSystemException(name, null, HostFiles.reason(result));
        };
    }

    /** The root has no names, and the empty path has one. */
    private List<String> names() {
        return text.equals("/") ? List.of() : Arrays.asList(text.substring(isAbsolute() ? 1 : 0).split("/"));
    }

    @Override
    public FileSystem getFileSystem() {
        return FileSystems.getDefault();
    }

    @Override
    public boolean isAbsolute() {
        return text.startsWith("/");
    }

    @Override
    public Path getRoot() {
        return isAbsolute() ? new UnixPath("/") : null;
    }

    @Override
    public Path getFileName() {
        return text.equals("/") ? null : new UnixPath(PathText.lastName(text));
    }

    @Override
    public Path getParent() {
        String parent = PathText.parent(text);
        return parent == null ? null : new UnixPath(parent);
    }

    @Override
    public int getNameCount() {
        return names().size();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int begin, int end) {
        List<String> names = names();
        if (begin < 0 || begin >= end || end > names.size()) {
            throw new IllegalArgumentException();
        }
        return new UnixPath(String.join("/", names.subList(begin, end)));
    }

    @Override
    public boolean startsWith(Path other) {
        return other instanceof UnixPath head && (equals(head)
            || !head.text.isEmpty() && text.startsWith(head.text.equals("/") ? "/" : head.text + "/"));
    }

    @Override
    public boolean endsWith(Path other) {
        return other instanceof UnixPath tail
            && (equals(tail) || !tail.text.isEmpty() && text.endsWith("/" + tail.text));
    }

    @Override
    public Path normalize() {
        return new UnixPath(PathText.withoutDots(text));
    }

    @Override
    public Path resolve(Path other) {
        return own(other).isAbsolute() || text.isEmpty()
            ? other : new UnixPath(PathText.join(text, other.toString()));
    }

    @Override
    public Path relativize(Path other) {
        if (own(other).isAbsolute() != isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        if (text.isEmpty()) {
            return other;
        }
        List<String> from = new ArrayList<>(own(normalize()).names());
        List<String> to = new ArrayList<>(own(other.normalize()).names());
        from.remove("");
        while (!from.isEmpty() && !to.isEmpty() && from.get(0).equals(to.get(0))) {
            from.remove(0);
            to.remove(0);
        }
        if (from.contains("..")) {
            throw new IllegalArgumentException(
                "Unable to compute relative  path from " + this + " to " + other);
        }
        return new UnixPath("../".repeat(from.size()) + String.join("/", to));
    }

    @Override
    public URI toUri() {
        return FileUris.of("", PathText.absolute(text), Files.isDirectory(this));
    }

    @Override
    public Path toAbsolutePath() {
        return new UnixPath(PathText.absolute(text));
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        check(Host.kind(hostName(this)), this);
        return toAbsolutePath().normalize();
    }

    @Override
    public int compareTo(Path other) {
        return text.compareTo(((UnixPath) other).text);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof UnixPath path && path.text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
