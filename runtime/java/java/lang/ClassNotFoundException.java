package java.lang;

/** The program has no class of that name. */
public class ClassNotFoundException extends ReflectiveOperationException {
    private static final long serialVersionUID = 1L;

    public ClassNotFoundException() {
        super(null, null);
    }

    public ClassNotFoundException(String message) {
        super(message, null);
    }

    public ClassNotFoundException(String message, Throwable cause) {
        super(message, cause);
    }

    public Throwable getException() {
        return getCause();
    }
}
