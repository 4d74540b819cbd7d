package java.nio.file;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import tagfree.io.FileUris;
import tagfree.io.PathText;
import tagfree.io.UnixPath;

/** The place of a file, as a sequence of names. */
public interface Path extends Comparable<Path>, Iterable<Path> {
    static Path of(String first, String... more) {
        String text = first;
        for (String name : more) {
            text = text.isEmpty() ? name : PathText.join(text, name);
        }
        return new UnixPath(text);
    }

    static Path of(URI uri) {
        if (uri.getScheme() == null) {
            throw new IllegalArgumentException("Missing scheme");
        }
        if (!uri.getScheme().equalsIgnoreCase("file")) {
            throw new FileSystemNotFoundException("Provider \"" + uri.getScheme() + "\" not installed");
        }
        return new UnixPath(FileUris.path(uri));
    }

    FileSystem getFileSystem();

    boolean isAbsolute();

    Path getRoot();

    Path getFileName();

    Path getParent();

    int getNameCount();

    Path getName(int index);

    Path subpath(int begin, int end);

    boolean startsWith(Path other);

    boolean endsWith(Path other);

    Path normalize();

    Path resolve(Path other);

    Path relativize(Path other);

    URI toUri();

    Path toAbsolutePath();

    Path toRealPath(LinkOption... options) throws IOException;

    @Override
    int compareTo(Path other);

    default boolean startsWith(String other) {
        return startsWith(of(other));
    }

    default boolean endsWith(String other) {
        return endsWith(of(other));
    }

    default Path resolve(String other) {
        return resolve(of(other));
    }

    default Path resolveSibling(Path other) {
        Path parent = getParent();
        return parent == null ? Objects.requireNonNull(other) : parent.resolve(other);
    }

    default Path resolveSibling(String other) {
        return resolveSibling(of(other));
    }

    default File toFile() {
        return new File(toString());
    }

    @Override
    default Iterator<Path> iterator() {
        Path[] names = new Path[getNameCount()];
        for (int i = 0; i < names.length; i++) {
            names[i] = getName(i);
        }
        return Arrays.asList(names).iterator();
    }
}
