package tagfree.gc.rpa;

import tagfree.gc.Processor;
import tagfree.gc.World;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** The program's cores that sleep until the collector's thread has done something. */
final class Waiters {
    /** A bit for each. */
    private volatile int cores;

    boolean isEmpty() {
        return cores == 0;
    }

    void add(Processor self) {
        Machine.faa(1 << self.number, this, Vm.offset(Waiters.class, "cores"));
    }

    void remove(Processor self) {
        Machine.faa(-(1 << self.number), this, Vm.offset(Waiters.class, "cores"));
    }

    void wake() {
        World.signal(cores);
    }
}
