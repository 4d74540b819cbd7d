package java.lang.reflect;

/** Wraps a checked exception that a method may not throw. */
public class UndeclaredThrowableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UndeclaredThrowableException(Throwable undeclared) {
        super(null, undeclared);
    }

    public UndeclaredThrowableException(Throwable undeclared, String message) {
        super(message, undeclared);
    }

    public Throwable getUndeclaredThrowable() {
        return getCause();
    }
}
