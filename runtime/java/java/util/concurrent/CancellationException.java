package java.util.concurrent;

/** The task was cancelled, so it has no result. */
public class CancellationException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public CancellationException() {}

    public CancellationException(String message) {
        super(message);
    }
}
