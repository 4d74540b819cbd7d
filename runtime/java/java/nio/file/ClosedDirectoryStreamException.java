package java.nio.file;

/** A listing was used after it was closed. */
public class ClosedDirectoryStreamException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public ClosedDirectoryStreamException() {}
}
