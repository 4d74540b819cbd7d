package tagfree.gc;

/** A plan that collects on one core, the one that found the heap full, while all the others wait. */
abstract class StopTheWorld extends Plan {
    private final SpinLock spaces = new SpinLock();

    /** Gives the core a window with the bytes, and tells whether it could. One core calls it at a time. */
    abstract boolean supply(Processor self, int bytes);

    /**
     * Collects all of the heap, or if not {@code whole} as much as it takes to supply the bytes wanted. The
     * world is stopped, and no core has an allocation area. It must call {@link Report#end}.
     */
    abstract void collect(boolean whole, int wanted);

    @Override
    public final void allocate(Processor self, int bytes) {
        while (!supplyInTurn(self, bytes)) {
            Report.starved();
            if (stopAndCollect(self, false, bytes)) {
                // Before the others go on, so that memory runs out only if it is really short.
                boolean supplied = supply(self, bytes);
                World.resume();
                if (!supplied) {
                    return;
                }
                break;
            }
        }
        self.prepareWindow();
    }

    private boolean supplyInTurn(Processor self, int bytes) {
        spaces.lock();
        boolean supplied = supply(self, bytes);
        spaces.unlock();
        return supplied;
    }

    @Override
    public final void collectNow(Processor self) {
        while (!stopAndCollect(self, true, 0)) {
            // The other core's collection may have been of only a part.
        }
        World.resume();
    }

    @Override
    public final void stress(Processor self, int dice) {
        if (stopAndCollect(self, (dice & 3) == 0, 0)) {
            World.resume();
        }
    }

    @Override
    public final void flush(Processor self) {
        if (stopAndCollect(self, false, 0)) {
            World.resume();
        }
    }

    /** Tells whether this core collected, and must resume the world. If not, another has. */
    private boolean stopAndCollect(Processor self, boolean whole, int wanted) {
        if (!World.gather(self)) {
            return false;
        }
        Report.begin();
        World.settle();
        for (Processor each = World.first; each != null; each = each.next) {
            each.retire();
        }
        collect(whole, wanted);
        return true;
    }
}
