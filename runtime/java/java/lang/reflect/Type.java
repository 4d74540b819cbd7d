package java.lang.reflect;

/** A type of the Java language. Only classes are available. */
public interface Type {
    default String getTypeName() {
        return toString();
    }
}
