package java.lang;

/** An object is not of the class that a cast names. */
public class ClassCastException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ClassCastException() {}

    public ClassCastException(String message) {
        super(message);
    }
}
