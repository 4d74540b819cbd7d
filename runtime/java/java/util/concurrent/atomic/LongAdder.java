package java.util.concurrent.atomic;

import java.io.Serializable;

/** A sum that many threads add to. Fetch-and-add never retries, so one word is enough. */
public class LongAdder extends Number implements Serializable {
    private static final long serialVersionUID = 1;

    private final AtomicLong total = new AtomicLong();

    public LongAdder() {}

    public void add(long addend) {
        total.getAndAdd(addend);
    }

    public void increment() {
        add(1);
    }

    public void decrement() {
        add(-1);
    }

    public long sum() {
        return total.get();
    }

    public void reset() {
        total.set(0);
    }

    public long sumThenReset() {
        return total.getAndSet(0);
    }

    @Override
    public int intValue() {
        return (int) sum();
    }

    @Override
    public long longValue() {
        return sum();
    }

    @Override
    public float floatValue() {
        return sum();
    }

    @Override
    public double doubleValue() {
        return sum();
    }

    @Override
    public String toString() {
        return Long.toString(sum());
    }
}
