package tagfree.gc;

/**
 * A collector: what to do at each of the machine's calls. Any number of cores may be in these methods at
 * once. Sizes are in bytes, with headers and padding.
 */
public abstract class Plan {
    /** A core is about to run the program for the first time. */
    public void start(Processor self) {}

    /** Gives the core a window with the bytes. If it does not, the {@code alloc} faults. */
    public abstract void allocate(Processor self, int bytes);

    /** The program has asked for a whole collection. */
    public void collectNow(Processor self) {}

    /** The stress test would like a collection. The dice may choose its kind. */
    public void stress(Processor self, int dice) {}

    /** A write barrier's buffer is full. */
    public void flush(Processor self) {}

    /** The collector on another core has signalled, now or some time ago. */
    public void signalled(Processor self) {
        World.yieldTo(self);
    }

    /**
     * A core is parked, and about to sleep until the next signal. It may do some of the stop's work first.
     */
    public void help(Processor self) {}

    /** The work of a core that the plan has started for itself. If it returns, the core is off again. */
    public void serve(Processor self) {}

    /** The program wants to start a core that serves, and will ask again until that is off. */
    public void reclaim(Processor self, int core) {}

    /** The program wants a pointer of its stack that is outside the stack's bounds. */
    public void reachSlot(Processor self, int index) {}

    /** What can still be allocated without a collection, apart from the cores' areas. */
    public abstract int freeBytes();

    /** What objects may fill now. */
    public abstract int capacity();

    /** What they may fill once the heap has grown. */
    public abstract int largestCapacity();
}
