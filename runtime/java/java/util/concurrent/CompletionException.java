package java.util.concurrent;

/** Carries the failure of an earlier stage. */
public class CompletionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected CompletionException() {}

    protected CompletionException(String message) {
        super(message);
    }

    public CompletionException(String message, Throwable cause) {
        super(message, cause);
    }

    public CompletionException(Throwable cause) {
        super(cause);
    }
}
