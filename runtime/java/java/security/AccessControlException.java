package java.security;

/** Never thrown by the library; programs catch it. */
public class AccessControlException extends SecurityException {
    private static final long serialVersionUID = 1L;

    public AccessControlException(String message) {
        super(message);
    }
}
