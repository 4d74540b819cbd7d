package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** A long that is updated atomically. */
public class AtomicLong extends Number implements Serializable {
    private static final long serialVersionUID = 1;

    private volatile long value;

    public AtomicLong() {}

    public AtomicLong(long initial) {
        value = initial;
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

    public final long get() {
        return value;
    }

    public final void set(long update) {
        value = update;
    }

    public final long compareAndExchange(long expected, long update) {
        return Machine.casL(expected, update, this, Vm.offset(AtomicLong.class, "value"));
    }

    public final boolean compareAndSet(long expected, long update) {
        return compareAndExchange(expected, update) == expected;
    }

    public final long getAndSet(long update) {
        long old = get();
        while (!compareAndSet(old, update)) {
            old = get();
        }
        return old;
    }

    public final long getAndAdd(long addend) {
        return Machine.faaL(addend, this, Vm.offset(AtomicLong.class, "value"));
    }

    public final long addAndGet(long addend) {
        return getAndAdd(addend) + addend;
    }

    public final long getAndIncrement() {
        return getAndAdd(1);
    }

    public final long getAndDecrement() {
        return getAndAdd(-1);
    }

    public final long incrementAndGet() {
        return addAndGet(1);
    }

    public final long decrementAndGet() {
        return addAndGet(-1);
    }

    private long change(LongUnaryOperator function, boolean givesOld) {
        while (true) {
            long old = get();
            long update = function.applyAsLong(old);
            if (compareAndSet(old, update)) {
                return givesOld ? old : update;
            }
        }
    }

    public final long getAndUpdate(LongUnaryOperator function) {
        return change(function, true);
    }

    public final long updateAndGet(LongUnaryOperator function) {
        return change(function, false);
    }

    public final long getAndAccumulate(long operand, LongBinaryOperator function) {
        return change(old -> function.applyAsLong(old, operand), true);
    }

    public final long accumulateAndGet(long operand, LongBinaryOperator function) {
        return change(old -> function.applyAsLong(old, operand), false);
    }

    // The machine is sequentially consistent, so the weaker forms are the same operations.

    public final long getPlain() {
        return get();
    }

    public final long getOpaque() {
        return get();
    }

    public final long getAcquire() {
        return get();
    }

    public final void lazySet(long update) {
        set(update);
    }

    public final void setPlain(long update) {
        set(update);
    }

    public final void setOpaque(long update) {
        set(update);
    }

    public final void setRelease(long update) {
        set(update);
    }

    public final long compareAndExchangeAcquire(long expected, long update) {
        return compareAndExchange(expected, update);
    }

    public final long compareAndExchangeRelease(long expected, long update) {
        return compareAndExchange(expected, update);
    }

    public final boolean weakCompareAndSet(long expected, long update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetPlain(long expected, long update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetVolatile(long expected, long update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetAcquire(long expected, long update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetRelease(long expected, long update) {
        return compareAndSet(expected, update);
    }
}
