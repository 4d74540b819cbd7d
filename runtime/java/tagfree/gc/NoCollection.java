package tagfree.gc;

/** The plan that never collects: what a program costs when memory is free. */
final class NoCollection extends Plan {
    private static final int AREA = 1 << 20;

    private final int capacity = new HeapSize().largest;
    private final BumpSpace space = new BumpSpace(Memory.HEAP_BASE, capacity, AREA);
    private final SpinLock lock = new SpinLock();

    @Override
    public void allocate(Processor self, int bytes) {
        lock.lock();
        boolean supplied = space.supply(self, bytes, capacity);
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
