package java.time;

/** A date or time could not be made, read or changed. */
@SuppressWarnings("serial")
public class DateTimeException extends RuntimeException {
    public DateTimeException(String message) {
        super(message);
    }

    public DateTimeException(String message, Throwable cause) {
        super(message, cause);
    }
}
