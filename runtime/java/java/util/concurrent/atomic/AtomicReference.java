package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** A reference that is updated atomically. */
public class AtomicReference<V> implements Serializable {
    private static final long serialVersionUID = 1;

    private transient volatile V value;

    public AtomicReference() {}

    public AtomicReference(V initial) {
        value = initial;
    }

    @Override
    public String toString() {
        return String.valueOf(get());
    }

    public final V get() {
        return value;
    }

    public final void set(V update) {
        value = update;
    }

    @SuppressWarnings("unchecked")
    public final V compareAndExchange(V expected, V update) {
        return (V) Machine.casP(expected, update, this, Vm.offset(AtomicReference.class, "value"));
    }

    public final boolean compareAndSet(V expected, V update) {
        return compareAndExchange(expected, update) == expected;
    }

    public final V getAndSet(V update) {
        V old = get();
        while (!compareAndSet(old, update)) {
            old = get();
        }
        return old;
    }

    private V change(UnaryOperator<V> function, boolean givesOld) {
        while (true) {
            V old = get();
            V update = function.apply(old);
            if (compareAndSet(old, update)) {
                return givesOld ? old : update;
            }
        }
    }

    public final V getAndUpdate(UnaryOperator<V> function) {
        return change(function, true);
    }

    public final V updateAndGet(UnaryOperator<V> function) {
        return change(function, false);
    }

    public final V getAndAccumulate(V operand, BinaryOperator<V> function) {
        return change(old -> function.apply(old, operand), true);
    }

    public final V accumulateAndGet(V operand, BinaryOperator<V> function) {
        return change(old -> function.apply(old, operand), false);
    }

    // The machine is sequentially consistent, so the weaker forms are the same operations.

    public final V getPlain() {
        return get();
    }

    public final V getOpaque() {
        return get();
    }

    public final V getAcquire() {
        return get();
    }

    public final void lazySet(V update) {
        set(update);
    }

    public final void setPlain(V update) {
        set(update);
    }

    public final void setOpaque(V update) {
        set(update);
    }

    public final void setRelease(V update) {
        set(update);
    }

    public final V compareAndExchangeAcquire(V expected, V update) {
        return compareAndExchange(expected, update);
    }

    public final V compareAndExchangeRelease(V expected, V update) {
        return compareAndExchange(expected, update);
    }

    public final boolean weakCompareAndSet(V expected, V update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetPlain(V expected, V update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetVolatile(V expected, V update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetAcquire(V expected, V update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetRelease(V expected, V update) {
        return compareAndSet(expected, update);
    }
}
