package tagfree.gc.replicating;

import tagfree.abi.TopWords;
import tagfree.gc.Header;
import tagfree.gc.Memory;
import tagfree.gc.Processor;
import tagfree.gc.Statics;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/**
 * The roots, which the cores share out by the static object while the program is stopped. They are registers
 * and the tops of stacks. The static fields are an object of the heap, so they are replicated, and one
 * register flips them all.
 */
final class Roots {
    /** The first static object that no core has taken. */
    private volatile int next;

    void restart() {
        next = Statics.FIRST;
    }

    /** Greys what this core's share points to or, if {@code flips}, makes it point to the replicas. */
    void visit(Processor self, Copier copier, boolean flips) {
        // What a core's own thread has made is likely to be in its cache. A second visit does no harm.
        visitObject(self.stack, copier, flips);
        int ownFields = Machine.rawLw(TopWords.STATICS);
        for (int object = next, end = Statics.end(); object < end; object = next) {
            int following = Statics.next(object);
            if (Machine.cas(object, following, this, Vm.offset(Roots.class, "next")) == object
                && object != ownFields) {
                visitObject(object, copier, flips);
            }
        }
    }

    private static void visitObject(int object, Copier copier, boolean flips) {
        int first = object + Header.BYTES;
        int end = first + Statics.pointerBytes(object);
        if (first == end) {
            return;
        }
        visitSlot(first, copier, flips);
        int floor = Math.max(Stacklets.floorOf(object), 1);
        for (int slot = first + floor * Memory.WORD; slot < end; slot += Memory.WORD) {
            visitSlot(slot, copier, flips);
        }
    }

    private static void visitSlot(int slot, Copier copier, boolean flips) {
        int object = Machine.rawLw(slot);
        if (!copier.isPrimary(object)) {
            return;
        }
        int replica = copier.forward(object);
        if (flips) {
            Machine.rawSw(replica, slot);
            if (Machine.rawLw(object) < 0) {
                // A suspended `alloc` goes on only with a sealed object, whose first word tells how far it
                // has got.
                Machine.rawSd(Machine.rawLd(object), replica);
                Machine.rawSw(Machine.rawLw(object + Header.BYTES), replica + Header.BYTES);
            }
        }
    }
}
