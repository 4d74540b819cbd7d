package tagfree.gc;

/** Cheney's collector. Objects fill one half of the heap, and those that survive are copied to the other. */
final class Semispace extends StopTheWorld {
    private static final int EXTENT = 1 << 30, AREA = 32 << 10;

    /** An old object tends to keep its place in a space, and its two copies should not share a cache set. */
    private static final int STAGGER = 0x1840;

    private final HeapSize size = new HeapSize();
    private final Trace trace = new Trace();
    private BumpSpace current = new BumpSpace(Memory.HEAP_BASE, EXTENT, AREA);
    private BumpSpace reserve = new BumpSpace(Memory.HEAP_BASE + EXTENT + stagger(), largestCapacity(), AREA);

    private int stagger() {
        return Math.min(STAGGER, EXTENT - largestCapacity());
    }

    @Override
    boolean supply(Processor self, int bytes) {
        return current.supply(self, bytes, capacity());
    }

    @Override
    void collect(boolean whole, int wanted) {
        BumpSpace fromspace = current;
        current = reserve;
        reserve = fromspace;
        trace.begin(fromspace.blocks, current, null);
        trace.visitRoots();
        int live = trace.finish();
        fromspace.release();
        size.growFor(2L * live, 2L * wanted);
        Report.end(live, live);
    }

    @Override
    public int freeBytes() {
        return capacity() - current.used;
    }

    @Override
    public int capacity() {
        return size.current / 2;
    }

    @Override
    public int largestCapacity() {
        return size.largest / 2;
    }
}
