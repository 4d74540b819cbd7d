package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import tagfree.vm.Clock;
import tagfree.vm.Monitor;
import tagfree.vm.Scheduler;

/**
 * A work-stealing pool. A worker runs the newest task that it has forked, or else steals the oldest of
 * another. While a worker waits for a task or a future, a further one may be started in its place.
 */
public class ForkJoinPool extends AbstractExecutorService {
    public interface ForkJoinWorkerThreadFactory {
        ForkJoinWorkerThread newThread(ForkJoinPool pool);
    }

    public interface ManagedBlocker {
        boolean block() throws InterruptedException;

        boolean isReleasable();
    }

    public static final ForkJoinWorkerThreadFactory defaultForkJoinWorkerThreadFactory =
        ForkJoinWorkerThread::new;

    private static final int MOST_WORKERS = 0x7fff;

    /** Asynchronous tasks often wait for each other, so even one core gets several workers. */
    private static final int LEAST_COMMON_PARALLELISM = 4;

    private static final AtomicInteger POOLS = new AtomicInteger();
    private static final ForkJoinPool COMMON = new ForkJoinPool("ForkJoinPool.commonPool",
        Math.max(Scheduler.cores() - 1, LEAST_COMMON_PARALLELISM), defaultForkJoinWorkerThreadFactory,
        null, false);

    final String name;
    private final int parallelism;
    private final ForkJoinWorkerThreadFactory factory;
    private final Thread.UncaughtExceptionHandler handler;
    private final boolean oldestFirst;

    /** Tasks from other threads. Like a worker's, it is its own lock. */
    private final ArrayDeque<ForkJoinTask<?>> submitted = new ArrayDeque<>();

    private final Object lock = new Object();
    private final List<ForkJoinWorkerThread> workers = new ArrayList<>();
    private int indexes;
    private int idle;
    private int blocked;
    private long steals;
    private volatile boolean shutDown;
    private volatile boolean stopped;

    /** False only while the pool is at full strength and no worker is idle, which saves taking the lock. */
    private volatile boolean hasRoom = true;

    private ForkJoinPool(String name, int parallelism, ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler, boolean oldestFirst) {
        if (parallelism <= 0 || parallelism > MOST_WORKERS) {
            throw new IllegalArgumentException();
        }
        this.name = name;
        this.parallelism = parallelism;
        this.factory = Objects.requireNonNull(factory);
        this.handler = handler;
        this.oldestFirst = oldestFirst;
    }

    public ForkJoinPool() {
        this(Scheduler.cores());
    }

    public ForkJoinPool(int parallelism) {
        this(parallelism, defaultForkJoinWorkerThreadFactory, null, false);
    }

    public ForkJoinPool(int parallelism, ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler, boolean asyncMode) {
        this("ForkJoinPool-" + POOLS.incrementAndGet(), parallelism, factory, handler, asyncMode);
    }

    /** The limits on spare threads are not applied. */
    public ForkJoinPool(int parallelism, ForkJoinWorkerThreadFactory factory,
            Thread.UncaughtExceptionHandler handler, boolean asyncMode, int coreSize, int maximumSize,
            int minimumRunnable, Predicate<? super ForkJoinPool> saturate, long keepAlive, TimeUnit unit) {
        this(parallelism, factory, handler, asyncMode);
    }

    public static ForkJoinPool commonPool() {
        return COMMON;
    }

    public static int getCommonPoolParallelism() {
        return COMMON.parallelism;
    }

