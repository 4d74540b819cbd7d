package java.util.concurrent;

import tagfree.vm.Clock;
import tagfree.vm.Monitor;
import tagfree.vm.Task;

/** A gate that opens for good when its count reaches zero. */
public class CountDownLatch {
    private final Object lock = new Object();
    private volatile int count;

    public CountDownLatch(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count < 0");
        }
        this.count = count;
    }

    public void await() throws InterruptedException {
        awaitBefore(Clock.NEVER);
    }

    public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
        return awaitBefore(unit.deadline(timeout));
    }

    private boolean awaitBefore(long deadline) throws InterruptedException {
        Task.throwIfInterrupted();
        synchronized (lock) {
            while (count > 0) {
                if (!Monitor.waitUntil(lock, deadline)) {
                    return false;
                }
            }
            return true;
        }
    }

    public void countDown() {
        synchronized (lock) {
            if (count > 0 && --count == 0) {
                lock.notifyAll();
            }
        }
    }

    public long getCount() {
        return count;
    }

    @Override
    public String toString() {
        return super.toString() + "[Count = " + count + "]";
    }
}
