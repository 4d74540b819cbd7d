package tagfree.gc;

import tagfree.abi.Control;
import tagfree.vm.Machine;

/** A space that fills from its start, with allocation areas or with copies, and is freed only as a whole. */
final class BumpSpace {
    private static final int SMALLEST_AREA = 256;

    /** A core's area is small enough for it to get this many before the space is full. */
    private static final int AREAS_PER_CORE = 8;

    final int start;

    /** The mask of its blocks. */
    final int blocks;

    int used;

    private final int largestArea;

    BumpSpace(int start, int extent, int largestArea) {
        this.start = start;
        this.blocks = Memory.blocks(start, extent);
        this.largestArea = largestArea;
    }

    int end() {
        return start + used;
    }

    /** Gives a core a window with the bytes, unless the space would then pass the capacity. */
    boolean supply(Processor processor, int bytes, int capacity) {
        int room = capacity - used & -8;
        if (bytes > room) {
            return false;
        }
        int share = capacity / (AREAS_PER_CORE * Integer.bitCount(Machine.getControl(Control.STARTED))) & -8;
        int area = Math.min(Math.max(share, SMALLEST_AREA), Math.min(largestArea, room));
        // What is left of the old area is smaller than the object, so little is lost in dropping it.
        if (bytes <= area / 8) {
            processor.open(end(), area);
            used += area;
        } else {
            processor.lend(end(), bytes);
            used += bytes;
        }
        return true;
    }

    void release() {
        Report.freed(start, used);
        used = 0;
    }
}
