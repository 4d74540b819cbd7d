package java.nio.file;

import java.io.IOException;
import java.util.ConcurrentModificationException;
import java.util.Objects;

/** Listing a folder failed part of the way through. */
public final class DirectoryIteratorException extends ConcurrentModificationException {
    private static final long serialVersionUID = 1L;

    public DirectoryIteratorException(IOException cause) {
        super(Objects.requireNonNull(cause));
    }

    @Override
    public IOException getCause() {
        return (IOException) super.getCause();
    }
}
