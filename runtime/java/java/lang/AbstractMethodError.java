package java.lang;

/** A method without a body was called. */
public class AbstractMethodError extends IncompatibleClassChangeError {
    private static final long serialVersionUID = 1L;

    public AbstractMethodError() {}

    public AbstractMethodError(String message) {
        super(message);
    }
}
