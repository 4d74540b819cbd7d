package java.lang.reflect;

/** A reflected member. Access is never checked, so the flag is only remembered. */
public class AccessibleObject {
    private boolean accessible;

    protected AccessibleObject() {}

    public void setAccessible(boolean accessible) {
        this.accessible = accessible;
    }

    public final boolean trySetAccessible() {
        accessible = true;
        return true;
    }

    @Deprecated(since = "9")
    public boolean isAccessible() {
        return accessible;
    }

    public final boolean canAccess(Object target) {
        return true;
    }
}
