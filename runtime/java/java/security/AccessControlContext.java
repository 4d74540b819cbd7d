package java.security;

/** The rights of a caller, which are never examined. */
@Deprecated(forRemoval = true)
public final class AccessControlContext {
    AccessControlContext() {}
}
