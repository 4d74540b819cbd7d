package java.security;

/** Wraps the checked exception of a privileged action. */
public class PrivilegedActionException extends Exception {
    private static final long serialVersionUID = 1L;

    public PrivilegedActionException(Exception thrown) {
        super(null, thrown);
    }

    public Exception getException() {
        return (Exception) getCause();
    }

    @Override
    public String toString() {
        return getClass().getName() + (getCause() == null ? "" : ": " + getCause());
    }
}
