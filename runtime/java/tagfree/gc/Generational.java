package tagfree.gc;

import tagfree.abi.Barriers;
import tagfree.abi.Control;
import tagfree.vm.Machine;

/**
 * Two generations. A minor collection moves all that survives in the nursery to the tenured space, and learns
 * of pointers from old objects to young ones from a {@link RememberedSet}. A major collection copies both to
 * a second tenured space, and sweeps the large objects, which are old from the start.
 *
 * <p>There is always room for that copy: twice the nursery and the tenured space, plus the large objects, fit
 * in the heap. So the nursery shrinks as the rest fills, and when it gets too small a major collection
 * follows.
 */
final class Generational extends StopTheWorld {
    /** A tenured space stops a little short of its blocks' end, so that its addresses keep their sign. */
    private static final int TENURED_STRIDE = 512 << 20, TENURED_EXTENT = TENURED_STRIDE - 4096;
    private static final int LARGE_BASE = Memory.HEAP_BASE + 2 * TENURED_STRIDE;
    private static final int AREA = 32 << 10;

    /** An object is large if it exceeds an area, or this share of the heap. */
    private static final int LARGE_SHARE = 16;

    /** The nursery is at most the larger of this size and this share of the heap. */
    private static final int USUAL_NURSERY = 2 << 20, NURSERY_SHARE = 16;

    /** With a nursery of less than this share of the heap, minor collections no longer pay. */
    private static final int SMALLEST_SHARE = 32;

    private final HeapSize size = new HeapSize();
    private final Trace trace = new Trace();
    private final BumpSpace nursery = new BumpSpace(Barriers.NURSERY, 1 << Memory.BLOCK_SHIFT, AREA);
    private BumpSpace tenured = new BumpSpace(Memory.HEAP_BASE, TENURED_EXTENT, 0);
    private BumpSpace reserve = new BumpSpace(Memory.HEAP_BASE + TENURED_STRIDE, TENURED_EXTENT, 0);
    private final LargeObjectSpace large = new LargeObjectSpace(LARGE_BASE, Barriers.NURSERY - LARGE_BASE);
    private final RememberedSet remembered;

    /** Whether the last large object found no gap, although the heap had the bytes. */
    private boolean isFragmented;

    Generational(RememberedSet remembered) {
        this.remembered = remembered;
    }

    @Override
    public void start(Processor self) {
        Machine.setControl(Control.BARRIERS, 1);
    }

    private boolean isLarge(int bytes) {
        return bytes > Math.min(AREA, size.current / LARGE_SHARE);
    }

    private int nurseryCapacity() {
        int room = Math.min((size.current - large.used) / 2, TENURED_EXTENT) - tenured.used;
        return Math.min(room, Math.max(USUAL_NURSERY, size.current / NURSERY_SHARE));
    }

    private int unclaimedBytes() {
        return size.current - large.used - 2 * (tenured.used + nursery.used);
    }

    private boolean hasRoomFor(int bytes) {
        return isLarge(bytes) ? LargeObjectSpace.cellSize(bytes) <= unclaimedBytes()
            : bytes <= nurseryCapacity();
    }

    @Override
    boolean supply(Processor self, int bytes) {
        if (!isLarge(bytes)) {
            return nursery.supply(self, bytes, nurseryCapacity());
        }
        if (!hasRoomFor(bytes)) {
            return false;
        }
        isFragmented = !large.supply(self, bytes);
        return !isFragmented;
    }

    @Override
    void collect(boolean whole, int wanted) {
        int copied = whole ? 0 : collectNursery();
        boolean isCramped = nurseryCapacity() < size.current / SMALLEST_SHARE;
        if (whole || isFragmented || isCramped || !hasRoomFor(wanted)) {
            copied += collectAll();
            long cost = isLarge(wanted) ? LargeObjectSpace.cellSize(wanted) : 2L * wanted;
            size.growFor(2L * tenured.used + large.used, cost);
        }
        Report.end(tenured.used + large.used, copied);
    }

    private int collectNursery() {
        int firstNew = tenured.end();
        trace.begin(nursery.blocks, tenured, null);
        trace.visitRoots();
        remembered.visit(trace, tenured, large);
        int copied = trace.finish();
        nursery.release();
        remembered.restart(tenured, firstNew);
        return copied;
    }

    private int collectAll() {
        BumpSpace fromspace = tenured;
        tenured = reserve;
        reserve = fromspace;
        trace.begin(nursery.blocks | fromspace.blocks, tenured, large);
        trace.visitRoots();
        int copied = trace.finish();
        nursery.release();
        fromspace.release();
        large.sweep();
        isFragmented = false;
        remembered.restart(tenured, tenured.start);
        return copied;
    }

    @Override
    public int freeBytes() {
        return unclaimedBytes() / 2;
    }

    /** A large object needs no room for a copy. */
    @Override
    public int capacity() {
        return size.current / 2 + large.used / 2;
    }

    @Override
    public int largestCapacity() {
        return size.largest / 2 + large.used / 2;
    }
}
