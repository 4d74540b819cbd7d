package java.io;

/** A transfer was interrupted. */
public class InterruptedIOException extends IOException {
    private static final long serialVersionUID = 1L;

    public int bytesTransferred;

    public InterruptedIOException() {}

    public InterruptedIOException(String message) {
        super(message);
    }
}
