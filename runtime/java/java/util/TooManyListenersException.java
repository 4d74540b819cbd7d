package java.util;

/** An event source takes no more listeners. */
@SuppressWarnings("serial")
public class TooManyListenersException extends Exception {
    public TooManyListenersException() {
    }

    public TooManyListenersException(String message) {
        super(message);
    }
}
