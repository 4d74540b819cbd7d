package java.util.concurrent;

import tagfree.vm.Clock;
import tagfree.vm.Monitor;
import tagfree.vm.Task;

/** A point at which two threads swap values. */
public class Exchanger<V> {
    /** Holds the first thread's value, and once it is answered the second's. */
    private static final class Offer<V> {
        V value;
    }

    private final Object lock = new Object();
    private Offer<V> open;

    public Exchanger() {}

    public V exchange(V value) throws InterruptedException {
        return meet(value, Clock.NEVER).value;
    }

    public V exchange(V value, long timeout, TimeUnit unit) throws InterruptedException, TimeoutException {
        Offer<V> answered = meet(value, unit.deadline(timeout));
        if (answered == null) {
            throw new TimeoutException();
        }
        return answered.value;
    }

    private Offer<V> meet(V value, long deadline) throws InterruptedException {
        Task.throwIfInterrupted();
        Offer<V> own = new Offer<>();
        synchronized (lock) {
            if (open != null) {
                own.value = open.value;
                open.value = value;
                open = null;
                lock.notifyAll();
                return own;
            }
            own.value = value;
            open = own;
            try {
                while (open == own) {
                    if (!Monitor.waitUntil(lock, deadline)) {
                        return null;
                    }
                }
            } catch (InterruptedException e) {
                if (open == own) {
                    throw e;
                }
                Thread.currentThread().interrupt();
            } finally {
                if (open == own) {
                    open = null;
                }
            }
            return own;
        }
    }
}
