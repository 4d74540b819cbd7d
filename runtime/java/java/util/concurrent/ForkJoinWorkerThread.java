package java.util.concurrent;

import java.util.ArrayDeque;

/** A thread of a {@link ForkJoinPool}. */
public class ForkJoinWorkerThread extends Thread {
    private final ForkJoinPool pool;
    private final int index;

    /** What this thread has forked, the newest last. It is its own lock. */
    final ArrayDeque<ForkJoinTask<?>> forked = new ArrayDeque<>();

    protected ForkJoinWorkerThread(ForkJoinPool pool) {
        super("");
        this.pool = pool;
        this.index = pool.nextIndex();
        setName(pool.name + "-worker-" + (index + 1));
        setDaemon(true);
        setUncaughtExceptionHandler(pool.getUncaughtExceptionHandler());
    }

    public ForkJoinPool getPool() {
        return pool;
    }

    public int getPoolIndex() {
        return index;
    }

    protected void onStart() {}

    protected void onTermination(Throwable failure) {}

    @Override
    public void run() {
        Throwable failure = null;
        try {
            onStart();
            pool.work(this);
        } catch (Throwable thrown) {
            failure = thrown;
            throw thrown;
        } finally {
            try {
                onTermination(failure);
            } finally {
                pool.dismiss(this);
            }
        }
    }
}
