package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import tagfree.vm.Clock;
import tagfree.vm.Monitor;
import tagfree.vm.Task;

/** A read-write lock with optimistic reads. A stamp is the count of writes begun, and the mode below it. */
public class StampedLock implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int OPTIMISTIC = 0, READ = 1, WRITE = 2, MODES = 4;

    private final transient Object lock = new Object();
    private volatile long version = MODES;
    private volatile int readers;
    private volatile boolean writing;

    public StampedLock() {}

    private long take(int mode) {
        synchronized (lock) {
            if (writing || mode == WRITE && readers > 0) {
                return 0;
            }
            if (mode == WRITE) {
                writing = true;
                version += MODES;
            } else {
                readers++;
            }
            return version + mode;
        }
    }

    private long takeBefore(long deadline, int mode) throws InterruptedException {
        Task.throwIfInterrupted();
        synchronized (lock) {
            long stamp = take(mode);
            while (stamp == 0 && Monitor.waitUntil(lock, deadline)) {
                stamp = take(mode);
            }
            return stamp;
        }
    }

    private long takeUninterruptibly(int mode) {
        synchronized (lock) {
            long stamp = take(mode);
            while (stamp == 0) {
                Monitor.waitUninterruptibly(lock);
                stamp = take(mode);
            }
            return stamp;
        }
    }

    private boolean give(int mode) {
        synchronized (lock) {
            if (mode == WRITE ? !writing : readers == 0) {
                return false;
            }
            if (mode == WRITE) {
                writing = false;
            } else {
                readers--;
            }
            lock.notifyAll();
            return true;
        }
    }

    private void give(long stamp, int mode) {
        synchronized (lock) {
            if (stamp != version + mode || !give(mode)) {
                throw new IllegalMonitorStateException();
            }
        }
    }

    private long convert(long stamp, int mode) {
        int held = (int) (stamp % MODES);
        synchronized (lock) {
            boolean isCurrent =
                validate(stamp) && (held == WRITE) == writing && (held != READ || readers > 0);
            if (!isCurrent || held == READ && mode == WRITE && readers > 1) {
                return 0;
            }
            if (held == mode) {
                return stamp;
            }
            if (held != OPTIMISTIC) {
                give(held);
            }
            return mode == OPTIMISTIC ? version : take(mode);
        }
    }

    public long writeLock() {
        return takeUninterruptibly(WRITE);
    }

    public long tryWriteLock() {
        return take(WRITE);
    }

    public long tryWriteLock(long time, TimeUnit unit) throws InterruptedException {
        return takeBefore(Clock.after(unit.toNanos(time)), WRITE);
    }

    public long writeLockInterruptibly() throws InterruptedException {
        return takeBefore(Clock.NEVER, WRITE);
    }

    public long readLock() {
        return takeUninterruptibly(READ);
    }

    public long tryReadLock() {
        return take(READ);
    }

    public long tryReadLock(long time, TimeUnit unit) throws InterruptedException {
        return takeBefore(Clock.after(unit.toNanos(time)), READ);
    }

    public long readLockInterruptibly() throws InterruptedException {
        return takeBefore(Clock.NEVER, READ);
    }

    public long tryOptimisticRead() {
        // Read first: a writer raises the flag before it changes the version.
        long stamp = version;
        return writing ? 0 : stamp;
    }

    public boolean validate(long stamp) {
        return stamp - stamp % MODES == version;
    }

    public void unlockWrite(long stamp) {
        give(stamp, WRITE);
    }

    public void unlockRead(long stamp) {
        give(stamp, READ);
    }

    public void unlock(long stamp) {
        give(stamp, isWriteLockStamp(stamp) ? WRITE : READ);
    }

    public long tryConvertToWriteLock(long stamp) {
        return convert(stamp, WRITE);
    }

    public long tryConvertToReadLock(long stamp) {
        return convert(stamp, READ);
    }

    public long tryConvertToOptimisticRead(long stamp) {
        return convert(stamp, OPTIMISTIC);
    }

    public boolean tryUnlockWrite() {
        return give(WRITE);
    }

    public boolean tryUnlockRead() {
        return give(READ);
    }

    public boolean isWriteLocked() {
        return writing;
    }

    public boolean isReadLocked() {
        return readers > 0;
    }

    public int getReadLockCount() {
        return readers;
    }

    public static boolean isWriteLockStamp(long stamp) {
        return stamp % MODES == WRITE;
    }

    public static boolean isReadLockStamp(long stamp) {
        return stamp % MODES == READ;
    }

    public static boolean isLockStamp(long stamp) {
        return stamp % MODES != OPTIMISTIC;
    }

    public static boolean isOptimisticReadStamp(long stamp) {
        return stamp != 0 && stamp % MODES == OPTIMISTIC;
    }

    public Lock asReadLock() {
        return new View(READ);
    }

    public Lock asWriteLock() {
        return new View(WRITE);
    }

    public ReadWriteLock asReadWriteLock() {
        return new ReadWriteLock() {
            @Override
            public Lock readLock() {
                return asReadLock();
            }

            @Override
            public Lock writeLock() {
                return asWriteLock();
            }
        };
    }

    @Override
    public String toString() {
        String state =
            writing ? "[Write-locked]" : readers > 0 ? "[Read-locks:" + readers + "]" : "[Unlocked]";
        return super.toString() + state;
    }

    private final class View implements Lock {
        private final int mode;

        View(int mode) {
            this.mode = mode;
        }

        @Override
        public void lock() {
            takeUninterruptibly(mode);
        }

        @Override
        public void lockInterruptibly() throws InterruptedException {
            takeBefore(Clock.NEVER, mode);
        }

        @Override
        public boolean tryLock() {
            return take(mode) != 0;
        }

        @Override
        public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
            return takeBefore(Clock.after(unit.toNanos(time)), mode) != 0;
        }

        @Override
        public void unlock() {
            if (!give(mode)) {
                throw new IllegalMonitorStateException();
            }
        }

        @Override
        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }
    }
}
