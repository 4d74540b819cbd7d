package tagfree.gc;

import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** A lock between cores. Nothing interrupts collector mode, so the holder is always running. */
public final class SpinLock {
    private volatile int held;

    public void lock() {
        while (Machine.cas(0, 1, this, Vm.offset(SpinLock.class, "held")) != 0) {
            // The holder has only a few instructions to go.
        }
    }

    public void unlock() {
        held = 0;
    }
}
