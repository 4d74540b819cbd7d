package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** An int that is updated atomically. */
public class AtomicInteger extends Number implements Serializable {
    private static final long serialVersionUID = 1;

    private volatile int value;

    public AtomicInteger() {}

    public AtomicInteger(int initial) {
        value = initial;
    }

    @Override
    public int intValue() {
        return get();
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
        return Integer.toString(get());
    }

    public final int get() {
        return value;
    }

    public final void set(int update) {
        value = update;
    }

    public final int compareAndExchange(int expected, int update) {
        return Machine.cas(expected, update, this, Vm.offset(AtomicInteger.class, "value"));
    }

    public final boolean compareAndSet(int expected, int update) {
        return compareAndExchange(expected, update) == expected;
    }

    public final int getAndSet(int update) {
        int old = get();
        while (!compareAndSet(old, update)) {
            old = get();
        }
        return old;
    }

    public final int getAndAdd(int addend) {
        return Machine.faa(addend, this, Vm.offset(AtomicInteger.class, "value"));
    }

    public final int addAndGet(int addend) {
        return getAndAdd(addend) + addend;
    }

    public final int getAndIncrement() {
        return getAndAdd(1);
    }

    public final int getAndDecrement() {
        return getAndAdd(-1);
    }

    public final int incrementAndGet() {
        return addAndGet(1);
    }

    public final int decrementAndGet() {
        return addAndGet(-1);
    }

    private int change(IntUnaryOperator function, boolean givesOld) {
        while (true) {
            int old = get();
            int update = function.applyAsInt(old);
            if (compareAndSet(old, update)) {
                return givesOld ? old : update;
            }
        }
    }

    public final int getAndUpdate(IntUnaryOperator function) {
        return change(function, true);
    }

    public final int updateAndGet(IntUnaryOperator function) {
        return change(function, false);
    }

    public final int getAndAccumulate(int operand, IntBinaryOperator function) {
        return change(old -> function.applyAsInt(old, operand), true);
    }

    public final int accumulateAndGet(int operand, IntBinaryOperator function) {
        return change(old -> function.applyAsInt(old, operand), false);
    }

    // The machine is sequentially consistent, so the weaker forms are the same operations.

    public final int getPlain() {
        return get();
    }

    public final int getOpaque() {
        return get();
    }

    public final int getAcquire() {
        return get();
    }

    public final void lazySet(int update) {
        set(update);
    }

    public final void setPlain(int update) {
        set(update);
    }

    public final void setOpaque(int update) {
        set(update);
    }

    public final void setRelease(int update) {
        set(update);
    }

    public final int compareAndExchangeAcquire(int expected, int update) {
        return compareAndExchange(expected, update);
    }

    public final int compareAndExchangeRelease(int expected, int update) {
        return compareAndExchange(expected, update);
    }

    public final boolean weakCompareAndSet(int expected, int update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetPlain(int expected, int update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetVolatile(int expected, int update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetAcquire(int expected, int update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetRelease(int expected, int update) {
        return compareAndSet(expected, update);
    }
}
