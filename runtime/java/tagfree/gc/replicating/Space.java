package tagfree.gc.replicating;

import tagfree.vm.Machine;
import tagfree.vm.Vm;

/** A semispace, from which all cores take their local pools. Every size here is in whole grains. */
final class Space {
    final int start;
    volatile int used;

    Space(int start) {
        this.start = start;
    }

    static int inGrains(int bytes) {
        return bytes + Forwarding.GRAIN - 1 & -Forwarding.GRAIN;
    }

    /** For replicas, which cannot be refused: they are no more than the primaries. */
    int take(int bytes) {
        return start + Machine.faa(bytes, this, Vm.offset(Space.class, "used"));
    }

    /** For the program. Gives 0 if the space would pass the capacity. */
    int takeWithin(int bytes, int capacity) {
        for (int before = used; bytes <= capacity - before; before = used) {
            if (Machine.cas(before, before + bytes, this, Vm.offset(Space.class, "used")) == before) {
                return start + before;
            }
        }
        return 0;
    }
}
