package java.lang;

/** A member is out of reflection's reach. */
public class IllegalAccessException extends ReflectiveOperationException {
    private static final long serialVersionUID = 1L;

    public IllegalAccessException() {}

    public IllegalAccessException(String message) {
        super(message);
    }
}
