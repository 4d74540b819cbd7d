package tagfree.gc;

import tagfree.abi.TopWords;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/**
 * Cheney's traversal. It copies the reachable objects of some spaces to the end of another, whose unscanned
 * part is its queue. It can mark large objects on the way.
 */
final class Trace {
    /** The masks of the blocks whose objects are copied, and of those whose objects are copied or marked. */
    private int moving;
    private int condemned;

    private BumpSpace target;
    private LargeObjectSpace marked;

    /** The first copy that has not been scanned, and where the next will go. */
    private int scan;
    private int free;

    /** {@code large} is null unless its objects are to be marked. */
    void begin(int fromBlocks, BumpSpace to, LargeObjectSpace large) {
        moving = fromBlocks;
        condemned = large == null ? fromBlocks : fromBlocks | large.blocks;
        target = to;
        marked = large;
        scan = to.end();
        free = scan;
    }

    void visitRoots() {
        // The collector's static fields point at nothing of the program's.
        int ownFields = Machine.rawLw(TopWords.STATICS);
        for (int object = Statics.FIRST, end = Statics.end(); object < end; object = Statics.next(object)) {
            if (object != ownFields) {
                visitSlots(object + Header.BYTES, Statics.pointerBytes(object));
            }
        }
    }

    void visitObject(int object) {
        visitSlots(object + Header.BYTES, Header.pointerBytes(object));
    }

    void visitSlots(int first, int bytes) {
        free = update(first, first + bytes, free);
    }

    /** Follows all that the visited slots lead to. Gives the bytes that were copied since {@link #begin}. */
    int finish() {
        do {
            int next = free;
            for (int object = scan; object != next; object += Header.size(object)) {
                int first = object + Header.BYTES;
                next = update(first, first + Header.pointerBytes(object), next);
            }
            scan = next;
            free = next;
        } while (marked != null && marked.visitMarked(this));
        int copied = free - target.end();
        target.used += copied;
        return copied;
    }

    /** Copies go to {@code next}. Gives where they end. */
    @Inline
    private int update(int slot, int end, int next) {
        for (int blocks = condemned; slot != end; slot += Memory.WORD) {
            int object = Machine.rawLw(slot);
            if (!Memory.isIn(blocks, object)) {
                continue;
            }
            int pi = Machine.rawLw(object);
            if ((pi & Header.FORWARDED) != 0) {
                Machine.rawSw(pi - Header.FORWARDED, slot);
            } else if (Memory.isIn(moving, object)) {
                int size = Header.size(object, pi);
                Memory.copy(object, next, size);
                Machine.rawSw(next + Header.FORWARDED, object);
                Machine.rawSw(next, slot);
                next += size;
            } else {
                marked.mark(object);
            }
        }
        return next;
    }
}
