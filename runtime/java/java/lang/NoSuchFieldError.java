package java.lang;

/** Code reached a field that the program lacks. */
public class NoSuchFieldError extends IncompatibleClassChangeError {
    private static final long serialVersionUID = 1L;

    public NoSuchFieldError() {}

    public NoSuchFieldError(String message) {
        super(message);
    }
}
