package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;

/** A lock that its holder may take again. The state is the number of holds. */
public class ReentrantLock implements Lock, Serializable {
    private static final long serialVersionUID = 1;

    private final Holds holds;

    public ReentrantLock() {
        this(false);
    }

    public ReentrantLock(boolean fair) {
        holds = new Holds(fair);
    }

    @Override
    public void lock() {
        holds.acquire(1);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
        holds.acquireInterruptibly(1);
    }

    @Override
    public boolean tryLock() {
        return holds.take(1, false);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
        return holds.tryAcquireNanos(1, unit.toNanos(time));
    }

    @Override
    public void unlock() {
        holds.release(1);
    }

    @Override
    public Condition newCondition() {
        return holds.new ConditionObject();
    }

    public int getHoldCount() {
        return holds.isHeldExclusively() ? holds.getState() : 0;
    }

    public boolean isHeldByCurrentThread() {
        return holds.isHeldExclusively();
    }

    public boolean isLocked() {
        return holds.getState() != 0;
    }

    public final boolean isFair() {
        return holds.fair;
    }

    protected Thread getOwner() {
        return holds.getExclusiveOwnerThread();
    }

    public final boolean hasQueuedThreads() {
        return holds.hasQueuedThreads();
    }

    public final boolean hasQueuedThread(Thread thread) {
        return holds.isQueued(thread);
    }

    public final int getQueueLength() {
        return holds.getQueueLength();
    }

    protected Collection<Thread> getQueuedThreads() {
        return holds.getQueuedThreads();
    }

    public boolean hasWaiters(Condition condition) {
        return !holds.waitingOn(condition).isEmpty();
    }

    public int getWaitQueueLength(Condition condition) {
        return holds.waitingOn(condition).size();
    }

    protected Collection<Thread> getWaitingThreads(Condition condition) {
        return holds.waitingOn(condition);
    }

    @Override
    public String toString() {
        return super.toString() + describe(holds.getExclusiveOwnerThread());
    }

    static String describe(Thread owner) {
        return owner == null ? "[Unlocked]" : "[Locked by thread " + owner.getName() + "]";
    }

    private static final class Holds extends AbstractQueuedSynchronizer {
        private static final long serialVersionUID = 1;

        final boolean fair;

        Holds(boolean fair) {
            this.fair = fair;
        }

        boolean take(int count, boolean inTurn) {
            if (isHeldExclusively()) {
                if (getState() + count < 0) {
                    throw new Error("Maximum lock count exceeded");
                }
                setState(getState() + count);
                return true;
            }
            if (inTurn && hasQueuedPredecessors() || !compareAndSetState(0, count)) {
                return false;
            }
            setExclusiveOwnerThread(Thread.currentThread());
            return true;
        }

        @Override
        protected boolean tryAcquire(int count) {
            return take(count, fair);
        }

        @Override
        protected boolean tryRelease(int count) {
            if (!isHeldExclusively()) {
                throw new IllegalMonitorStateException();
            }
            int left = getState() - count;
            if (left == 0) {
                setExclusiveOwnerThread(null);
            }
            setState(left);
            return left == 0;
        }

        @Override
        protected boolean isHeldExclusively() {
            return getExclusiveOwnerThread() == Thread.currentThread();
        }
    }
}
