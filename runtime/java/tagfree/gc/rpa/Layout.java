package tagfree.gc.rpa;

/**
 * Where this collector keeps things. Objects lie in the first gigabyte of the heap, so their addresses are
 * positive. Each set has room for every object that can exist, and memory that is never touched costs
 * nothing.
 */
final class Layout {
    static final int HEAP_BYTES = (1 << 30) - 4096;

    /** A byte of {@link Marks} for every 16 bytes below the heap's end. */
    static final int MARKS = 0x8000_0000;

    static final int QUEUES = 0x8800_0000, FREE_LISTS = 0x8801_0000;

    static final int SET_BYTES = 0x1000_0000;
    static final int MARK_STACK = 0x9000_0400;

    /** Each is a pair of sets: the one that the barriers add to, and the spare. */
    static final int REMEMBERED_SETS = 0xA000_0800, REFERENCE_SETS = 0xC000_0C00;

    static final int ROOTS = 0xE000_1000;

    private Layout() {}
}
