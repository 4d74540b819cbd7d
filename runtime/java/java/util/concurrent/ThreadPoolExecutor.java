package java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tagfree.vm.Monitor;

/** A pool of threads that take tasks from a queue. One monitor guards its workers and its stage of life. */
public class ThreadPoolExecutor extends AbstractExecutorService {
    private static final int RUNNING = 0, SHUT_DOWN = 1, STOPPED = 2, TIDYING = 3, TERMINATED = 4;

    private final Object lock = new Object();
    private final BlockingQueue<Runnable> queue;
    private final List<Worker> workers = new ArrayList<>();
    private volatile int stage;
    private volatile int coreSize;
    private volatile int maximumSize;
    private volatile long keepAliveNanos;
    private volatile boolean coreTimesOut;
    private volatile ThreadFactory factory;
    private volatile RejectedExecutionHandler handler;
    private int largestSize;
    private long completed;

    public ThreadPoolExecutor(int coreSize, int maximumSize, long keepAlive, TimeUnit unit,
            BlockingQueue<Runnable> queue) {
        this(coreSize, maximumSize, keepAlive, unit, queue, Executors.defaultThreadFactory());
    }

    public ThreadPoolExecutor(int coreSize, int maximumSize, long keepAlive, TimeUnit unit,
            BlockingQueue<Runnable> queue, ThreadFactory factory) {
        this(coreSize, maximumSize, keepAlive, unit, queue, factory, new AbortPolicy());
    }

    public ThreadPoolExecutor(int coreSize, int maximumSize, long keepAlive, TimeUnit unit,
            BlockingQueue<Runnable> queue, RejectedExecutionHandler handler) {
        this(coreSize, maximumSize, keepAlive, unit, queue, Executors.defaultThreadFactory(), handler);
    }

    public ThreadPoolExecutor(int coreSize, int maximumSize, long keepAlive, TimeUnit unit,
            BlockingQueue<Runnable> queue, ThreadFactory factory, RejectedExecutionHandler handler) {
        check(coreSize >= 0 && maximumSize > 0 && maximumSize >= coreSize && keepAlive >= 0);
        this.coreSize = coreSize;
        this.maximumSize = maximumSize;
        this.keepAliveNanos = unit.toNanos(keepAlive);
        this.queue = Objects.requireNonNull(queue);
        this.factory = Objects.requireNonNull(factory);
        this.handler = Objects.requireNonNull(handler);
    }

    private static void check(boolean isValid) {
        if (!isValid) {
            throw new IllegalArgumentException();
        }
    }

    @Override
    public void execute(Runnable task) {
        Objects.requireNonNull(task);
        if (!hire(task, coreSize) && !enqueue(task, 1) && !hire(task, maximumSize)) {
            reject(task);
        }
    }

    final void reject(Runnable task) {
        handler.rejectedExecution(task, this);
    }

    /** Queues a task, and hires a worker if there are fewer than {@code staff}. */
    final boolean enqueue(Runnable task, int staff) {
        // The queue is the user's and may block, so this is done without the lock.
        if (!accepts(task) || !queue.offer(task)) {
            return false;
        }
        if (!accepts(task) && remove(task)) {
            return false;
        }
        hire(null, staff);
        return true;
    }

    boolean accepts(Runnable task) {
        return stage == RUNNING;
    }

    /** Starts a worker, with a first task or null, unless there are {@code limit} already. */
    private boolean hire(Runnable first, int limit) {
        synchronized (lock) {
            boolean isWanted = stage == RUNNING || stage == SHUT_DOWN && first == null && !queue.isEmpty();
            if (!isWanted || workers.size() >= limit) {
                return false;
            }
            Worker worker = new Worker(first);
            worker.thread = factory.newThread(worker);
            if (worker.thread == null) {
                return false;
            }
            worker.thread.start();
            workers.add(worker);
            largestSize = Math.max(largestSize, workers.size());
            return true;
        }
    }

    private final class Worker implements Runnable {
        Thread thread;
        private Runnable task;
        boolean isBusy;

        Worker(Runnable first) {
            task = first;
            isBusy = first != null;
        }