    /** The pool that the running thread forks into. */
    static ForkJoinPool ofThread() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread worker ? worker.getPool() : COMMON;
    }

    /** The queue that the running thread adds to. */
    final ArrayDeque<ForkJoinTask<?>> ownQueue() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread worker && worker.getPool() == this
            ? worker.forked
            : submitted;
    }

    final <T> ForkJoinTask<T> push(ForkJoinTask<T> task) {
        ArrayDeque<ForkJoinTask<?>> queue = ownQueue();
        synchronized (queue) {
            if (shutDown && queue == submitted) {
                throw new RejectedExecutionException();
            }
            queue.addLast(task);
        }
        if (stopped) {
            task.cancel(false);
        } else if (hasRoom) {
            findWorker();
        }
        return task;
    }

    private void findWorker() {
        synchronized (lock) {
            if (idle > 0) {
                lock.notifyAll();
            } else if (workers.size() - blocked < parallelism) {
                ForkJoinWorkerThread worker = factory.newThread(this);
                if (worker != null) {
                    worker.start();
                    workers.add(worker);
                }
            } else {
                hasRoom = false;
            }
        }
    }

    final int nextIndex() {
        synchronized (lock) {
            return indexes++;
        }
    }

    final ForkJoinTask<?> pollOwn() {
        ArrayDeque<ForkJoinTask<?>> queue = ownQueue();
        synchronized (queue) {
            return oldestFirst ? queue.pollFirst() : queue.pollLast();
        }
    }

    private static ForkJoinTask<?> pollOldest(ArrayDeque<ForkJoinTask<?>> queue) {
        synchronized (queue) {
            return queue.pollFirst();
        }
    }

    final ForkJoinTask<?> steal() {
        synchronized (lock) {
            ForkJoinTask<?> task = pollOldest(submitted);
            for (int i = 0; task == null && i < workers.size(); i++) {
                task = pollOldest(workers.get(i).forked);
            }
            steals += task == null ? 0 : 1;
            return task;
        }
    }

    final void work(ForkJoinWorkerThread worker) {
        while (!stopped) {
            ForkJoinTask<?> task = pollOwn();
            if (task == null && (task = awaitTask()) == null) {
                return;
            }
            task.perform();
        }
    }

    private ForkJoinTask<?> awaitTask() {
        synchronized (lock) {
            for (boolean wasBusy = true; !stopped; wasBusy = false) {
                // Raised before looking, so that whoever adds a task afterwards takes the lock.
                hasRoom = true;
                ForkJoinTask<?> task = steal();
                if (task != null) {
                    if (getQueuedTaskCount() + getQueuedSubmissionCount() > 0) {
                        findWorker();
                    }
                    return task;
                }
                // A worker that was only woken must not wake the others in turn.
                if (++idle == workers.size() && (wasBusy || shutDown)) {
                    stopped = shutDown;
                    lock.notifyAll();
                }
                if (!stopped) {
                    Monitor.waitUninterruptibly(lock);
                }
                idle--;
            }
            return null;
        }
    }

    final void dismiss(ForkJoinWorkerThread worker) {
        synchronized (lock) {
            workers.remove(worker);
            synchronized (submitted) {
                submitted.addAll(worker.forked);
            }
            hasRoom = true;
            if (!stopped) {
                findWorker();
            }
            lock.notifyAll();
        }
    }

    /** Notes that the running thread is about to block (1) or has done so (-1), if it is a worker. */
    private static void countBlocked(int change) {
        if (Thread.currentThread() instanceof ForkJoinWorkerThread worker) {
            ForkJoinPool pool = worker.getPool();
            synchronized (pool.lock) {
                pool.blocked += change;
                pool.hasRoom = true;
                if (change > 0 && pool.getQueuedTaskCount() + pool.getQueuedSubmissionCount() > 0) {
                    pool.findWorker();
                }
            }
        }
    }

    public static void managedBlock(ManagedBlocker blocker) throws InterruptedException {
        countBlocked(1);
        try {
            boolean isDone = false;
            while (!isDone) {
                isDone = blocker.isReleasable() || blocker.block();
            }
        } finally {
            countBlocked(-1);
        }
    }

    /** Waits at a monitor for a condition, and tells whether it came in time. */
    static boolean awaitManaged(Object monitor, BooleanSupplier condition, long deadline)
            throws InterruptedException {
        if (condition.getAsBoolean()) {
            return true;
        }
        countBlocked(1);
        try {
            return awaitAt(monitor, condition, deadline);
        } finally {
            countBlocked(-1);
        }
    }

    static void awaitManagedUninterruptibly(Object monitor, BooleanSupplier condition) {
        boolean interrupted = false;
        while (!condition.getAsBoolean()) {
            try {
                awaitManaged(monitor, condition, Clock.NEVER);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean awaitAt(Object monitor, BooleanSupplier condition, long deadline)
            throws InterruptedException {
        synchronized (monitor) {
            while (!condition.getAsBoolean()) {
                if (!Monitor.waitUntil(monitor, deadline)) {
                    return false;
                }
            }
            return true;
        }
    }

    public <T> T invoke(ForkJoinTask<T> task) {
        return push(task).join();
    }

    public void execute(ForkJoinTask<?> task) {
        push(task);
    }

    @Override
    public void execute(Runnable work) {
        Objects.requireNonNull(work);
        submit(work instanceof ForkJoinTask ? work : () -> runReporting(work));
    }

    /** No one holds a future for the work, so a failure goes to the thread's handler. */
    private static void runReporting(Runnable work) {
        try {
            work.run();
        } catch (Throwable thrown) {
            Thread.currentThread().getUncaughtExceptionHandler()
                .uncaughtException(Thread.currentThread(), thrown);
        }
    }

    public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
        return push(task);
    }

    @Override
    public <T> ForkJoinTask<T> submit(Callable<T> work) {
        return push(ForkJoinTask.adapt(work));
    }

    @Override
    public <T> ForkJoinTask<T> submit(Runnable work, T result) {
        return push(ForkJoinTask.adapt(work, result));
    }

    @Override
    public ForkJoinTask<?> submit(Runnable work) {
        return work instanceof ForkJoinTask<?> task ? push(task) : push(ForkJoinTask.adapt(work));
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> work) {
        List<ForkJoinTask<T>> tasks = new ArrayList<>();
        for (Callable<T> each : work) {
            tasks.add(submit(each));
        }
        tasks.forEach(ForkJoinTask::quietlyJoin);
        return new ArrayList<>(tasks);
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Runnable work, T result) {
        return newTaskFor(Executors.callable(work, result));
    }

    @Override
    protected <T> RunnableFuture<T> newTaskFor(Callable<T> work) {
        return new ForkJoinTask.Adapter<>(work);
    }

    @Override
    public void shutdown() {
        synchronized (lock) {
            shutDown = this != COMMON;
            stopped |= shutDown && isQuiescent();
            lock.notifyAll();
        }
    }

    @Override
    public List<Runnable> shutdownNow() {
        synchronized (lock) {
            if (this != COMMON) {
                stopped = true;
                shutdown();
                for (ForkJoinTask<?> task = steal(); task != null; task = steal()) {
                    task.cancel(false);
                }
                workers.forEach(Thread::interrupt);
            }
            return Collections.emptyList();
        }
    }

    @Override
    public boolean isShutdown() {
        return shutDown;
    }

    public boolean isTerminating() {
        return stopped && !isTerminated();
    }

    @Override
    public boolean isTerminated() {
        return stopped && getPoolSize() == 0;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        awaitAt(lock, this == COMMON ? this::isQuiescent : this::isTerminated, unit.deadline(timeout));
        return isTerminated();
    }

    public boolean awaitQuiescence(long timeout, TimeUnit unit) {
        try {
            return awaitAt(lock, this::isQuiescent, unit.deadline(timeout));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    public boolean isQuiescent() {
        synchronized (lock) {
            return idle == workers.size() && !hasQueuedSubmissions();
        }
    }

    public int getParallelism() {
        return parallelism;
    }

    public boolean getAsyncMode() {
        return oldestFirst;
    }

    public ForkJoinWorkerThreadFactory getFactory() {
        return factory;
    }

    public Thread.UncaughtExceptionHandler getUncaughtExceptionHandler() {
        return handler;
    }

    public int getPoolSize() {
        synchronized (lock) {
            return workers.size();
        }
    }

    public int getActiveThreadCount() {
        synchronized (lock) {
            return workers.size() - idle;
        }
    }

    public int getRunningThreadCount() {
        synchronized (lock) {
            return workers.size() - idle - blocked;
        }
    }

    public long getStealCount() {
        synchronized (lock) {
            return steals;
        }
    }

    static int sizeOf(ArrayDeque<?> queue) {
        synchronized (queue) {
            return queue.size();
        }
    }

    public long getQueuedTaskCount() {
        synchronized (lock) {
            long count = 0;
            for (ForkJoinWorkerThread worker : workers) {
                count += sizeOf(worker.forked);
            }
            return count;
        }
    }

    public int getQueuedSubmissionCount() {
        return sizeOf(submitted);
    }

    public boolean hasQueuedSubmissions() {
        return sizeOf(submitted) > 0;
    }

    @Override
    public String toString() {
        String life = !shutDown
            ? "Running"
            : !stopped ? "Shutting down" : isTerminated() ? "Terminated" : "Terminating";
        return super.toString() + "[" + life + ", parallelism = " + parallelism + ", size = " + getPoolSize()
            + ", active = " + getActiveThreadCount() + ", running = " + getRunningThreadCount()
            + ", steals = " + getStealCount() + ", tasks = " + getQueuedTaskCount() + ", submissions = "
            + getQueuedSubmissionCount() + "]";
    }
}
