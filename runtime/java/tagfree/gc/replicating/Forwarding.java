package tagfree.gc.replicating;

import tagfree.gc.Header;
import tagfree.gc.Memory;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/**
 * The table that leads from a primary object to its replica, and tells how far the copy has got. The program
 * goes on using the primary, and the hardware checks each access against its header, so none of this can be
 * kept there.
 *
 * <p>The table has a word for every 16 bytes of heap, and no object is smaller. An object's word is 0 while
 * it is white, and then its replica's address. Each segment has a <i>tag</i>: a stamp, plus {@link #BUSY} or
 * {@link #COPIED}. Any other value means that the copy has not begun. A small object is one segment, whose
 * tag is the object's word. A large object has more words than it needs, and its tags are among those. Their
 * stamp counts the collections, so that they need no clearing, which would take as long as the object is
 * large.
 */
final class Forwarding {
    /** A large object's last segment takes the remainder too. */
    static final int SEGMENT = 512;

    /** Instead of a large object's replica, while one core makes room for it. */
    static final int CLAIMED = 1;

    static final int BUSY = 2, COPIED = 4;
    static final int ADDRESS = -8;

    /**
     * Memory is taken from a semispace in multiples of this, so that two takers share no word of the table.
     */
    static final int GRAIN = 32;

    private Forwarding() {}

    @Inline
    static int wordOf(int object) {
        return Layout.FORWARDING + (object >>> 4 << 2);
    }

    /** Gives 0 if there is none yet. */
    @Inline
    static int replicaOf(int object) {
        return Machine.rawLw(wordOf(object)) & ADDRESS;
    }

    @Inline
    static int tagOf(int largeObject, int segment) {
        return wordOf(largeObject + segment * SEGMENT) + Memory.WORD;
    }

    /**
     * Reads both words at once, since another core may be ending the object's {@code alloc}, and unsealing
     * it.
     */
    @Inline
    static int sizeOf(int object) {
        return sizeOf(Machine.rawLd(object));
    }

    @Inline
    static int sizeOf(long header) {
        return (int) header + (int) (header >>> 32) + Header.BYTES + 7 & -8;
    }

    /** Makes white whatever will start in some whole grains. */
    static void clear(int start, int bytes) {
        Memory.zero(wordOf(start), bytes >> 2);
    }
}
