package java.security;

/** The library has no provider of that name. */
public class NoSuchProviderException extends GeneralSecurityException {
    private static final long serialVersionUID = 1L;

    public NoSuchProviderException() {}

    public NoSuchProviderException(String message) {
        super(message);
    }
}
