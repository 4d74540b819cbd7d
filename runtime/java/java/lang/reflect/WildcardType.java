package java.lang.reflect;

/** A type argument with bounds. Only programs make these. */
public interface WildcardType extends Type {
    Type[] getUpperBounds();

    Type[] getLowerBounds();
}
