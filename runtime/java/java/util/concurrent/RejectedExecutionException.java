package java.util.concurrent;

/** An executor cannot take the task. */
public class RejectedExecutionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RejectedExecutionException() {}

    public RejectedExecutionException(String message) {
        super(message);
    }

    public RejectedExecutionException(String message, Throwable cause) {
        super(message, cause);
    }

    public RejectedExecutionException(Throwable cause) {
        super(cause);
    }
}
