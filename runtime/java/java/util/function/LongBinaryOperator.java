package java.util.function;

/** A function from two longs to a long. */
@FunctionalInterface
public interface LongBinaryOperator {
    long applyAsLong(long first, long second);
}
