package java.util.concurrent;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import tagfree.vm.Scheduler;

/** The usual kinds of pool. */
public class Executors {
    private static final AtomicInteger POOLS = new AtomicInteger();
    private static final long CACHED_SECONDS = 60;

    private Executors() {}

    public static ExecutorService newFixedThreadPool(int threads) {
        return newFixedThreadPool(threads, defaultThreadFactory());
    }

    public static ExecutorService newFixedThreadPool(int threads, ThreadFactory factory) {
        return new ThreadPoolExecutor(
            threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory);
    }

    public static ExecutorService newSingleThreadExecutor() {
        return newSingleThreadExecutor(defaultThreadFactory());
    }

    public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) {
        return new ServiceView(newFixedThreadPool(1, factory));
    }

    public static ExecutorService newCachedThreadPool() {
        return newCachedThreadPool(defaultThreadFactory());
    }

    public static ExecutorService newCachedThreadPool(ThreadFactory factory) {
        BlockingQueue<Runnable> queue = new SynchronousQueue<>();
        return new ThreadPoolExecutor(0, Integer.MAX_VALUE, CACHED_SECONDS, TimeUnit.SECONDS, queue, factory);
    }

    public static ExecutorService newWorkStealingPool() {
        return newWorkStealingPool(Scheduler.cores());
    }

    public static ExecutorService newWorkStealingPool(int parallelism) {
        return new ForkJoinPool(parallelism, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
    }

    public static ScheduledExecutorService newScheduledThreadPool(int threads) {
        return new ScheduledThreadPoolExecutor(threads);
    }

    public static ScheduledExecutorService newScheduledThreadPool(int threads, ThreadFactory factory) {
        return new ScheduledThreadPoolExecutor(threads, factory);
    }

    public static ScheduledExecutorService newSingleThreadScheduledExecutor() {
        return new ScheduledView(newScheduledThreadPool(1));
    }

    public static ScheduledExecutorService newSingleThreadScheduledExecutor(ThreadFactory factory) {
        return new ScheduledView(newScheduledThreadPool(1, factory));
    }

    public static ExecutorService unconfigurableExecutorService(ExecutorService service) {
        return new ServiceView(service);
    }

    public static ScheduledExecutorService unconfigurableScheduledExecutorService(
            ScheduledExecutorService service) {
        return new ScheduledView(service);
    }

    public static ThreadFactory defaultThreadFactory() {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        String prefix = "pool-" + POOLS.incrementAndGet() + "-thread-";
        AtomicInteger threads = new AtomicInteger();
        return task -> {
            Thread thread = new Thread(group, task, prefix + threads.incrementAndGet());
            thread.setDaemon(false);
            thread.setPriority(Thread.NORM_PRIORITY);
            return thread;
        };
    }

    public static Callable<Object> callable(Runnable task) {
        return callable(task, null);
    }

    public static <T> Callable<T> callable(Runnable task, T result) {
        Objects.requireNonNull(task);
        return () -> {
            task.run();
            return result;
        };
    }

    /** Hides how a service can be configured. */
    private static class ServiceView extends AbstractExecutorService {
        private final ExecutorService service;

        ServiceView(ExecutorService service) {
            this.service = Objects.requireNonNull(service);
        }

        @Override
        public void execute(Runnable task) {
            service.execute(task);
        }

        @Override
        public void shutdown() {
            service.shutdown();
        }

        @Override
        public List<Runnable> shutdownNow() {
            return service.shutdownNow();
        }

        @Override
        public boolean isShutdown() {
            return service.isShutdown();
        }

        @Override
        public boolean isTerminated() {
            return service.isTerminated();
        }

        @Override
        public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
            return service.awaitTermination(timeout, unit);
        }
    }

    private static final class ScheduledView extends ServiceView implements ScheduledExecutorService {
        private final ScheduledExecutorService scheduler;

        ScheduledView(ScheduledExecutorService scheduler) {
            super(scheduler);
            this.scheduler = scheduler;
        }

        @Override
        public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
            return scheduler.schedule(task, delay, unit);
        }

        @Override
        public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
            return scheduler.schedule(task, delay, unit);
        }

        @Override
        public ScheduledFuture<?> scheduleAtFixedRate(Runnable task, long delay, long period, TimeUnit unit) {
            return scheduler.scheduleAtFixedRate(task, delay, period, unit);
        }

        @Override
        public ScheduledFuture<?> scheduleWithFixedDelay(
                Runnable task, long delay, long pause, TimeUnit unit) {
            return scheduler.scheduleWithFixedDelay(task, delay, pause, unit);
        }
    }
}
