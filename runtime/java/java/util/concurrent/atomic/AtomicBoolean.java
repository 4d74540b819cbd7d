package java.util.concurrent.atomic;

import java.io.Serializable;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** A boolean that is updated atomically. */
public class AtomicBoolean implements Serializable {
    private static final long serialVersionUID = 1;

    private volatile int value;

    public AtomicBoolean() {}

    public AtomicBoolean(boolean initial) {
        set(initial);
    }

    @Override
    public String toString() {
        return Boolean.toString(get());
    }

    public final boolean get() {
        return value != 0;
    }

    public final void set(boolean update) {
        value = update ? 1 : 0;
    }

    public final boolean compareAndExchange(boolean expected, boolean update) {
        int offset = Vm.offset(AtomicBoolean.class, "value");
        return Machine.cas(expected ? 1 : 0, update ? 1 : 0, this, offset) != 0;
    }

    public final boolean compareAndSet(boolean expected, boolean update) {
        return compareAndExchange(expected, update) == expected;
    }

    public final boolean getAndSet(boolean update) {
        boolean old = get();
        while (!compareAndSet(old, update)) {
            old = get();
        }
        return old;
    }

    // The machine is sequentially consistent, so the weaker forms are the same operations.

    public final boolean getPlain() {
        return get();
    }

    public final boolean getOpaque() {
        return get();
    }

    public final boolean getAcquire() {
        return get();
    }

    public final void lazySet(boolean update) {
        set(update);
    }

    public final void setPlain(boolean update) {
        set(update);
    }

    public final void setOpaque(boolean update) {
        set(update);
    }

    public final void setRelease(boolean update) {
        set(update);
    }

    public final boolean compareAndExchangeAcquire(boolean expected, boolean update) {
        return compareAndExchange(expected, update);
    }

    public final boolean compareAndExchangeRelease(boolean expected, boolean update) {
        return compareAndExchange(expected, update);
    }

    public boolean weakCompareAndSet(boolean expected, boolean update) {
        return compareAndSet(expected, update);
    }

    public boolean weakCompareAndSetPlain(boolean expected, boolean update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetVolatile(boolean expected, boolean update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetAcquire(boolean expected, boolean update) {
        return compareAndSet(expected, update);
    }

    public final boolean weakCompareAndSetRelease(boolean expected, boolean update) {
        return compareAndSet(expected, update);
    }
}
