package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** An array of longs that are updated atomically. */
public class AtomicLongArray implements Serializable {
    private static final long serialVersionUID = 1;

    private final long[] values;

    public AtomicLongArray(int length) {
        values = new long[length];
    }

    public AtomicLongArray(long[] initial) {
        values = initial.clone();
    }

    public final int length() {
        return values.length;
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }

    private int offset(int index) {
        return AtomicReferenceArray.checked(index, values.length) * Long.BYTES + Vm.ELEMENTS;
    }

    public final long get(int index) {
        return Machine.ldAcquire(values, offset(index));
    }

    public final void set(int index, long update) {
        Machine.sdRelease(update, values, offset(index));
    }

    public final long compareAndExchange(int index, long expected, long update) {
        return Machine.casL(expected, update, values, offset(index));
    }

    public final boolean compareAndSet(int index, long expected, long update) {
        return compareAndExchange(index, expected, update) == expected;
    }

    public final long getAndSet(int index, long update) {
        long old = get(index);
        while (!compareAndSet(index, old, update)) {
            old = get(index);
        }
        return old;
    }

    public final long getAndAdd(int index, long addend) {
        return Machine.faaL(addend, values, offset(index));
    }

    public long addAndGet(int index, long addend) {
        return getAndAdd(index, addend) + addend;
    }

    public final long getAndIncrement(int index) {
        return getAndAdd(index, 1);
    }

    public final long getAndDecrement(int index) {
        return getAndAdd(index, -1);
    }

    public final long incrementAndGet(int index) {
        return addAndGet(index, 1);
    }

    public final long decrementAndGet(int index) {
        return addAndGet(index, -1);
    }

    private long change(int index, LongUnaryOperator function, boolean givesOld) {
        while (true) {
            long old = get(index);
            long update = function.applyAsLong(old);
            if (compareAndSet(index, old, update)) {
                return givesOld ? old : update;
            }
        }
    }

    public final long getAndUpdate(int index, LongUnaryOperator function) {
        return change(index, function, true);
    }

    public final long updateAndGet(int index, LongUnaryOperator function) {
        return change(index, function, false);
    }

    public final long getAndAccumulate(int index, long operand, LongBinaryOperator function) {
        return change(index, old -> function.applyAsLong(old, operand), true);
    }

    public final long accumulateAndGet(int index, long operand, LongBinaryOperator function) {
        return change(index, old -> function.applyAsLong(old, operand), false);
    }

    // The machine is sequentially consistent, so the weaker forms are the same operations.

    public final long getPlain(int index) {
        return get(index);
    }

    public final long getOpaque(int index) {
        return get(index);
    }

    public final long getAcquire(int index) {
        return get(index);
    }

    public final void lazySet(int index, long update) {
        set(index, update);
    }

    public final void setPlain(int index, long update) {
        set(index, update);
    }

    public final void setOpaque(int index, long update) {
        set(index, update);
    }

    public final void setRelease(int index, long update) {
        set(index, update);
    }

    public final long compareAndExchangeAcquire(int index, long expected, long update) {
        return compareAndExchange(index, expected, update);
    }

    public final long compareAndExchangeRelease(int index, long expected, long update) {
        return compareAndExchange(index, expected, update);
    }

    public final boolean weakCompareAndSet(int index, long expected, long update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetPlain(int index, long expected, long update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetVolatile(int index, long expected, long update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetAcquire(int index, long expected, long update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetRelease(int index, long expected, long update) {
        return compareAndSet(index, expected, update);
    }
}
