package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import tagfree.vm.Machine;

/** An array of references that are updated atomically. */
public class AtomicReferenceArray<V> implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Object[] values;

    public AtomicReferenceArray(int length) {
        values = new Object[length];
    }

    public AtomicReferenceArray(V[] initial) {
        values = Arrays.copyOf(initial, initial.length, Object[].class);
    }

    public final int length() {
        return values.length;
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }

    static int checked(int index, int length) {
        if (index < 0 || index >= length) {
            throw new ArrayIndexOutOfBoundsException(
                "Index " + index + " out of bounds for length " + length);
        }
        return index;
    }

    @SuppressWarnings("unchecked")
    public final V get(int index) {
        return (V) Machine.lpAcquire(values, checked(index, values.length));
    }

    public final void set(int index, V update) {
        Machine.spRelease(update, values, checked(index, values.length));
    }

    @SuppressWarnings("unchecked")
    public final V compareAndExchange(int index, V expected, V update) {
        return (V) Machine.casP(expected, update, values, checked(index, values.length));
    }

    public final boolean compareAndSet(int index, V expected, V update) {
        return compareAndExchange(index, expected, update) == expected;
    }

    public final V getAndSet(int index, V update) {
        V old = get(index);
        while (!compareAndSet(index, old, update)) {
            old = get(index);
        }
        return old;
    }

    private V change(int index, UnaryOperator<V> function, boolean givesOld) {
        while (true) {
            V old = get(index);
            V update = function.apply(old);
            if (compareAndSet(index, old, update)) {
                return givesOld ? old : update;
            }
        }
    }

    public final V getAndUpdate(int index, UnaryOperator<V> function) {
        return change(index, function, true);
    }

    public final V updateAndGet(int index, UnaryOperator<V> function) {
        return change(index, function, false);
    }

    public final V getAndAccumulate(int index, V operand, BinaryOperator<V> function) {
        return change(index, old -> function.apply(old, operand), true);
    }

    public final V accumulateAndGet(int index, V operand, BinaryOperator<V> function) {
        return change(index, old -> function.apply(old, operand), false);
    }

    // The machine is sequentially consistent, so the weaker forms are the same operations.

    public final V getPlain(int index) {
        return get(index);
    }

    public final V getOpaque(int index) {
        return get(index);
    }

    public final V getAcquire(int index) {
        return get(index);
    }

    public final void lazySet(int index, V update) {
        set(index, update);
    }

    public final void setPlain(int index, V update) {
        set(index, update);
    }

    public final void setOpaque(int index, V update) {
        set(index, update);
    }

    public final void setRelease(int index, V update) {
        set(index, update);
    }

    public final V compareAndExchangeAcquire(int index, V expected, V update) {
        return compareAndExchange(index, expected, update);
    }

    public final V compareAndExchangeRelease(int index, V expected, V update) {
        return compareAndExchange(index, expected, update);
    }

    public final boolean weakCompareAndSet(int index, V expected, V update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetPlain(int index, V expected, V update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetVolatile(int index, V expected, V update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetAcquire(int index, V expected, V update) {
        return compareAndSet(index, expected, update);
    }

    public final boolean weakCompareAndSetRelease(int index, V expected, V update) {
        return compareAndSet(index, expected, update);
    }
}
