package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import tagfree.io.HostFiles;
import tagfree.io.UnixPath;

/** Lists folders and walks trees, in the order of the names. */
final class Folders {
    private Folders() {}

    static List<Path> entries(Path folder) throws IOException {
        if (!new Attributes(folder).isDirectory()) {
            throw new NotDirectoryException(folder.toString());
        }
        String[] names = HostFiles.list(new String(UnixPath.hostName(folder)));
        if (names == null) {
            throw new AccessDeniedException(folder.toString());
        }
        List<Path> entries = new ArrayList<>();
        for (String name : names) {
            entries.add(folder.resolve(name));
        }
        return entries;
    }

    static DirectoryStream<Path> stream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> chosen = new ArrayList<>();
        for (Path entry : entries(folder)) {
            if (filter.accept(entry)) {
                chosen.add(entry);
            }
        }
        return new DirectoryStream<>() {
            private String refusal;

            @Override
            public Iterator<Path> iterator() {
                if (refusal != null) {
                    throw new IllegalStateException(refusal);
                }
                refusal = "Iterator already obtained";
                return Collections.unmodifiableList(chosen).iterator();
            }

            @Override
            public void close() {
                refusal = "Directory stream is closed";
            }

        };
    }

    static FileVisitResult walk(Path path, int depth, FileVisitor<? super Path> visitor) throws IOException {
        if (depth < 0) {
            throw new IllegalArgumentException("'maxDepth' is negative");
        }
        Attributes attributes;
        List<Path> entries;
        try {
            attributes = new Attributes(path);
            entries = depth > 0 && attributes.isDirectory() ? entries(path) : null;
        } catch (IOException e) {
            return visitor.visitFileFailed(path, e);
        }
        if (entries == null) {
            return visitor.visitFile(path, attributes);
        }
        FileVisitResult result = visitor.preVisitDirectory(path, attributes);
        if (result != FileVisitResult.CONTINUE) {
            return result;
        }
        for (int i = 0; i < entries.size() && result != FileVisitResult.SKIP_SIBLINGS; i++) {
            result = walk(entries.get(i), depth - 1, visitor);
            if (result == FileVisitResult.TERMINATE) {
                return result;
            }
        }
        result = visitor.postVisitDirectory(path, null);
        return result == FileVisitResult.TERMINATE ? result : FileVisitResult.CONTINUE;
    }

    static List<Path> find(Path start, int depth, BiPredicate<Path, BasicFileAttributes> wanted)
            throws IOException {
        List<Path> found = new ArrayList<>();
        walk(start, depth, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return visitFile(folder, attributes);
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (wanted.test(file, attributes)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

        });
        return found;
    }
}
