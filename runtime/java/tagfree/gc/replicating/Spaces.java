package tagfree.gc.replicating;

import tagfree.abi.Control;
import tagfree.gc.HeapSize;
import tagfree.gc.Memory;
import tagfree.gc.Processor;
import tagfree.gc.Report;
import tagfree.gc.SpinLock;
import tagfree.vm.Machine;

/** The two semispaces and their size. The program sees only fromspace. */
final class Spaces {
    private static final int LARGEST_POOL = 4096;

    /** In a small heap the pools are smaller, so that each core can have this many. */
    private static final int POOLS_PER_CORE = 64;

    Space from = new Space(Memory.HEAP_BASE);
    Space to = new Space(Memory.HEAP_BASE + (1 << Layout.SPACE_SHIFT));

    /** The stamp of the tags of large objects. It is below any address in the heap. */
    int stamp = -Forwarding.ADDRESS;

    /** The size of a local pool, which sets the size of an increment of work. */
    int poolBytes;

    private final HeapSize size = new HeapSize();
    private final SpinLock growing = new SpinLock();

    Spaces() {
        int share = capacity() / (POOLS_PER_CORE * Machine.getControl(Control.CORES)) & -Forwarding.GRAIN;
        poolBytes = Math.min(Math.max(share, Forwarding.SEGMENT), LARGEST_POOL);
    }

    int capacity() {
        return Math.min(size.current / 2, Layout.LARGEST_SPACE);
    }

    int largestCapacity() {
        return Math.min(size.largest / 2, Layout.LARGEST_SPACE);
    }

    /** Gives a core a window with room for the object that it wants, and a pool for those to follow. */
    boolean supply(Processor self, int bytes) {
        int object = Space.inGrains(bytes);
        int pool = poolBytes;
        int start = from.takeWithin(object + pool, capacity());
        if (start == 0) {
            pool = 0;
            start = from.takeWithin(object, capacity());
        }
        if (start == 0) {
            return false;
        }
        // The object will be at the top, so however large it is, only its first grain matters.
        Forwarding.clear(start, pool + Forwarding.GRAIN);
        self.open(start, pool + object);
        return true;
    }

    /** Makes the heap larger, if it may be, so that a collection that is under way need not be waited for. */
    void stretch(int bytes) {
        growing.lock();
        long wanted = 2 * ((long) from.used + bytes + poolBytes);
        size.growFor(0, wanted + wanted / 4);
        growing.unlock();
    }

    /** The replicas have become the primaries. An {@code alloc} is waiting for the bytes wanted. */
    void flip(int wanted) {
        Space old = from;
        from = to;
        to = old;
        Report.freed(old.start, old.used);
        old.used = 0;
        stamp = (stamp - Forwarding.ADDRESS) % Memory.HEAP_BASE;
        size.growFor(2L * from.used, 2L * Space.inGrains(wanted));
    }
}
