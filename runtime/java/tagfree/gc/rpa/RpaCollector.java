package tagfree.gc.rpa;

import tagfree.abi.Control;
import tagfree.abi.Phase;
import tagfree.gc.Plan;
import tagfree.gc.Processor;
import tagfree.gc.Report;
import tagfree.gc.SpinLock;
import tagfree.gc.World;
import tagfree.vm.Machine;

/**
 * Heil and Smith's collector: concurrent, generational, mark and sweep. The program has no barrier. RPA
 * reports its stores to {@link StoreBarrier} threads, and another service thread marks and sweeps. The
 * program's cores do only the three pauses, which are here. The numbers of the steps are those of the paper's
 * Figure 8.
 */
public final class RpaCollector extends Plan {
    /** The service thread ends the two states in which it works, and a pause ends each of the others. */
    private static final int IDLE = 0, MARKING = 1, MARKED = 2, SWEEPING = 3, SWEPT = 4;

    private static final int BARRIER_THREADS = 3;

    /** So often a core tries a whole collection, while others keep taking the memory that it frees. */
    private static final int ATTEMPTS = 8;

    private final Cells cells = new Cells();
    private final Allocator allocator = new Allocator(cells);
    private final Thresholds thresholds = new Thresholds();

    /** Guards those two between the program's cores. */
    private final SpinLock lock = new SpinLock();

    private final int collectorCore = Machine.getControl(Control.CORES) - 1;
    private final BarrierPool barriers;
    private final Marker marker;
    private final Sweeper sweeper;

    private volatile int state;

    /** The collections that have begun, and those that have ended. */
    private volatile int begun;
    private volatile int ended;

    /** The cores that wait for a collection to end, and those of them that want only memory. */
    private final Waiters waiting = new Waiters();
    private final Waiters starving = new Waiters();

    /** Keeps the last four cores, or all but the first. If that is one, it takes turns at both jobs. */
    public RpaCollector() {
        int firstService = Math.max(collectorCore - BARRIER_THREADS, 1);
        barriers = new BarrierPool(firstService, Math.max(collectorCore - firstService, 1));
        marker = new Marker(barriers);
        sweeper = new Sweeper(cells, barriers.remembered, starving);
        Machine.setControl(Control.CORES, firstService);
    }

    @Override
    public void start(Processor self) {
        Allocator.prepare(self);
        if (self.number == 0) {
            for (int core = Machine.getControl(Control.CORES); core <= collectorCore; core++) {
                Processor.startService(core);
            }
        }
    }

    @Override
    public void serve(Processor self) {
        StoreBarrier barrier = barriers.threadOn(self.number);
        while (true) {
            if (barrier != null) {
                barrier.poll();
            }
            if (self.number == collectorCore) {
                collectConcurrently();
            }
            Processor.sleep();
        }
    }

    private void collectConcurrently() {
        if (state == MARKING) {
            marker.markConcurrently();
            // Step 10.
            state = MARKED;
            Machine.signal(0);
        } else if (state == SWEEPING) {
            sweeper.sweep(marker, marker.isWhole() ? 0 : thresholds.allowance);
            // The verifier takes this as its cue to look for a reachable object that has been made a free
            // block.
            Report.freed(0, 0);
            Report.end(sweeper.liveBytes(), 0);
            // Step 21.
            state = SWEPT;
            waiting.wake();
        }
    }

    /** Steps 1 to 4. Tells whether this core started a collection. */
    private boolean begin(Processor self, boolean whole) {
        Report.enter(Phase.FIRST_PAUSE);
        if (!World.stop(self)) {
            return false;
        }
        boolean isIdle = state == IDLE;
        if (isIdle) {
            Report.begin();
            thresholds.noteStart(allocator.supplied);
            marker.reached = whole ? Marks.LIVE : Marks.LIVE | Marks.OLD;
            marker.gatherRoots();
            barriers.drainAndSwitch(self, marker.reached);
            begun++;
            state = MARKING;
            Report.leave(Phase.FIRST_PAUSE, 0);
        }
        World.resume();
        Machine.signal(collectorCore);
        return isIdle;
    }

