package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;

/** A long that many threads combine values into. */
public class LongAccumulator extends Number implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient LongBinaryOperator function;
    private final long identity;
    private final AtomicLong total;

    public LongAccumulator(LongBinaryOperator function, long identity) {
        this.function = function;
        this.identity = identity;
        this.total = new AtomicLong(identity);
    }

    public void accumulate(long operand) {
        total.accumulateAndGet(operand, function);
    }

    public long get() {
        return total.get();
    }

    public void reset() {
        total.set(identity);
    }

    public long getThenReset() {
        return total.getAndSet(identity);
    }

    @Override
    public int intValue() {
        return (int) get();
    }

    @Override
    public long longValue() {
        return get();
    }

    @Override
    public float floatValue() {
        return get();
    }

    @Override
    public double doubleValue() {
        return get();
    }

    @Override
    public String toString() {
        return Long.toString(get());
    }
}
