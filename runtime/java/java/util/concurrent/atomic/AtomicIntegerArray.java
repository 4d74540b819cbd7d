package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** An array of ints that are updated atomically. */
public class AtomicIntegerArray implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] values;

    public AtomicIntegerArray(int length) {
        values = new int[length];
    }

    public AtomicIntegerArray(int[] initial) {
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
        return AtomicReferenceArray.checked(index, values.length) * Integer.BYTES + Vm.ELEMENTS;
    }

    public final int get(int index) {
        return Machine.lwAcquire(values, offset(index));
    }

    public final void set(int index, int update) {
        Machine.swRelease(update, values, offset(index));
    }

    public final int compareAndExchange(int index, int expected, int update) {
        return Machine.cas(expected, update, values, offset(index));
    }

    public final boolean compareAndSet(int index, int expected, int update) {
        return compareAndExchange(index, expected, update) == expected;
    }

    public final int getAndSet(int index, int update) {
        int old = get(index);
        while (!compareAndSet(index, old, update)) {
            old = get(index);
        }
        return old;
    }

    public final int getAndAdd(int index, int addend) {
        return Machine.faa(addend, values, offset(index));
    }

    public final int addAndGet(int index, int addend) {
        return getAndAdd(index, addend) + addend;
    }

    public final int getAndIncrement(int index) {
        return getAndAdd(index, 1);
    }

    public final int getAndDecrement(int index) {
        return getAndAdd(index, -1);
    }

    public final int incrementAndGet(int index) {
        return addAndGet(index, 1);
    }

    public final int decrementAndGet(int index) {
        return addAndGet(index, -1);
    }

    private int change(int index, IntUnaryOperator function, boolean givesOld) {
        while (true) {
            int old = get(index);
            int update = function.applyAsInt(old);
            if (compareAndSet(index, old, update)) {
                return givesOld ? old : update;
            }
        }
    }

    public final int getAndUpdate(int index, IntUnaryOperator function) {
        return change(index, function, true);
    }

    public final int updateAndGet(int index, IntUnaryOperator function) {
        return change(index, function, false);
    }

    public final int getAndAccumulate(int index, int operand, IntBinaryOperator function) {
        return change(index, old -> function.applyAsInt(old, operand), true);
    }

    public final int accumulateAndGet(int index, int operand, IntBinaryOperator function) {
        return change(index, old -> function.applyAsInt(old, operand), false);
    }

    // The machine is sequentially consistent, so the weaker forms are the same operations.

    public final int getPlain(int index) {
        return get(index);
    }

    public final int getOpaque(int index) {
        return get(index);
    }

    public final int getAcquire(int index) {
        return get(index);
    }

    public final void lazySet(int index, int update) {
        set(index, update);
    }

    public final void setPlain(int index, int update) {
        set(index, update);
    }

    public final void setOpaque(int index, int update) {
        set(index, update);
    }

    public final void setRelease(int index, int update) {
        set(index, update);
    }

    public final int compareAndExchangeAcquire(int index, int expected, int update) {
        return compareAndExchange(index, expected, update);
    }

    public final int compareAndExchangeRelease(int index, int expected, int update) {
        return compareAndExchange(index, expected, update);
    }

    public final boolean weakCompareAndSet(int index, int expected, int update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetPlain(int index, int expected, int update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetVolatile(int index, int expected, int update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetAcquire(int index, int expected, int update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetRelease(int index, int expected, int update) {
        return compareAndSet(index, expected, update);
    }
}
