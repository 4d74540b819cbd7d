package java.util.concurrent;

import java.util.concurrent.atomic.AtomicLong;
import tagfree.vm.Clock;

/** A pool whose queue holds each task back until it is due. */
public class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
    private static final long KEEP_ALIVE_MILLIS = 10;

    private final AtomicLong serials = new AtomicLong();
    private volatile boolean keepsPeriodicTasks;
    private volatile boolean keepsDelayedTasks = true;
    private volatile boolean removesOnCancel;

    public ScheduledThreadPoolExecutor(int coreSize) {
        this(coreSize, Executors.defaultThreadFactory());
    }

    public ScheduledThreadPoolExecutor(int coreSize, ThreadFactory factory) {
        this(coreSize, factory, new AbortPolicy());
    }

    public ScheduledThreadPoolExecutor(int coreSize, RejectedExecutionHandler handler) {
        this(coreSize, Executors.defaultThreadFactory(), handler);
    }

    public ScheduledThreadPoolExecutor(
            int coreSize, ThreadFactory factory, RejectedExecutionHandler handler) {
        super(coreSize, Integer.MAX_VALUE, KEEP_ALIVE_MILLIS, TimeUnit.MILLISECONDS, newQueue(), factory,
            handler);
    }

    @SuppressWarnings("unchecked")
    private static BlockingQueue<Runnable> newQueue() {
        BlockingQueue<? extends Runnable> queue = new DelayQueue<RunnableScheduledFuture<?>>();
        return (BlockingQueue<Runnable>) queue;
    }

    protected <V> RunnableScheduledFuture<V> decorateTask(Runnable work, RunnableScheduledFuture<V> task) {
        return task;
    }

    protected <V> RunnableScheduledFuture<V> decorateTask(Callable<V> work, RunnableScheduledFuture<V> task) {
        return task;
    }

    @Override
    public <V> ScheduledFuture<V> schedule(Callable<V> work, long delay, TimeUnit unit) {
        Job<V> job = new Job<>(work, unit.toNanos(delay), 0, false);
        return start(job, decorateTask(work, job));
    }

    @Override
    public ScheduledFuture<?> schedule(Runnable work, long delay, TimeUnit unit) {
        Job<Object> job = new Job<>(Executors.callable(work), unit.toNanos(delay), 0, false);
        return start(job, decorateTask(work, job));
    }

    @Override
    public ScheduledFuture<?> scheduleAtFixedRate(Runnable work, long delay, long period, TimeUnit unit) {
        return repeat(work, unit.toNanos(delay), unit.toNanos(period), true);
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable work, long delay, long pause, TimeUnit unit) {
        return repeat(work, unit.toNanos(delay), unit.toNanos(pause), false);
    }

    private ScheduledFuture<?> repeat(Runnable work, long delay, long period, boolean atFixedRate) {
        if (period <= 0) {
            throw new IllegalArgumentException();
        }
        Job<Object> job = new Job<>(Executors.callable(work), delay, period, atFixedRate);
        return start(job, decorateTask(work, job));
    }

    private <V> ScheduledFuture<V> start(Job<V> job, RunnableScheduledFuture<V> decorated) {
        job.queued = decorated;
        if (isShutdown() || !enqueue(decorated)) {
            reject(decorated);
        }
        return decorated;
    }

    private boolean enqueue(Runnable task) {
        return enqueue(task, Math.max(getCorePoolSize(), 1));
    }

    @Override
    public void execute(Runnable work) {
        schedule(work, 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public Future<?> submit(Runnable work) {
        return schedule(work, 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> Future<T> submit(Runnable work, T result) {
        return schedule(Executors.callable(work, result), 0, TimeUnit.NANOSECONDS);
    }

    @Override
    public <T> Future<T> submit(Callable<T> work) {
        return schedule(work, 0, TimeUnit.NANOSECONDS);
    }

    @Override
    final boolean accepts(Runnable task) {
        if (!isShutdown() || isStopped()) {
            return !isStopped();
        }
        RunnableScheduledFuture<?> job = (RunnableScheduledFuture<?>) task;
        if (job.isPeriodic()) {
            return keepsPeriodicTasks;
        }
        return keepsDelayedTasks || job.getDelay(TimeUnit.NANOSECONDS) <= 0;
    }

    @Override
    final void onShutdown() {
        for (Runnable task : getQueue().toArray(new Runnable[0])) {
            Future<?> future = (Future<?>) task;
            if ((future.isCancelled() || !accepts(task)) && getQueue().remove(task)) {
                future.cancel(false);
            }
        }
    }

    private void applyPolicies() {
        if (isShutdown()) {
            onShutdown();
            terminateIfDone();
        }
    }

    public boolean getContinueExistingPeriodicTasksAfterShutdownPolicy() {
        return keepsPeriodicTasks;
    }

    public void setContinueExistingPeriodicTasksAfterShutdownPolicy(boolean value) {
        keepsPeriodicTasks = value;
        applyPolicies();
    }

    public boolean getExecuteExistingDelayedTasksAfterShutdownPolicy() {
        return keepsDelayedTasks;
    }

    public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean value) {
        keepsDelayedTasks = value;
        applyPolicies();
    }

    public boolean getRemoveOnCancelPolicy() {
        return removesOnCancel;
    }

    public void setRemoveOnCancelPolicy(boolean value) {
        removesOnCancel = value;
    }

    private final class Job<V> extends FutureTask<V> implements RunnableScheduledFuture<V> {
        /** Orders jobs that are due at the same time. */
        private final long serial = serials.getAndIncrement();
        private final long period;
        private final boolean atFixedRate;
        private volatile long due;

        /** This job as it stands in the queue. */
        RunnableScheduledFuture<V> queued;

        Job(Callable<V> work, long delay, long period, boolean atFixedRate) {
            super(work);
            this.due = Clock.after(Math.max(delay, 0));
            this.period = period;
            this.atFixedRate = atFixedRate;
        }

        @Override
        public boolean isPeriodic() {
            return period != 0;
        }

        @Override
        public long getDelay(TimeUnit unit) {
            return unit.convert(due - Clock.now(), TimeUnit.NANOSECONDS);
        }

        @Override
        public int compareTo(Delayed other) {
            if (other instanceof Job<?> job) {
                return due != job.due ? Long.compare(due, job.due) : Long.compare(serial, job.serial);
            }
            return Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
        }

        @Override
        public boolean cancel(boolean mayInterrupt) {
            boolean cancelled = super.cancel(mayInterrupt);
            if (cancelled && removesOnCancel) {
                remove(queued);
            }
            return cancelled;
        }

        @Override
        public void run() {
            if (!accepts(this)) {
                cancel(false);
            } else if (!isPeriodic()) {
                super.run();
            } else if (runAndReset()) {
                due = atFixedRate ? due + Math.min(period, Clock.NEVER - due) : Clock.after(period);
                if (!enqueue(queued)) {
                    cancel(false);
                }
            }
        }
    }
}