        @Override
        public void run() {
            try {
                while (task != null || fetch()) {
                    perform();
                }
            } finally {
                boolean hasFailed;
                synchronized (lock) {
                    hasFailed = workers.remove(this);
                }
                hire(null, hasFailed ? maximumSize : queue.isEmpty() ? 0 : 1);
                terminateIfDone();
            }
        }

        private void perform() {
            synchronized (lock) {
                isBusy = true;
                // An interrupt that was meant for an idle worker must not reach a task.
                Thread.interrupted();
                if (stage >= STOPPED) {
                    thread.interrupt();
                }
            }
            try {
                beforeExecute(thread, task);
                try {
                    task.run();
                } catch (Throwable thrown) {
                    afterExecute(task, thrown);
                    throw thrown;
                }
                afterExecute(task, null);
            } finally {
                task = null;
                synchronized (lock) {
                    isBusy = false;
                    completed++;
                }
            }
        }

        /** Waits for a task, or leaves the pool. */
        private boolean fetch() {
            boolean hasTimedOut = false;
            while (task == null) {
                boolean isSpare;
                synchronized (lock) {
                    isSpare = coreTimesOut || workers.size() > coreSize;
                    boolean isNeeded = workers.size() == 1 && !queue.isEmpty();
                    boolean isSurplus = workers.size() > maximumSize || isSpare && hasTimedOut;
                    if (isOutOfWork() || isSurplus && !isNeeded) {
                        workers.remove(this);
                        return false;
                    }
                }
                try {
                    task = isSpare ? queue.poll(keepAliveNanos, TimeUnit.NANOSECONDS) : queue.take();
                    hasTimedOut = true;
                } catch (InterruptedException toLookAgain) {
                    hasTimedOut = false;
                }
            }
            return true;
        }
    }

    private boolean isOutOfWork() {
        return stage >= STOPPED || stage == SHUT_DOWN && queue.isEmpty();
    }

    private void interruptWorkers(boolean evenBusy) {
        synchronized (lock) {
            for (Worker worker : workers) {
                if (evenBusy || !worker.isBusy) {
                    worker.thread.interrupt();
                }
            }
        }
    }

    final void terminateIfDone() {
        synchronized (lock) {
            if (stage >= TIDYING || !isOutOfWork()) {
                return;
            }
            if (!workers.isEmpty()) {
                interruptWorkers(false);
                return;
            }
            stage = TIDYING;
            try {
                terminated();
            } finally {
                stage = TERMINATED;
                lock.notifyAll();
            }
        }
    }

    @Override
    public void shutdown() {
        synchronized (lock) {
            stage = Math.max(stage, SHUT_DOWN);
            onShutdown();
        }
        terminateIfDone();
    }

    void onShutdown() {}

    @Override
    public List<Runnable> shutdownNow() {
        List<Runnable> unstarted = new ArrayList<>();
        synchronized (lock) {
            stage = Math.max(stage, STOPPED);
            interruptWorkers(true);
            queue.drainTo(unstarted);
            // A delay queue keeps back what is not due.
            for (Runnable task : queue.toArray(new Runnable[0])) {
                if (queue.remove(task)) {
                    unstarted.add(task);
                }
            }
        }
        terminateIfDone();
        return unstarted;
    }

    @Override
    public boolean isShutdown() {
        return stage != RUNNING;
    }

    final boolean isStopped() {
        return stage >= STOPPED;
    }

    public boolean isTerminating() {
        return stage != RUNNING && stage != TERMINATED;
    }

    @Override
    public boolean isTerminated() {
        return stage == TERMINATED;
    }

