package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;

/** A re-entrant lock for many readers or one writer, who may also read. */
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
    private static final long serialVersionUID = 1;

    private final Holds holds;
    private final ReadLock readLock;
    private final WriteLock writeLock;

    public ReentrantReadWriteLock() {
        this(false);
    }

    public ReentrantReadWriteLock(boolean fair) {
        holds = new Holds(fair);
        readLock = new ReadLock(this);
        writeLock = new WriteLock(this);
    }

    @Override
    public ReadLock readLock() {
        return readLock;
    }

    @Override
    public WriteLock writeLock() {
        return writeLock;
    }

    public final boolean isFair() {
        return holds.fair;
    }

    protected Thread getOwner() {
        return holds.getExclusiveOwnerThread();
    }

    public int getReadLockCount() {
        return holds.reads();
    }

    public boolean isWriteLocked() {
        return holds.writes() != 0;
    }

    public boolean isWriteLockedByCurrentThread() {
        return holds.isHeldExclusively();
    }

    public int getWriteHoldCount() {
        return writeLock.getHoldCount();
    }

    public int getReadHoldCount() {
        return holds.ownReads();
    }

    protected Collection<Thread> getQueuedWriterThreads() {
        return holds.getExclusiveQueuedThreads();
    }

    protected Collection<Thread> getQueuedReaderThreads() {
        return holds.getSharedQueuedThreads();
    }

    protected Collection<Thread> getQueuedThreads() {
        return holds.getQueuedThreads();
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
        return super.toString() + "[Write locks = " + holds.writes() + ", Read locks = " + holds.reads()
            + "]";
    }

    /** The shared half. */
    public static class ReadLock implements Lock, Serializable {
        private static final long serialVersionUID = 1;

        private final Holds shared;

        protected ReadLock(ReentrantReadWriteLock lock) {
            shared = lock.holds;
        }

        @Override
        public void lock() {
            shared.acquireShared(1);
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            shared.acquireSharedInterruptibly(1);
        }

        @Override
        public boolean tryLock() {
            return shared.read(false);
        }

        @Override
        public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
            return shared.tryAcquireSharedNanos(1, unit.toNanos(time));
        }

        @Override
        public void unlock() {
            shared.releaseShared(1);
        }

        @Override
        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String toString() {
            return super.toString() + "[Read locks = " + shared.reads() + "]";
        }
    }

    /** The exclusive half. */
    public static class WriteLock implements Lock, Serializable {
        private static final long serialVersionUID = 1;

        private final Holds exclusive;

        protected WriteLock(ReentrantReadWriteLock lock) {
            exclusive = lock.holds;
        }

        @Override
        public void lock() {
            exclusive.acquire(1);
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            exclusive.acquireInterruptibly(1);
        }

        @Override
        public boolean tryLock() {
            return exclusive.write(1, false);
        }

        @Override
        public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
            return exclusive.tryAcquireNanos(1, unit.toNanos(time));
        }

        @Override
        public void unlock() {
            exclusive.release(1);
        }

        @Override
        public Condition newCondition() {
            return exclusive.new ConditionObject();
        }

        public boolean isHeldByCurrentThread() {
            return exclusive.isHeldExclusively();
        }

        public int getHoldCount() {
            return exclusive.isHeldExclusively() ? exclusive.writes() : 0;
        }

        @Override
        public String toString() {
            return super.toString() + ReentrantLock.describe(exclusive.getExclusiveOwnerThread());
        }
    }

    /** The state counts the write holds in its low half, and all read holds in its high half. */
    private static final class Holds extends AbstractQueuedSynchronizer {
        private static final long serialVersionUID = 1;
        private static final int MOST = 0xffff;
        private static final int ONE_READ = MOST + 1;

        final boolean fair;
        private final transient ThreadLocal<Integer> readsOfThread = new ThreadLocal<>();

        Holds(boolean fair) {
            this.fair = fair;
        }

        int writes() {
            return getState() & MOST;
        }

        int reads() {
            return Integer.divideUnsigned(getState(), ONE_READ);
        }

        int ownReads() {
            Integer count = readsOfThread.get();
            setOwnReads(count == null ? 0 : count);
            return count == null ? 0 : count;
        }

        private void setOwnReads(int count) {
            if (count == 0) {
                readsOfThread.remove();
            } else {
                readsOfThread.set(count);
            }
        }

        private static void checkRoom(int count) {
            if (count == MOST) {
                throw new Error("Maximum lock count exceeded");
            }
        }

        boolean write(int amount, boolean inTurn) {
            if (isHeldExclusively()) {
                checkRoom(writes());
                setState(getState() + amount);
                return true;
            }
            if (inTurn && hasQueuedPredecessors() || !compareAndSetState(0, amount)) {
                return false;
            }
            setExclusiveOwnerThread(Thread.currentThread());
            return true;
        }

        boolean read(boolean inTurn) {
            int own = ownReads();
            // A thread that holds the lock already must not queue behind a writer that waits for it.
            boolean isNewcomer = own == 0 && !isHeldExclusively();
            if (isNewcomer && inTurn && (fair ? hasQueuedPredecessors() : isFirstExclusive())) {
                return false;
            }
            int state;
            do {
                state = getState();
                if (isNewcomer && (state & MOST) != 0) {
                    return false;
                }
                checkRoom(reads());
            } while (!compareAndSetState(state, state + ONE_READ));
            setOwnReads(own + 1);
            return true;
        }

        @Override
        protected boolean tryAcquire(int amount) {
            return write(amount, fair);
        }

        @Override
        protected int tryAcquireShared(int unused) {
            return read(true) ? 1 : -1;
        }

        @Override
        protected boolean tryRelease(int amount) {
            if (!isHeldExclusively()) {
                throw new IllegalMonitorStateException();
            }
            boolean isLast = writes() == (amount & MOST);
            if (isLast) {
                setExclusiveOwnerThread(null);
            }
            setState(getState() - amount);
            return isLast;
        }

        @Override
        protected boolean tryReleaseShared(int unused) {
            int own = ownReads();
            if (own == 0) {
                throw new IllegalMonitorStateException(
                    "attempt to unlock read lock, not locked by current thread");
            }
            setOwnReads(own - 1);
            int state;
            do {
                state = getState();
            } while (!compareAndSetState(state, state - ONE_READ));
            return state == ONE_READ;
        }

        @Override
        protected boolean isHeldExclusively() {
            return getExclusiveOwnerThread() == Thread.currentThread();
        }
    }
}
