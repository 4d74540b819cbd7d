package tagfree.gc;

import tagfree.abi.Control;
import tagfree.vm.Machine;

/**
 * What the collector keeps for a core. Above all that is its allocation area, from which {@code alloc} takes
 * without a lock. It belongs to the core and not to a thread: one instruction tests the limit, moves the top
 * and writes the header, so a switch of threads finds nothing half done.
 */
public final class Processor {
    static boolean zeroesInBulk;

    public final int number = Machine.getControl(Control.CORE);

    /** In the list of {@link World}. */
    public Processor next;

    /**
     * What the core was doing, at which instruction and on which stack, and where p2 and the rest are saved.
     */
    public int interrupted;
    public int pc;
    public int stack;
    public int registers;

    /** The window, while the core is in collector mode. */
    private int limit;
    private int top;

    /** The rest of the allocation area, while the window is lent to a single object. */
    private int spareLimit;
    private int spareBytes;

    Processor() {
        if (zeroesInBulk) {
            Machine.setControl(Control.ALLOC_ZEROED, 1);
        }
    }

    /** Waits for a signal from the collector on another core. One that has come already is not lost. */
    public static native void sleep();

    /**
     * Starts a core in {@link Plan#serve}. The plan must have kept it from the program, by lowering `cores`.
     */
    public static native void startService(int core);

    void arrive(int entryStack, int programStack) {
        interrupted = Machine.getControl(Control.INTERRUPTED);
        pc = Machine.getControl(Control.EPC);
        stack = programStack;
        registers = entryStack + Header.BYTES + 2 * Memory.WORD;
        limit = Machine.getControl(Control.ALLOC_LIMIT);
        top = Machine.getControl(Control.ALLOC_TOP);
    }

    void depart() {
        Machine.setControl(Control.ALLOC_LIMIT, limit);
        Machine.setControl(Control.ALLOC_TOP, top);
    }

    /** Where the last object in the window starts. */
    public int top() {
        return top;
    }

    public int freeBytes() {
        return top - limit + spareBytes;
    }

    /** Gives the core a new allocation area, and drops what is left of the last. */
    public void open(int start, int bytes) {
        limit = start;
        top = start + bytes;
    }

    /** Gives the waiting {@code alloc} a place of just its size. No other can get it. */
    public void lend(int start, int bytes) {
        spareLimit = limit;
        spareBytes = top - limit;
        open(start, bytes);
    }

    /** To be called after {@link #open} or {@link #lend}, once no lock is held. */
    public void prepareWindow() {
        if (zeroesInBulk) {
            Memory.zero(limit, top - limit);
        }
    }

    /** Tells whether the window now has the bytes. */
    boolean takeBackSpare(int bytes) {
        if (spareBytes > 0) {
            open(spareLimit, spareBytes);
            spareBytes = 0;
        }
        return bytes <= top - limit;
    }

    /** Drops the allocation area of a core that is stopped. */
    public void retire() {
        open(Memory.HEAP_BASE, 0);
        spareBytes = 0;
    }
}
