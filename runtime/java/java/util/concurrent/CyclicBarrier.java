package java.util.concurrent;

import tagfree.vm.Clock;
import tagfree.vm.Monitor;
import tagfree.vm.Task;

/** A point at which a fixed number of threads wait for each other, time and again. */
public class CyclicBarrier {
    private static final class Round {
        int waiting;
        boolean passed;
        boolean broken;
    }

    private static final int TIMED_OUT = -1;

    private final Object lock = new Object();
    private final int parties;
    private final Runnable action;
    private Round round = new Round();

    public CyclicBarrier(int parties) {
        this(parties, null);
    }

    public CyclicBarrier(int parties, Runnable action) {
        if (parties <= 0) {
            throw new IllegalArgumentException();
        }
        this.parties = parties;
        this.action = action;
    }

    public int getParties() {
        return parties;
    }

    public int await() throws InterruptedException, BrokenBarrierException {
        return arrive(Clock.NEVER);
    }

    public int await(long timeout, TimeUnit unit)
            throws InterruptedException, BrokenBarrierException, TimeoutException {
        int index = arrive(unit.deadline(timeout));
        if (index == TIMED_OUT) {
            throw new TimeoutException();
        }
        return index;
    }

    private int arrive(long deadline) throws InterruptedException, BrokenBarrierException {
        synchronized (lock) {
            Round own = round;
            if (own.broken) {
                throw new BrokenBarrierException();
            }
            int index = parties - ++own.waiting;
            try {
                Task.throwIfInterrupted();
                if (index == 0) {
                    if (action != null) {
                        action.run();
                    }
                    own.passed = true;
                    round = new Round();
                    lock.notifyAll();
                }
                while (!own.passed) {
                    if (own.broken) {
                        throw new BrokenBarrierException();
                    }
                    if (!Monitor.waitUntil(lock, deadline)) {
                        return TIMED_OUT;
                    }
                }
            } catch (InterruptedException e) {
                if (!own.passed) {
                    throw new InterruptedException();
                }
                Thread.currentThread().interrupt();
            } finally {
                if (!own.passed) {
                    abandon(own);
                }
            }
            return index;
        }
    }

    private void abandon(Round failed) {
        failed.broken = true;
        failed.waiting = 0;
        lock.notifyAll();
    }

    public boolean isBroken() {
        synchronized (lock) {
            return round.broken;
        }
    }

    public void reset() {
        synchronized (lock) {
            abandon(round);
            round = new Round();
        }
    }

    public int getNumberWaiting() {
        synchronized (lock) {
            return round.waiting;
        }
    }
}
