package java.lang;

/** Code uses a member that is closed to it. */
public class IllegalAccessError extends IncompatibleClassChangeError {
    private static final long serialVersionUID = 1L;

    public IllegalAccessError() {}

    public IllegalAccessError(String message) {
        super(message);
    }
}
