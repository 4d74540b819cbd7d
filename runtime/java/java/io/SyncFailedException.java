package java.io;

/** A file could not be forced to its device. */
public class SyncFailedException extends IOException {
    private static final long serialVersionUID = 1L;

    public SyncFailedException(String message) {
        super(message);
    }
}
