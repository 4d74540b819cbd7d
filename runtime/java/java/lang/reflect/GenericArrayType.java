package java.lang.reflect;

/** An array of a generic type. Only programs make these. */
public interface GenericArrayType extends Type {
    Type getGenericComponentType();
}
