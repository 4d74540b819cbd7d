package tagfree.gc.replicating;

import tagfree.abi.Control;
import tagfree.gc.Processor;
import tagfree.gc.World;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/**
 * The cores that collect: the program's, and as <i>helpers</i> those that it has not started. While the
 * program is stopped, the core that stopped it has all of them do one job after another.
 */
final class Crew {
    /** Whether the program is stopped. A helper then does nothing but the jobs. */
    volatile boolean isStopped;

    volatile int job;

    private volatile int helpers;

    /** The cores that the program has asked for. One may not have been started yet, or still be leaving. */
    private int dismissed;

    /** A bit for each core that has yet to finish the job. */
    private volatile int unfinished;
    private volatile int leader;

    boolean isHelper(int core) {
        return (helpers >>> core & 1) != 0;
    }

    private int members() {
        return Machine.getControl(Control.STARTED) | helpers;
    }

    /** Starts every core that is off, and gives the size of the crew. The program must be stopped. */
    int recruit() {
        int idle = -1 >>> Integer.SIZE - Machine.getControl(Control.CORES) & ~(members() | dismissed);
        helpers |= idle;
        for (; idle != 0; idle &= idle - 1) {
            Processor.startService(Integer.numberOfTrailingZeros(idle));
        }
        return Integer.bitCount(members());
    }

    /** The helper must have finished a job of this stop, so that it holds no work. */
    void dismiss(int core) {
        helpers &= ~(1 << core);
        dismissed |= 1 << core;
        Machine.signal(core);
    }

    void announce(Processor self, int next) {
        isStopped = true;
        job = next;
        leader = self.number;
        unfinished = members();
        World.signal(unfinished & ~(1 << self.number));
    }

    boolean hasJobFor(Processor self) {
        return (unfinished >>> self.number & 1) != 0;
    }

    void finishJob(Processor self) {
        int bit = 1 << self.number;
        int awaiting = leader;
        if (Machine.faa(-bit, this, Vm.offset(Crew.class, "unfinished")) == bit && awaiting != self.number) {
            Machine.signal(awaiting);
        }
    }

    void awaitAll() {
        while (unfinished != 0) {
            Processor.sleep();
        }
    }

    void release(boolean hasWork) {
        isStopped = false;
        World.signal(hasWork ? helpers : 0);
    }
}
