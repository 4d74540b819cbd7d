package java.security;

/** Just runs the actions, since there is no security manager to ask. */
@Deprecated(forRemoval = true)
public final class AccessController {
    private AccessController() {}

    public static <T> T doPrivileged(PrivilegedAction<T> action) {
        return action.run();
    }

    public static <T> T doPrivileged(PrivilegedExceptionAction<T> action) throws PrivilegedActionException {
        try {
            return action.run();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new PrivilegedActionException(e);
        }
    }

    @SuppressWarnings("removal")
    public static AccessControlContext getContext() {
        return new AccessControlContext();
    }

    @SuppressWarnings("removal")
    public static <T> T doPrivileged(PrivilegedAction<T> action, AccessControlContext context) {
        return doPrivileged(action);
    }

    @SuppressWarnings("removal")
    public static <T> T doPrivileged(PrivilegedExceptionAction<T> action, AccessControlContext context)
            throws PrivilegedActionException {
        return doPrivileged(action);
    }
}
