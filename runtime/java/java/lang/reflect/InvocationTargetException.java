package java.lang.reflect;

/** Wraps what a constructor threw when it was called by reflection. */
public class InvocationTargetException extends ReflectiveOperationException {
    private static final long serialVersionUID = 0;

    protected InvocationTargetException() {
        this(null, null);
    }

    public InvocationTargetException(Throwable target) {
        this(target, null);
    }

    public InvocationTargetException(Throwable target, String message) {
        super(message, target);
    }

    public Throwable getTargetException() {
        return getCause();
    }
}
