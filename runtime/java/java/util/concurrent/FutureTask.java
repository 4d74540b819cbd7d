package java.util.concurrent;

import java.util.Objects;
import tagfree.vm.Clock;
import tagfree.vm.Monitor;

/** A task that keeps its result for those who wait for it. */
public class FutureTask<V> implements RunnableFuture<V> {
    private final Object lock = new Object();
    private Callable<V> work;
    private Thread runner;
    private V result;
    private Throwable failure;
    private boolean cancelled;

    /** Written after the outcome. */
    private volatile boolean ended;

    public FutureTask(Callable<V> work) {
        this.work = Objects.requireNonNull(work);
    }

    public FutureTask(Runnable work, V result) {
        this(Executors.callable(work, result));
    }

    @Override
    public void run() {
        attempt(true);
    }

    protected boolean runAndReset() {
        return attempt(false) && !ended;
    }

    private boolean attempt(boolean keepsResult) {
        Callable<V> own;
        synchronized (lock) {
            if (ended || runner != null) {
                return false;
            }
            runner = Thread.currentThread();
            own = work;
        }
        try {
            V value;
            try {
                value = own.call();
            } catch (Throwable thrown) {
                setException(thrown);
                return false;
            }
            if (keepsResult) {
                set(value);
            }
            return true;
        } finally {
            // Under the lock, so that a cancelling interrupt cannot reach the thread's next task.
            synchronized (lock) {
                runner = null;
            }
        }
    }

    private boolean end(V value, Throwable thrown, boolean cancels, boolean interrupts) {
        synchronized (lock) {
            if (ended) {
                return false;
            }
            result = value;
            failure = thrown;
            cancelled = cancels;
            work = null;
            ended = true;
            if (interrupts && runner != null) {
                runner.interrupt();
            }
            lock.notifyAll();
        }
        done();
        return true;
    }

    protected void set(V value) {
        end(value, null, false, false);
    }

    protected void setException(Throwable thrown) {
        end(null, thrown, false, false);
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        return end(null, null, true, mayInterrupt);
    }

    protected void done() {}

    @Override
    public boolean isCancelled() {
        return ended && cancelled;
    }

    @Override
    public boolean isDone() {
        return ended;
    }

    @Override
    public V get() throws InterruptedException, ExecutionException {
        awaitBefore(Clock.NEVER);
        return outcome();
    }

    @Override
    public V get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        if (!awaitBefore(unit.deadline(timeout))) {
            throw new TimeoutException();
        }
        return outcome();
    }

    private boolean awaitBefore(long deadline) throws InterruptedException {
        synchronized (lock) {
            while (!ended) {
                if (!Monitor.waitUntil(lock, deadline)) {
                    return false;
                }
            }
            return true;
        }
    }

    private V outcome() throws ExecutionException {
        if (cancelled) {
            throw new CancellationException();
        }
        if (failure != null) {
            throw new ExecutionException(failure);
        }
        return result;
    }

    static String describe(Throwable failure) {
        return failure == null ? "[Completed normally]" : "[Completed exceptionally: " + failure + "]";
    }

    @Override
    public String toString() {
        if (!ended) {
            return super.toString() + "[Not completed, task = " + work + "]";
        }
        return super.toString() + (cancelled ? "[Cancelled]" : describe(failure));
    }
}
