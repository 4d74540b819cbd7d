package java.security;

/** Something is wrong with a key. */
public class KeyException extends GeneralSecurityException {
    private static final long serialVersionUID = 1L;

    public KeyException() {}

    public KeyException(String message) {
        super(message);
    }

    public KeyException(Throwable cause) {
        super(cause);
    }

    public KeyException(String message, Throwable cause) {
        super(message, cause);
    }
}
