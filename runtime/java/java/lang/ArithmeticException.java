package java.lang;

/** An arithmetic operation has no result. */
public class ArithmeticException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ArithmeticException() {}

    public ArithmeticException(String message) {
        super(message);
    }
}
