package tagfree.gc;

import tagfree.abi.Barriers;
import tagfree.abi.Isa;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/**
 * The address space, as collectors see it. An address is an {@code int}, and those of the upper half are
 * negative, so two are compared by order only within one space. All memory above the heap is the collector's.
 */
public final class Memory {
    public static final int WORD = Isa.WORD;
    public static final int STATIC_BASE = Isa.STATIC_BASE, HEAP_BASE = Isa.HEAP_BASE;

    /** A space is made of blocks of 2^28 bytes, so that a set of spaces is a mask of 16 bits. */
    public static final int BLOCK_SHIFT = Barriers.BLOCK_SHIFT;

    /** A byte for each card, in the order of the cards. The cards themselves lie above, in reverse. */
    public static final int FIRST_OBJECTS = 0xFF00_0000;

    private Memory() {}

    /** The mask of the blocks that some bytes touch. */
    public static int blocks(int start, int bytes) {
        return (2 << (start + bytes - 1 >>> BLOCK_SHIFT)) - (1 << (start >>> BLOCK_SHIFT));
    }

    @Inline
    public static boolean isIn(int blocks, int address) {
        return (blocks >>> (address >>> BLOCK_SHIFT) & 1) != 0;
    }

    /** Here and in {@link #zero}, the addresses and the count are multiples of 8. */
    @Inline
    public static void copy(int from, int to, int bytes) {
        for (int end = from + bytes; from != end; from += 8, to += 8) {
            Machine.rawSd(Machine.rawLd(from), to);
        }
    }

    public static void zero(int start, int bytes) {
        int end = start + bytes;
        for (int last = end - (bytes & 31); start != last; start += 32) {
            Machine.rawSd(0, start);
            Machine.rawSd(0, start + 8);
            Machine.rawSd(0, start + 16);
            Machine.rawSd(0, start + 24);
        }
        for (; start != end; start += 8) {
            Machine.rawSd(0, start);
        }
    }
}
