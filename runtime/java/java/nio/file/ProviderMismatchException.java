package java.nio.file;

/** A path belongs to another file system. */
public class ProviderMismatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProviderMismatchException() {}

    public ProviderMismatchException(String message) {
        super(message);
    }
}
