package java.util;

/** The next token is not of the kind that was asked for. */
@SuppressWarnings("serial")
public class InputMismatchException extends NoSuchElementException {
    public InputMismatchException() {
    }

    public InputMismatchException(String message) {
        super(message);
    }
}
