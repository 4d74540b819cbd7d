package java.security;

/** An argument is invalid. */
public class InvalidParameterException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidParameterException() {}

    public InvalidParameterException(String message) {
        super(message);
    }
}
