package tagfree.gc.replicating;

import tagfree.abi.Control;
import tagfree.abi.Phase;
import tagfree.gc.Processor;
import tagfree.gc.Report;
import tagfree.gc.World;
import tagfree.vm.Machine;

/**
 * Cheng and Blelloch's parallel, real-time collector. The program goes on using fromspace, with no read
 * barrier, while the cores build a replica in tospace: each copies k bytes for every byte that it allocates,
 * and repeats its own stores from a {@link WriteLog}.
 *
 * <p>The <i>aggressive</i> phase copies what was live at the start and ignores new objects, most of which
 * will die. The <i>conservative</i> phase starts from the roots again, and keeps whatever is allocated or
 * overwritten, so it must end. Between the phases, and at both ends, the program stops for a bounded time.
 */
public final class ReplicatingCollector extends ParallelCollector {
    /** The rate k is given in hundredths. */
    private static final int UNIT = 100;

    /**
     * A full log counts as this much allocation, so that a program that only stores gets rid of its barrier.
     */
    private static final int LOG_CHARGE = 256;

    /** The bytes that a helper copies before it looks for a job. */
    private static final int HELPER_INCREMENT = 4096;

    private final int rate;

    /**
     * A collection starts when fromspace is so full, in 65536ths, that it would end in time were all of it
     * live.
     */
    private final int startingShare;

    private volatile boolean isConservative;
    private int usedAtFlip;

    /**
     * For each byte live, the aggressive phase allocates 1 / k, and the conservative at most 1 / k of that.
     */
    public ReplicatingCollector(int rate) {
        super(true);
        this.rate = rate;
        startingShare = (int) (((long) rate * rate << 16) / (rate * rate + rate * UNIT + UNIT * UNIT));
    }

    @Override
    public void start(Processor self) {
        super.start(self);
        Machine.setControl(Control.BARRIERS, 1);
        Machine.setControl(Control.STACK_BOUNDS, 1);
        workerOf(self).log.keep(isOn);
    }

    @Override
    void beforeTracing(Processor self) {
        workerOf(self).log.keep(true);
        workerOf(self).catchUp(self, isConservative);
    }

    @Override
    void passTime(Processor self) {
        // In this order, since the stop that has just ended may have dismissed this helper.
        if (crew.isStopped || !crew.isHelper(self.number)) {
            Processor.sleep();
        } else if (shared.isEmpty()) {
            shared.idle(self.number, false);
        } else {
            workerOf(self).copier.work(HELPER_INCREMENT);
            if (shared.isExhausted) {
                Machine.signal(0);
            }
        }
    }

    private int workFor(int allocatedBytes) {
        // In the conservative phase the new objects themselves must be copied, which is no progress.
        return allocatedBytes * (isConservative ? rate + UNIT : rate) / UNIT;
    }

    private boolean isDue(int wanted) {
        int cores = Integer.bitCount(Machine.getControl(Control.STARTED));
        // Helpers end a collection long before the rate would. With much data live, they would never rest.
        if (shared.cores > cores && spaces.from.used - usedAtFlip + wanted < freeBytes()) {
            return false;
        }
        int pools = 2 * cores * spaces.poolBytes;
        return (long) spaces.from.used + wanted + pools > (long) spaces.capacity() * startingShare >> 16;
    }

    /** Does the increment of work that the core owes for some bytes. It is about to take those wanted. */
    private void pay(Processor self, int allocatedBytes, int wanted) {
        if (isOn) {
            Worker worker = workerOf(self);
            worker.catchUp(self, isConservative);
            worker.copier.work(workFor(allocatedBytes));
            signalled(self);
        } else if (isDue(wanted)) {
            begin(self);
        }
    }

    private void begin(Processor self) {
        if (World.stop(self)) {
            if (!isOn) {
                Report.enter(Phase.AGGRESSIVE);
                trace(self, 0);
            }
            resume();
        }
    }

    /**
     * Ends a phase that has run out of work. The other cores' logs and pools may hold some more. If that is
     * more than an increment, the conservative phase goes on.
     */
    @Override
    public void signalled(Processor self) {
        World.yieldTo(self);
        if (!isOn || !shared.isExhausted || !World.stop(self)) {
            return;
        }
        if (isOn && trace(self, isConservative ? workFor(spaces.poolBytes) : 0)) {
            flip(self, 0);
        } else if (isOn && !isConservative) {
            Report.leave(Phase.AGGRESSIVE, 0);
            Report.enter(Phase.CONSERVATIVE);
            isConservative = true;
        }
        resume();
    }

    @Override
    void flip(Processor self, int wanted) {
        Report.leave(isConservative ? Phase.CONSERVATIVE : Phase.AGGRESSIVE, 0);
        isConservative = false;
        super.flip(self, wanted);
        usedAtFlip = spaces.from.used;
    }

    @Override
    public void allocate(Processor self, int bytes) {
        pay(self, spaces.poolBytes, bytes);
        if (!supply(self, bytes)) {
            spaces.stretch(bytes);
            super.allocate(self, bytes);
        }
    }

    /** The log is full, or a long {@code alloc} has cleared some more bytes. */
    @Override
    public void flush(Processor self) {
        pay(self, Math.max(Machine.getControl(Control.DETAIL), LOG_CHARGE), 0);
    }

    @Override
    public void reachSlot(Processor self, int index) {
        int stacklet = Stacklets.reach(self.stack, index, spaces);
        if (stacklet != 0) {
            if (isConservative) {
                workerOf(self).copier.forward(stacklet);
            }
            pay(self, Stacklets.BYTES, 0);
        }
    }

    /** Small pools make for many increments, with the program running between them. */
    @Override
    public void stress(Processor self, int dice) {
        if ((dice & 7) == 0) {
            collectNow(self);
        } else {
            spaces.poolBytes = Forwarding.SEGMENT;
            begin(self);
        }
    }
}
