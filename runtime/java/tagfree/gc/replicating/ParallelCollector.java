package tagfree.gc.replicating;

import tagfree.gc.Plan;
import tagfree.gc.Processor;
import tagfree.gc.Report;
import tagfree.gc.World;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/**
 * Cheng and Blelloch's collector in its stop-the-world form: when fromspace is full, all cores copy at once.
 * The {@link ReplicatingCollector} adds what it takes to do the same work while the program runs.
 */
public class ParallelCollector extends Plan {
    /** The jobs of the {@link Crew}. */
    private static final int ANSWER = 0, TRACE = 1, FLIP = 2;

    static final int UNLIMITED = -1;

    final Spaces spaces = new Spaces();
    final SharedStack shared = new SharedStack();
    final Crew crew = new Crew();

    /** Whether a collection is under way. It changes only while the program is stopped. */
    volatile boolean isOn;

    private final Roots roots = new Roots();
    private final Worker[] workers = new Worker[Integer.SIZE];
    private final boolean balancesLoad;

    /** The bytes that each core may copy in the job of tracing. */
    private volatile int budget;
    private volatile int replicatedBytes;

    /** Without load balancing, each core traces from the roots that it happens to take. */
    public ParallelCollector(boolean balancesLoad) {
        this.balancesLoad = balancesLoad;
    }

    final Worker workerOf(Processor self) {
        return workers[self.number];
    }

    @Override
    public void start(Processor self) {
        Worker worker = new Worker(new Copier(spaces, shared, balancesLoad, self.number), self.number);
        worker.newObjectsEnd = self.top();
        Machine.spIndexed(worker, workers, self.number);
    }

    /** A helper's life, which ends when the program wants its core. */
    @Override
    public final void serve(Processor self) {
        start(self);
        for (help(self); crew.isHelper(self.number); help(self)) {
            passTime(self);
        }
        // No other core will finish this one's copier.
        count(workerOf(self).copier.finish());
    }

    private void count(int bytes) {
        Machine.faa(bytes, this, Vm.offset(ParallelCollector.class, "replicatedBytes"));
    }

    /** What a helper does between jobs. It must return soon after a signal. */
    void passTime(Processor self) {
        Processor.sleep();
    }

    @Override
    public final void reclaim(Processor self, int core) {
        if (crew.isHelper(core) && World.stop(self)) {
            runJob(self, ANSWER);
            crew.dismiss(core);
            resume();
        }
    }

    @Override
    public final void help(Processor self) {
        if (!crew.hasJobFor(self)) {
            return;
        }
        Worker worker = workerOf(self);
        if (crew.job == TRACE) {
            worker.copier.grey.isBorrower = true;
            beforeTracing(self);
            roots.visit(self, worker.copier, false);
            if (budget == UNLIMITED) {
                worker.copier.workToEnd(self.number);
            } else {
                worker.copier.work(budget);
            }
        } else if (crew.job == FLIP) {
            roots.visit(self, worker.copier, true);
            count(worker.copier.finish());
            worker.log.keep(false);
            self.retire();
            worker.newObjectsEnd = self.top();
        }
        crew.finishJob(self);
    }

    /** Runs on each core. */
    void beforeTracing(Processor self) {}

    private void runJob(Processor self, int job) {
        roots.restart();
        crew.announce(self, job);
        help(self);
        crew.awaitAll();
    }

    /**
     * With the program stopped, turns the collector on if it is off, greys the roots, and has each core copy
     * so many bytes. Tells whether the replica graph is then complete.
     */
    final boolean trace(Processor self, int bytes) {
        if (!isOn) {
            Report.begin();
            isOn = true;
        }
        budget = bytes;
        shared.cores = crew.recruit();
        shared.lendToAll();
        runJob(self, TRACE);
        return shared.isEmpty();
    }

    /** Turns the collector off. An {@code alloc} is waiting for the bytes wanted. */
    void flip(Processor self, int wanted) {
        runJob(self, FLIP);
        spaces.flip(wanted);
        isOn = false;
        int live = replicatedBytes;
        count(-live);
        Report.end(live, live);
    }

    final void resume() {
        crew.release(isOn);
        World.resume();
    }

    /** Ends the collection that is under way, or does a whole one. */
    private void complete(Processor self, int wanted) {
        trace(self, UNLIMITED);
        flip(self, wanted);
        // A second collection in this stop would fill what this one freed, so to the verifier it is a new
        // stop.
        Report.resuming();
        Report.stopped();
    }

    final boolean supply(Processor self, int bytes) {
        boolean supplied = spaces.supply(self, bytes);
        workerOf(self).newObjectsEnd = self.top();
        return supplied;
    }

    @Override
    public void allocate(Processor self, int bytes) {
        while (!supply(self, bytes)) {
            Report.starved();
            if (World.stop(self)) {
                // What died during a collection survives it, so only a whole one shows that memory is short.
                boolean wasOn = isOn;
                complete(self, bytes);
                if (!supply(self, bytes) && wasOn) {
                    complete(self, bytes);
                    supply(self, bytes);
                }
                resume();
                return;
            }
        }
    }

    @Override
    public final void collectNow(Processor self) {
        while (!World.stop(self)) {
            // That stop may have been for anything.
        }
        if (isOn) {
            complete(self, 0);
        }
        complete(self, 0);
        resume();
    }

    @Override
    public void stress(Processor self, int dice) {
        collectNow(self);
    }

    @Override
    public final int freeBytes() {
        return Math.max(spaces.capacity() - spaces.from.used, 0);
    }

    @Override
    public final int capacity() {
        return spaces.capacity();
    }

    @Override
    public final int largestCapacity() {
        return spaces.largestCapacity();
    }
}
