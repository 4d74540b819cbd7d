package java.lang;

/** Code reached a method that the program lacks. */
public class NoSuchMethodError extends IncompatibleClassChangeError {
    private static final long serialVersionUID = 1L;

    public NoSuchMethodError() {}

    public NoSuchMethodError(String message) {
        super(message);
    }
}
