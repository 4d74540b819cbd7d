package tagfree.gc;

/** The plan that never collects: what a program costs when memory is free. */
final class NoCollection extends Plan {
    private static final int AREA = 1 << 20, RESERVE = 64 << 10;

    private final int capacity = new HeapSize().largest;
    private final BumpSpace space = new BumpSpace(Memory.HEAP_BASE, capacity, AREA);
    private final SpinLock lock = new SpinLock();

    /** Kept back until memory has run out, so that the program can still say that it has. */
    private int reserve = Math.min(RESERVE, capacity / 4);

    @Override
    public void allocate(Processor self, int bytes) {
        lock.lock();
        boolean supplied = space.supply(self, bytes, capacity - reserve);
        if (!supplied && freeBytes() < 2 * reserve) {
            reserve = 0;
        }
        lock.unlock();
        if (supplied) {
            self.prepareWindow();
        }
    }

    @Override
    public int freeBytes() {
        return capacity - space.used;
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public int largestCapacity() {
        return capacity;
    }
}