    @Override
    public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
        long deadline = unit.deadline(timeout);
        synchronized (lock) {
            while (stage != TERMINATED) {
                if (!Monitor.waitUntil(lock, deadline)) {
                    return false;
                }
            }
            return true;
        }
    }

    protected void beforeExecute(Thread thread, Runnable task) {}

    protected void afterExecute(Runnable task, Throwable thrown) {}

    protected void terminated() {}

    public boolean prestartCoreThread() {
        return hire(null, coreSize);
    }

    public int prestartAllCoreThreads() {
        int count = 0;
        while (hire(null, coreSize)) {
            count++;
        }
        return count;
    }

    public boolean remove(Runnable task) {
        boolean removed = queue.remove(task);
        terminateIfDone();
        return removed;
    }

    public void purge() {
        queue.removeIf(task -> task instanceof Future<?> future && future.isCancelled());
        terminateIfDone();
    }

    public BlockingQueue<Runnable> getQueue() {
        return queue;
    }

    public ThreadFactory getThreadFactory() {
        return factory;
    }

    public void setThreadFactory(ThreadFactory factory) {
        this.factory = Objects.requireNonNull(factory);
    }

    public RejectedExecutionHandler getRejectedExecutionHandler() {
        return handler;
    }

    public void setRejectedExecutionHandler(RejectedExecutionHandler handler) {
        this.handler = Objects.requireNonNull(handler);
    }

    public int getCorePoolSize() {
        return coreSize;
    }

    public void setCorePoolSize(int size) {
        check(size >= 0 && size <= maximumSize);
        coreSize = size;
        interruptWorkers(false);
        int wanted = queue.size();
        while (wanted > 0 && hire(null, size)) {
            wanted--;
        }
    }

    public int getMaximumPoolSize() {
        return maximumSize;
    }

    public void setMaximumPoolSize(int size) {
        check(size > 0 && size >= coreSize);
        maximumSize = size;
        interruptWorkers(false);
    }

    public long getKeepAliveTime(TimeUnit unit) {
        return unit.convert(keepAliveNanos, TimeUnit.NANOSECONDS);
    }

    public void setKeepAliveTime(long time, TimeUnit unit) {
        check(time >= 0);
        setTimeOut(unit.toNanos(time), coreTimesOut);
    }

    public boolean allowsCoreThreadTimeOut() {
        return coreTimesOut;
    }

    public void allowCoreThreadTimeOut(boolean allowed) {
        setTimeOut(keepAliveNanos, allowed);
    }

    private void setTimeOut(long nanos, boolean alsoForCore) {
        if (nanos == 0 && alsoForCore) {
            throw new IllegalArgumentException("Core threads must have nonzero keep alive times");
        }
        keepAliveNanos = nanos;
        coreTimesOut = alsoForCore;
        interruptWorkers(false);
    }

    public int getPoolSize() {
        synchronized (lock) {
            return workers.size();
        }
    }

    public int getLargestPoolSize() {
        synchronized (lock) {
            return largestSize;
        }
    }

    public int getActiveCount() {
        synchronized (lock) {
            int count = 0;
            for (Worker worker : workers) {
                count += worker.isBusy ? 1 : 0;
            }
            return count;
        }
    }

    public long getCompletedTaskCount() {
        synchronized (lock) {
            return completed;
        }
    }

    public long getTaskCount() {
        synchronized (lock) {
            return completed + getActiveCount() + queue.size();
        }
    }

    @Override
    public String toString() {
        String life = stage == RUNNING ? "Running" : stage == TERMINATED ? "Terminated" : "Shutting down";
        return super.toString() + "[" + life + ", pool size = " + getPoolSize() + ", active threads = "
            + getActiveCount() + ", queued tasks = " + queue.size() + ", completed tasks = "
            + getCompletedTaskCount() + "]";
    }

    public static class AbortPolicy implements RejectedExecutionHandler {
        public AbortPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            throw new RejectedExecutionException("Task " + task + " rejected from " + executor);
        }
    }

    public static class CallerRunsPolicy implements RejectedExecutionHandler {
        public CallerRunsPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            if (!executor.isShutdown()) {
                task.run();
            }
        }
    }

    public static class DiscardPolicy implements RejectedExecutionHandler {
        public DiscardPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {}
    }

    public static class DiscardOldestPolicy implements RejectedExecutionHandler {
        public DiscardOldestPolicy() {}

        @Override
        public void rejectedExecution(Runnable task, ThreadPoolExecutor executor) {
            if (!executor.isShutdown()) {
                executor.getQueue().poll();
                executor.execute(task);
            }
        }
    }
}
