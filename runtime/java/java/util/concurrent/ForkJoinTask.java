package java.util.concurrent;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import tagfree.vm.Clock;

/** A task of a {@link ForkJoinPool}. Joining one that no thread has taken yet runs it on the spot. */
public abstract class ForkJoinTask<V> implements Future<V>, Serializable {
    private static final long serialVersionUID = 1;

    private transient Object lock = new Object();
    private Throwable failure;
    private boolean cancelled;
    private short tag;

    /** Written after the outcome. */
    private volatile boolean ended;

    public ForkJoinTask() {}

    public abstract V getRawResult();

    protected abstract void setRawResult(V value);

    protected abstract boolean exec();

    final void perform() {
        try {
            if (!ended && exec()) {
                quietlyComplete();
            }
        } catch (Throwable thrown) {
            fail(thrown);
        }
    }

    void fail(Throwable thrown) {
        end(thrown, false);
    }

    final boolean end(Throwable thrown, boolean cancels) {
        synchronized (lock) {
            if (ended) {
                return false;
            }
            failure = thrown;
            cancelled = cancels;
            ended = true;
            lock.notifyAll();
            return true;
        }
    }

    public final ForkJoinTask<V> fork() {
        return ForkJoinPool.ofThread().push(this);
    }

    public boolean tryUnfork() {
        ArrayDeque<ForkJoinTask<?>> queue = ForkJoinPool.ofThread().ownQueue();
        synchronized (queue) {
            for (Iterator<ForkJoinTask<?>> newest = queue.descendingIterator(); newest.hasNext();) {
                if (newest.next() == this) {
                    newest.remove();
                    return true;
                }
            }
            return false;
        }
    }

    public final void quietlyJoin() {
        if (!ended && tryUnfork()) {
            perform();
        }
        if (!ended) {
            ForkJoinPool.awaitManagedUninterruptibly(lock, this::isDone);
        }
    }

    public final void quietlyInvoke() {
        perform();
        quietlyJoin();
    }

    public final V join() {
        quietlyJoin();
        if (isCompletedAbnormally()) {
            throw ForkJoinTask.<RuntimeException>unchecked(getException());
        }
        return getRawResult();
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> T unchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }

    public final V invoke() {
        perform();
        return join();
    }

    public static void invokeAll(ForkJoinTask<?> first, ForkJoinTask<?> second) {
        second.fork();
        first.invoke();
        second.join();
    }

    public static void invokeAll(ForkJoinTask<?>... tasks) {
        for (int i = tasks.length - 1; i > 0; i--) {
            tasks[i].fork();
        }
        if (tasks.length > 0) {
            tasks[0].perform();
        }
        for (ForkJoinTask<?> task : tasks) {
            task.join();
        }
    }

    public static <T extends ForkJoinTask<?>> Collection<T> invokeAll(Collection<T> tasks) {
        invokeAll(tasks.toArray(new ForkJoinTask<?>[0]));
        return tasks;
    }

    @Override
    public final V get() throws InterruptedException, ExecutionException {
        if (inForkJoinPool() && tryUnfork()) {
            perform();
        }
        ForkJoinPool.awaitManaged(lock, this::isDone, Clock.NEVER);
        return checkedResult();
    }

    @Override
    public final V get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        if (!ForkJoinPool.awaitManaged(lock, this::isDone, unit.deadline(timeout))) {
            throw new TimeoutException();
        }
        return checkedResult();
    }

    private V checkedResult() throws ExecutionException {
        if (failure != null) {
            throw new ExecutionException(failure);
        }
        return join();
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        return end(null, true) || isCancelled();
    }

    public void complete(V value) {
        setRawResult(value);
        quietlyComplete();
    }

    public void completeExceptionally(Throwable thrown) {
        boolean isUnchecked = thrown instanceof RuntimeException || thrown instanceof Error;
        fail(isUnchecked ? thrown : new RuntimeException(thrown));
    }

    public final void quietlyComplete() {
        end(null, false);
    }

    public void reinitialize() {
        failure = null;
        cancelled = false;
        ended = false;
    }

    @Override
    public final boolean isDone() {
        return ended;
    }

    @Override
    public final boolean isCancelled() {
        return ended && cancelled;
    }

    public final boolean isCompletedAbnormally() {
        return ended && (cancelled || failure != null);
    }

    public final boolean isCompletedNormally() {
        return ended && !isCompletedAbnormally();
    }

    public final Throwable getException() {
        return isCancelled() ? new CancellationException() : failure;
    }

    public final short getForkJoinTaskTag() {
        synchronized (lock) {
            return tag;
        }
    }

    public final short setForkJoinTaskTag(short update) {
        synchronized (lock) {
            short old = tag;
            tag = update;
            return old;
        }
    }

    public final boolean compareAndSetForkJoinTaskTag(short expected, short update) {
        synchronized (lock) {
            return tag == expected && setForkJoinTaskTag(update) == expected;
        }
    }

    public static boolean inForkJoinPool() {
        return Thread.currentThread() instanceof ForkJoinWorkerThread;
    }

    public static ForkJoinPool getPool() {
        return inForkJoinPool() ? ForkJoinPool.ofThread() : null;
    }

    public static int getQueuedTaskCount() {
        return ForkJoinPool.sizeOf(ForkJoinPool.ofThread().ownQueue());
    }

    public static int getSurplusQueuedTaskCount() {
        return inForkJoinPool() ? getQueuedTaskCount() : 0;
    }

    protected static ForkJoinTask<?> pollNextLocalTask() {
        return inForkJoinPool() ? getPool().pollOwn() : null;
    }

    protected static ForkJoinTask<?> pollTask() {
        ForkJoinTask<?> task = pollNextLocalTask();
        return task == null && inForkJoinPool() ? getPool().steal() : task;
    }

    /** A worker runs tasks until none is queued. Another thread waits for the common pool. */
    public static void helpQuiesce() {
        for (ForkJoinTask<?> task = pollTask(); task != null; task = pollTask()) {
            task.perform();
        }
        if (!inForkJoinPool()) {
            ForkJoinPool.commonPool().awaitQuiescence(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        }
    }

    public static ForkJoinTask<?> adapt(Runnable work) {
        return adapt(work, null);
    }

    public static <T> ForkJoinTask<T> adapt(Runnable work, T result) {
        return new Adapter<>(Executors.callable(work, result));
    }

    public static <T> ForkJoinTask<T> adapt(Callable<? extends T> work) {
        return new Adapter<>(work);
    }

    static final class Adapter<T> extends ForkJoinTask<T> implements RunnableFuture<T> {
        private static final long serialVersionUID = 1;

        private final transient Callable<? extends T> work;
        private transient T result;

        Adapter(Callable<? extends T> work) {
            this.work = Objects.requireNonNull(work);
        }

        @Override
        public T getRawResult() {
            return result;
        }

        @Override
        protected void setRawResult(T value) {
            result = value;
        }

        @Override
        protected boolean exec() {
            try {
                result = work.call();
                return true;
            } catch (Exception thrown) {
                throw thrown instanceof RuntimeException same ? same : new RuntimeException(thrown);
            }
        }

        @Override
        public void run() {
            invoke();
        }
    }
}
