package java.util.concurrent;

import tagfree.vm.Clock;
import tagfree.vm.Monitor;

/** A barrier whose parties may come and go. All phasers of a tree share the root's lock and phase. */
public class Phaser {
    private static final int MOST_PARTIES = 0xffff;

    private final Phaser parent;
    private final Phaser root;
    private final Object lock;
    private volatile int phase;
    private int parties;
    private int arrived;

    /** The phase that {@code arrived} counts for: a child is not told when the root advances. */
    private int arrivedIn;

    public Phaser() {
        this(null, 0);
    }

    public Phaser(int parties) {
        this(null, parties);
    }

    public Phaser(Phaser parent) {
        this(parent, 0);
    }

    public Phaser(Phaser parent, int parties) {
        if (parties < 0 || parties > MOST_PARTIES) {
            throw new IllegalArgumentException("Illegal number of parties");
        }
        this.parent = parent;
        this.root = parent == null ? this : parent.root;
        this.lock = parent == null ? new Object() : parent.lock;
        enrol(parties);
    }

    public int register() {
        return enrol(1);
    }

    public int bulkRegister(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return enrol(count);
    }

    private int enrol(int count) {
        synchronized (lock) {
            while (count > 0 && parties > 0 && arrivals() == parties && root.phase >= 0) {
                Monitor.waitUninterruptibly(lock);
            }
            if (count > MOST_PARTIES - parties) {
                throw new IllegalStateException(
                    "Attempt to register more than " + MOST_PARTIES + " parties for " + this);
            }
            if (count > 0 && root.phase >= 0) {
                if (parties == 0 && parent != null) {
                    parent.enrol(1);
                }
                parties += count;
            }
            return root.phase;
        }
    }

    private int arrivals() {
        if (root.phase >= 0 && arrivedIn != root.phase) {
            arrivedIn = root.phase;
            arrived = 0;
        }
        return arrived;
    }

    public int arrive() {
        return arrive(false);
    }

    public int arriveAndDeregister() {
        return arrive(true);
    }

    private int arrive(boolean leaving) {
        synchronized (lock) {
            int current = root.phase;
            if (current < 0) {
                return current;
            }
            if (arrivals() == parties) {
                throw new IllegalStateException("Attempted arrival of unregistered party for " + this);
            }
            if (leaving) {
                parties--;
            } else {
                arrived++;
            }
            if (arrived == parties && parent != null) {
                parent.arrive(parties == 0);
            } else if (arrived == parties) {
                int ended = onAdvance(current, parties) ? Integer.MIN_VALUE : 0;
                phase = current + 1 & Integer.MAX_VALUE | ended;
                arrived = 0;
                lock.notifyAll();
            }
            return current;
        }
    }

    public int arriveAndAwaitAdvance() {
        return awaitAdvance(arrive(false));
    }

    public int awaitAdvance(int from) {
        synchronized (lock) {
            while (from >= 0 && root.phase == from) {
                Monitor.waitUninterruptibly(lock);
            }
            return from < 0 ? from : root.phase;
        }
    }

    public int awaitAdvanceInterruptibly(int from) throws InterruptedException {
        return awaitAdvanceBefore(Clock.NEVER, from);
    }

    public int awaitAdvanceInterruptibly(int from, long timeout, TimeUnit unit)
            throws InterruptedException, TimeoutException {
        int reached = awaitAdvanceBefore(unit.deadline(timeout), from);
        if (from >= 0 && reached == from) {
            throw new TimeoutException();
        }
        return reached;
    }

    private int awaitAdvanceBefore(long deadline, int from) throws InterruptedException {
        synchronized (lock) {
            boolean inTime = from >= 0;
            while (inTime && root.phase == from) {
                inTime = Monitor.waitUntil(lock, deadline);
            }
            return from < 0 ? from : root.phase;
        }
    }

    public void forceTermination() {
        synchronized (lock) {
            root.phase |= Integer.MIN_VALUE;
            lock.notifyAll();
        }
    }

    public final int getPhase() {
        return root.phase;
    }

    public int getRegisteredParties() {
        synchronized (lock) {
            return parties;
        }
    }

    public int getArrivedParties() {
        synchronized (lock) {
            return arrivals();
        }
    }

    public int getUnarrivedParties() {
        synchronized (lock) {
            return parties - arrivals();
        }
    }

    public Phaser getParent() {
        return parent;
    }

    public Phaser getRoot() {
        return root;
    }

    public boolean isTerminated() {
        return root.phase < 0;
    }

    protected boolean onAdvance(int phase, int registeredParties) {
        return registeredParties == 0;
    }

    @Override
    public String toString() {
        return super.toString() + "[phase = " + root.phase + " parties = " + getRegisteredParties()
            + " arrived = " + getArrivedParties() + "]";
    }
}
