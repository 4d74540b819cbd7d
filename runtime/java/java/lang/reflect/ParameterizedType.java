package java.lang.reflect;

/** A generic type with its arguments. Only programs make these. */
public interface ParameterizedType extends Type {
    Type[] getActualTypeArguments();

    Type getRawType();

    Type getOwnerType();
}
