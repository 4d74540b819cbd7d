package java.lang.reflect;

/** Access checks cannot be switched off for a member. */
public class InaccessibleObjectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InaccessibleObjectException() {}

    public InaccessibleObjectException(String message) {
        super(message);
    }
}
