package java.util.concurrent;

import java.util.Objects;

/** Runs tasks on an executor, and queues their futures as they end. */
public class ExecutorCompletionService<V> implements CompletionService<V> {
    private final Executor executor;
    private final BlockingQueue<Future<V>> ended;

    public ExecutorCompletionService(Executor executor) {
        this(executor, new LinkedBlockingQueue<>());
    }

    public ExecutorCompletionService(Executor executor, BlockingQueue<Future<V>> ended) {
        this.executor = Objects.requireNonNull(executor);
        this.ended = Objects.requireNonNull(ended);
    }

    @Override
    public Future<V> submit(Callable<V> task) {
        RunnableFuture<V> future =
            executor instanceof AbstractExecutorService own ? own.newTaskFor(task) : new FutureTask<>(task);
        executor.execute(new FutureTask<Void>(future, null) {
            @Override
            protected void done() {
                ended.add(future);
            }
        });
        return future;
    }

    @Override
    public Future<V> submit(Runnable task, V result) {
        return submit(Executors.callable(task, result));
    }

    @Override
    public Future<V> take() throws InterruptedException {
        return ended.take();
    }

    @Override
    public Future<V> poll() {
        return ended.poll();
    }

    @Override
    public Future<V> poll(long timeout, TimeUnit unit) throws InterruptedException {
        return ended.poll(timeout, unit);
    }
}
