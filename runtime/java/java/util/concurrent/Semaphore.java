package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;

/** A count of permits. */
public class Semaphore implements Serializable {
    private static final long serialVersionUID = 1;

    private final Permits permits;

    public Semaphore(int count) {
        this(count, false);
    }

    public Semaphore(int count, boolean fair) {
        permits = new Permits(count, fair);
    }

    private static int checked(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return count;
    }

    public void acquire() throws InterruptedException {
        permits.acquireSharedInterruptibly(1);
    }

    public void acquire(int count) throws InterruptedException {
        permits.acquireSharedInterruptibly(checked(count));
    }

    public void acquireUninterruptibly() {
        permits.acquireShared(1);
    }

    public void acquireUninterruptibly(int count) {
        permits.acquireShared(checked(count));
    }

    public boolean tryAcquire() {
        return permits.take(1);
    }

    public boolean tryAcquire(int count) {
        return permits.take(checked(count));
    }

    public boolean tryAcquire(long timeout, TimeUnit unit) throws InterruptedException {
        return permits.tryAcquireSharedNanos(1, unit.toNanos(timeout));
    }

    public boolean tryAcquire(int count, long timeout, TimeUnit unit) throws InterruptedException {
        return permits.tryAcquireSharedNanos(checked(count), unit.toNanos(timeout));
    }

    public void release() {
        permits.releaseShared(1);
    }

    public void release(int count) {
        permits.releaseShared(checked(count));
    }

    public int availablePermits() {
        return permits.count();
    }

    public int drainPermits() {
        return permits.drain();
    }

    protected void reducePermits(int count) {
        permits.releaseShared(-checked(count));
    }

    public boolean isFair() {
        return permits.fair;
    }

    public final boolean hasQueuedThreads() {
        return permits.hasQueuedThreads();
    }

    public final int getQueueLength() {
        return permits.getQueueLength();
    }

    protected Collection<Thread> getQueuedThreads() {
        return permits.getQueuedThreads();
    }

    @Override
    public String toString() {
        return super.toString() + "[Permits = " + permits.count() + "]";
    }

    private static final class Permits extends AbstractQueuedSynchronizer {
        private static final long serialVersionUID = 1;

        final boolean fair;

        Permits(int count, boolean fair) {
            this.fair = fair;
            setState(count);
        }

        int count() {
            return getState();
        }

        boolean take(int wanted) {
            for (int count = getState(); count >= wanted; count = getState()) {
                if (compareAndSetState(count, count - wanted)) {
                    return true;
                }
            }
            return false;
        }

        int drain() {
            int count = getState();
            while (!compareAndSetState(count, 0)) {
                count = getState();
            }
            return count;
        }

        @Override
        protected int tryAcquireShared(int wanted) {
            return !(fair && hasQueuedPredecessors()) && take(wanted) ? 1 : -1;
        }

        @Override
        protected boolean tryReleaseShared(int change) {
            int count;
            do {
                count = getState();
                if ((long) count + change != count + change) {
                    throw new Error(change > 0 ? "Maximum permit count exceeded" : "Permit count underflow");
                }
            } while (!compareAndSetState(count, count + change));
            return true;
        }
    }
}
