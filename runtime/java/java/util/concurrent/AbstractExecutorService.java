package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import tagfree.vm.Clock;

/** Submitting and invoking tasks, in terms of {@code execute}. */
public abstract class AbstractExecutorService implements ExecutorService {
    public AbstractExecutorService() {}

    protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
        return new FutureTask<>(task, result);
    }

    protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
        return new FutureTask<>(task);
    }

    private <T> Future<T> started(RunnableFuture<T> future) {
        execute(future);
        return future;
    }

    @Override
    public Future<?> submit(Runnable task) {
        return started(newTaskFor(Objects.requireNonNull(task), null));
    }

    @Override
    public <T> Future<T> submit(Runnable task, T result) {
        return started(newTaskFor(Objects.requireNonNull(task), result));
    }

    @Override
    public <T> Future<T> submit(Callable<T> task) {
        return started(newTaskFor(Objects.requireNonNull(task)));
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
            throws InterruptedException {
        return invokeAllBefore(Clock.NEVER, tasks);
    }

    @Override
    public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException {
        return invokeAllBefore(unit.deadline(timeout), tasks);
    }

    private <T> List<Future<T>> invokeAllBefore(long deadline, Collection<? extends Callable<T>> tasks)
            throws InterruptedException {
        List<Future<T>> futures = new ArrayList<>();
        try {
            for (Callable<T> task : tasks) {
                futures.add(started(newTaskFor(Objects.requireNonNull(task))));
            }
            for (Future<T> future : futures) {
                try {
                    future.get(timeLeft(deadline), TimeUnit.NANOSECONDS);
                } catch (CancellationException | ExecutionException | TimeoutException keptInTheFuture) {
                    continue;
                }
            }
            return futures;
        } finally {
            cancelAll(futures);
        }
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
            throws InterruptedException, ExecutionException {
        return firstSuccess(Clock.NEVER, tasks).get();
    }

    @Override
    public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        Future<T> first = firstSuccess(unit.deadline(timeout), tasks);
        if (first == null) {
            throw new TimeoutException();
        }
        return first.get();
    }

    private <T> Future<T> firstSuccess(long deadline, Collection<? extends Callable<T>> tasks)
            throws InterruptedException, ExecutionException {
        if (tasks.isEmpty()) {
            throw new IllegalArgumentException();
        }
        CompletionService<T> service = new ExecutorCompletionService<>(this);
        List<Future<T>> futures = new ArrayList<>();
        try {
            for (Callable<T> task : tasks) {
                futures.add(service.submit(task));
            }
            for (int left = futures.size() - 1; ; left--) {
                Future<T> ended = service.poll(timeLeft(deadline), TimeUnit.NANOSECONDS);
                try {
                    if (ended != null) {
                        ended.get();
                    }
                    return ended;
                } catch (ExecutionException | CancellationException failure) {
                    if (left == 0) {
                        throw failure instanceof ExecutionException same
                            ? same
                            : new ExecutionException(failure);
                    }
                }
            }
        } finally {
            cancelAll(futures);
        }
    }

    private static long timeLeft(long deadline) {
        return deadline == Clock.NEVER ? Long.MAX_VALUE : deadline - Clock.now();
    }

    /** From the last, or a thread that is freed would start a task that is about to be cancelled. */
    private static void cancelAll(List<? extends Future<?>> futures) {
        for (int i = futures.size() - 1; i >= 0; i--) {
            futures.get(i).cancel(true);
        }
    }
}
