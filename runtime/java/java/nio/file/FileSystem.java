package java.nio.file;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The files that the guest can reach. There is no other file system. */
public class FileSystem implements Closeable {
    protected FileSystem() {}

    public Path getPath(String first, String... more) {
        return Path.of(first, more);
    }

    public String getSeparator() {
        return File.separator;
    }

    public Iterable<Path> getRootDirectories() {
        return List.of(Path.of(File.separator));
    }

    public Set<String> supportedFileAttributeViews() {
        return Set.of("basic", "dos");
    }

    public boolean isOpen() {
        return true;
    }

    public boolean isReadOnly() {
        return false;
    }

    @Override
    public void close() throws IOException {
        throw new UnsupportedOperationException();
    }

    public PathMatcher getPathMatcher(String syntaxAndPattern) {
        int colon = syntaxAndPattern.indexOf(':');
        if (colon <= 0) {
            throw new IllegalArgumentException();
        }
        String syntax = syntaxAndPattern.substring(0, colon);
        String text = syntaxAndPattern.substring(colon + 1);
        if (!syntax.equalsIgnoreCase("glob") && !syntax.equalsIgnoreCase("regex")) {
            throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized");
        }
        Pattern pattern = Pattern.compile(syntax.equalsIgnoreCase("glob") ? Glob.toRegex(text) : text);
        return path -> pattern.matcher(path.toString()).matches();
    }
}
