package java.lang.reflect;

/** Never instantiated. It is the result type of the look-ups in {@link Class}, which always fail. */
public final class Field extends AccessibleObject {
    private Field() {}
}
