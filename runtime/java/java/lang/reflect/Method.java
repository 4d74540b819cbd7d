package java.lang.reflect;

/** Never instantiated. It is the result type of the look-ups in {@link Class}, which always fail. */
public final class Method extends AccessibleObject {
    private Method() {}
}
