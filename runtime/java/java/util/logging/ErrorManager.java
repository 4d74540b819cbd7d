package java.util.logging;

/** Reports the first failure of a handler on the standard error stream. */
public class ErrorManager {
    public static final int GENERIC_FAILURE = 0, WRITE_FAILURE = 1, FLUSH_FAILURE = 2, CLOSE_FAILURE = 3,
        OPEN_FAILURE = 4, FORMAT_FAILURE = 5;

    private boolean reported;

    public ErrorManager() {}

    public synchronized void error(String message, Exception cause, int code) {
        if (!reported) {
            reported = true;
            System.err.println(
                "java.util.logging.ErrorManager: " + code + (message == null ? "" : ": " + message));
            if (cause != null) {
                cause.printStackTrace();
            }
        }
    }
}