    /** Steps 11 to 17. */
    private void finishMarking(Processor self) {
        Report.enter(Phase.SECOND_PAUSE);
        if (!World.stop(self)) {
            return;
        }
        if (state == MARKED) {
            barriers.drainAndSwitch(self, 0);
            for (Processor each = World.first; each != null; each = each.next) {
                Allocator.dropLists(each);
            }
            allocator.crib.emptyInto(sweeper.unswept);
            marker.markFinally();
            Report.leave(Phase.SECOND_PAUSE, 0);
            state = SWEEPING;
        }
        World.resume();
        Machine.signal(collectorCore);
    }

    /** Step 22. Only a core that wants the lock is held up. */
    private void merge() {
        lock.lock();
        if (state == SWEPT) {
            Report.enter(Phase.THIRD_PAUSE);
            allocator.crib.merge(sweeper.swept);
            thresholds.noteEnd(allocator.supplied, sweeper.oldBytes + sweeper.youngBytes, marker.isWhole());
            ended++;
            state = IDLE;
            Report.leave(Phase.THIRD_PAUSE, 0);
        }
        lock.unlock();
    }

    /**
     * Does whatever is due. Any sleep may have taken the signal that told of it, so this follows every one.
     */
    @Override
    public void signalled(Processor self) {
        World.yieldTo(self);
        while (state == MARKED) {
            finishMarking(self);
        }
        if (state == SWEPT) {
            merge();
        }
    }

    /** Waits for the end of the collection that is under way, if one is. */
    private void awaitEnd(Processor self) {
        awaitEndOr(self, 0);
    }

    /** Likewise, but takes any bytes that are wanted as soon as they are free. Tells whether it did. */
    private boolean awaitEndOr(Processor self, int wanted) {
        int awaited = begun;
        waiting.add(self);
        signalled(self);
        boolean supplied = wanted != 0 && supply(self, wanted);
        while (!supplied && ended - awaited < 0) {
            Processor.sleep();
            signalled(self);
            supplied = wanted != 0 && supply(self, wanted);
        }
        waiting.remove(self);
        return supplied;
    }

    @Override
    public void allocate(Processor self, int bytes) {
        signalled(self);
        if (state == IDLE && thresholds.isDue(allocator.supplied, cells.used)) {
            begin(self, thresholds.wantsWhole);
            signalled(self);
        }
        if (!supply(self, bytes)) {
            starve(self, bytes);
        }
    }

    private boolean supply(Processor self, int bytes) {
        lock.lock();
        boolean supplied = allocator.supply(self, bytes, thresholds.size.current);
        lock.unlock();
        return supplied;
    }

    private void starve(Processor self, int bytes) {
        Report.starved();
        thresholds.noteStarvation();
        starving.add(self);
        boolean supplied = awaitEndOr(self, bytes);
        if (!supplied) {
            // What was allocated during that collection may have taken all that it freed.
            begin(self, thresholds.wantsWhole);
            supplied = awaitEndOr(self, bytes);
        }
        starving.remove(self);
        if (!supplied) {
            supplyAfterWholeCollection(self, bytes);
        }
    }

    private void supplyAfterWholeCollection(Processor self, int bytes) {
        for (int attempt = 0; attempt < ATTEMPTS && !supply(self, bytes); attempt++) {
            long suppliedBefore = allocator.supplied;
            collectNow(self);
            long wanted = (long) cells.used + Chunk.sizeFor(Chunk.blockFor(bytes));
            lock.lock();
            thresholds.size.growFor(sweeper.liveBytes(), wanted);
            lock.unlock();
            if (allocator.supplied == suppliedBefore || attempt == ATTEMPTS - 1) {
                supply(self, bytes);
                return;
            }
        }
    }

    @Override
    public void collectNow(Processor self) {
        do {
            awaitEnd(self);
        } while (!begin(self, true));
        awaitEnd(self);
    }

    /**
     * The test asks again only after a collection's end, so this waits out the moment until the merge is due.
     */
    @Override
    public void stress(Processor self, int dice) {
        awaitEnd(self);
        begin(self, (dice & 3) == 0);
        signalled(self);
    }

    @Override
    public int freeBytes() {
        return capacity() - cells.used + allocator.crib.freeBytes;
    }

    @Override
    public int capacity() {
        return Math.min(thresholds.size.current, Layout.HEAP_BYTES);
    }

    @Override
    public int largestCapacity() {
        return Math.min(thresholds.size.largest, Layout.HEAP_BYTES);
    }
}
