package java.util.concurrent;

import java.util.ArrayDeque;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import tagfree.vm.Clock;

/**
 * A future that is completed by hand or by the stages before it. What follows a future is kept on a stack,
 * so the stage that was added last runs first.
 */
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
    public interface AsynchronousCompletionTask {}

    private record Outcome<T>(T value, Throwable failure) {}

    /** Something to do when a future is complete. It gives the future that it completed in turn, or null. */
    private record Follower(Supplier<CompletableFuture<?>> step, Follower below) {}

    private final Object lock = new Object();
    private volatile Outcome<T> outcome;
    private Follower followers;

    public CompletableFuture() {}

    public static <U> CompletableFuture<U> completedFuture(U value) {
        CompletableFuture<U> future = new CompletableFuture<>();
        future.complete(value);
        return future;
    }

    public static <U> CompletableFuture<U> failedFuture(Throwable failure) {
        CompletableFuture<U> future = new CompletableFuture<>();
        future.completeExceptionally(failure);
        return future;
    }

    public static <U> CompletionStage<U> completedStage(U value) {
        return completedFuture(value);
    }

    public static <U> CompletionStage<U> failedStage(Throwable failure) {
        return failedFuture(failure);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) {
        return new CompletableFuture<U>().completeAsync(supplier);
    }

    public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
        return new CompletableFuture<U>().completeAsync(supplier, executor);
    }

    public static CompletableFuture<Void> runAsync(Runnable action) {
        return runAsync(action, ForkJoinPool.commonPool());
    }

    public static CompletableFuture<Void> runAsync(Runnable action, Executor executor) {
        Function<Object, Void> function = running(action);
        return supplyAsync(() -> function.apply(null), executor);
    }

    public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
        CompletableFuture<Void> all = completedFuture(null);
        for (CompletableFuture<?> future : futures) {
            all = all.both(future);
        }
        return all;
    }

    public static CompletableFuture<Object> anyOf(CompletableFuture<?>... futures) {
        CompletableFuture<Object> any = new CompletableFuture<>();
        for (CompletableFuture<?> future : futures) {
            future.relayTo(any);
        }
        return any;
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit) {
        return delayedExecutor(delay, unit, ForkJoinPool.commonPool());
    }

    public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
        Objects.requireNonNull(unit);
        Objects.requireNonNull(executor);
        return task -> Delays.SCHEDULER.schedule(() -> executor.execute(task), delay, unit);
    }

    public <U> CompletableFuture<U> newIncompleteFuture() {
        return new CompletableFuture<>();
    }

    public Executor defaultExecutor() {
        return ForkJoinPool.commonPool();
    }

    /** Sets the outcome but runs no follower. Gives this future, or null if it was complete. */
    private CompletableFuture<T> settle(T value, Throwable failure) {
        synchronized (lock) {
            if (outcome != null) {
                return null;
            }
            outcome = new Outcome<>(value, failure);
            lock.notifyAll();
            return this;
        }
    }

    private CompletableFuture<T> fail(Throwable failure) {
        return settle(
            null, failure instanceof CompletionException ? failure : new CompletionException(failure));
    }

    private CompletableFuture<T> settleBy(Supplier<? extends T> supplier) {
        try {
            return outcome != null ? null : settle(supplier.get(), null);
        } catch (Throwable failure) {
            return fail(failure);
        }
    }

    /** Runs all that follows a future, if it is not null. A long chain of stages needs no deep stack. */
    private static boolean propagate(CompletableFuture<?> settled) {
        ArrayDeque<CompletableFuture<?>> open = new ArrayDeque<>();
        for (CompletableFuture<?> next = settled; next != null || !open.isEmpty();) {
            if (next != null) {
                open.push(next);
            }
            Follower follower = open.peek().takeFollower();
            if (follower == null) {
                open.pop();
            }
            next = follower == null ? null : follower.step.get();
        }
        return settled != null;
    }

    private Follower takeFollower() {
        synchronized (lock) {
            Follower top = followers;
            followers = top == null ? null : top.below;
            return top;
        }
    }

    private void follow(Supplier<CompletableFuture<?>> step) {
        synchronized (lock) {
            if (outcome == null) {
                followers = new Follower(step, followers);
                return;
            }
        }
        propagate(step.get());
    }

    /** Completes this future by a supplier: at once if there is no executor. */
    private CompletableFuture<T> settleOn(Executor executor, Supplier<? extends T> supplier) {
        if (executor == null) {
            return settleBy(supplier);
        }
        try {
            executor.execute(() -> propagate(settleBy(supplier)));
            return null;
        } catch (Throwable refusal) {
            return fail(refusal);
        }
    }

    private void relayTo(CompletableFuture<? super T> target) {
        follow(() -> outcome.failure != null
            ? target.fail(outcome.failure)
            : target.settle(outcome.value, null));
    }

    private <U> CompletableFuture<U> map(Function<? super T, ? extends U> function, Executor executor) {
        CompletableFuture<U> next = newIncompleteFuture();
        follow(() -> outcome.failure != null
            ? next.fail(outcome.failure)
            : next.settleOn(executor, () -> function.apply(outcome.value)));
        return next;
    }

    private <U> CompletableFuture<U> always(BiFunction<? super T, Throwable, ? extends U> function,
            Executor executor) {
        CompletableFuture<U> next = newIncompleteFuture();
        follow(() -> next.settleOn(executor, () -> function.apply(outcome.value, outcome.failure)));
        return next;
    }

    private CompletableFuture<T> observe(BiConsumer<? super T, ? super Throwable> action, Executor executor) {
        return always((value, failure) -> {
            try {
                action.accept(value, failure);
            } catch (Throwable own) {
                if (failure == null) {
                    throw own;
                }
                if (own != failure) {
                    failure.addSuppressed(own);
                }
            }
            if (failure != null) {
                throw failure instanceof CompletionException same ? same : new CompletionException(failure);
            }
            return value;
        }, executor);
    }

    private CompletableFuture<T> recover(Function<Throwable, ? extends T> function, Executor executor) {
        return always((value, failure) -> failure == null ? value : function.apply(failure), executor);
    }

    private CompletableFuture<T> recoverWith(Function<Throwable, ? extends CompletionStage<T>> function,
            Executor executor) {
        return flatten(
            always((value, failure) -> failure == null ? this : function.apply(failure), executor));
    }

    private <U> CompletableFuture<U> flatten(CompletableFuture<? extends CompletionStage<U>> outer) {
        CompletableFuture<U> next = newIncompleteFuture();
        outer.follow(() -> {
            CompletionStage<U> inner = outer.outcome.value;
            if (inner == null) {
                Throwable failure = outer.outcome.failure;
                return next.fail(failure != null ? failure : new NullPointerException());
            }
            CompletableFuture<U> future = inner.toCompletableFuture();
            if (future.outcome == null) {
                future.relayTo(next);
                return null;
            }
            Outcome<U> known = future.outcome;
            return known.failure != null ? next.fail(known.failure) : next.settle(known.value, null);
        });
        return next;
    }

    private CompletableFuture<Void> both(CompletionStage<?> stage) {
        CompletableFuture<?> other = stage.toCompletableFuture();
        CompletableFuture<Void> next = newIncompleteFuture();
        Supplier<CompletableFuture<?>> step = () -> {
            if (outcome == null || other.outcome == null) {
                return null;
            }
            Throwable failure = outcome.failure != null ? outcome.failure : other.outcome.failure;
            return failure != null ? next.fail(failure) : next.settle(null, null);
        };
        follow(step);
        other.follow(step);
        return next;
    }

    private <U, V> CompletableFuture<V> combine(CompletionStage<? extends U> stage,
            BiFunction<? super T, ? super U, ? extends V> function, Executor executor) {
        CompletableFuture<? extends U> other = stage.toCompletableFuture();
        return both(other).map(unused -> function.apply(outcome.value, other.outcome.value), executor);
    }

    /** {@code U} must be a supertype of {@code T}, which Java cannot say. */
    @SuppressWarnings("unchecked")
    private <U> CompletableFuture<U> either(CompletionStage<? extends U> other) {
        CompletableFuture<U> first = newIncompleteFuture();
        relayTo((CompletableFuture<T>) first);
        other.toCompletableFuture().relayTo(first);
        return first;
    }

    private static Executor screen(Executor executor) {
        return Objects.requireNonNull(executor);
    }

    private static Function<Object, Void> running(Runnable action) {
        Objects.requireNonNull(action);
        return accepting(unused -> action.run());
    }

    private static <T> Function<T, Void> accepting(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return value -> {
            action.accept(value);
            return null;
        };
    }

    private static <T, U> BiFunction<T, U, Void> acceptingBoth(BiConsumer<? super T, ? super U> action) {
        Objects.requireNonNull(action);
        return (left, right) -> {
            action.accept(left, right);
            return null;
        };
    }

    public boolean complete(T value) {
        return propagate(settle(value, null));
    }

    public boolean completeExceptionally(Throwable failure) {
        return propagate(settle(null, Objects.requireNonNull(failure)));
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier) {
        return completeAsync(supplier, defaultExecutor());
    }

    public CompletableFuture<T> completeAsync(Supplier<? extends T> supplier, Executor executor) {
        Objects.requireNonNull(supplier);
        executor.execute(() -> propagate(settleBy(supplier)));
        return this;
    }

    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
        return unlessDone(() -> completeExceptionally(new TimeoutException()), timeout, unit);
    }

    public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
        return unlessDone(() -> complete(value), timeout, unit);
    }

    private CompletableFuture<T> unlessDone(Runnable action, long timeout, TimeUnit unit) {
        Future<?> alarm = Delays.SCHEDULER.schedule(action, timeout, unit);
        always((value, failure) -> alarm.cancel(false), null);
        return this;
    }

    public void obtrudeValue(T value) {
        outcome = settle(value, null) != null ? outcome : new Outcome<>(value, null);
        propagate(this);
    }

    public void obtrudeException(Throwable failure) {
        outcome =
            settle(null, Objects.requireNonNull(failure)) != null ? outcome : new Outcome<>(null, failure);
        propagate(this);
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        return outcome == null && propagate(settle(null, new CancellationException())) || isCancelled();
    }

    @Override
    public boolean isCancelled() {
        return outcome != null && outcome.failure instanceof CancellationException;
    }

    public boolean isCompletedExceptionally() {
        return outcome != null && outcome.failure != null;
    }

    @Override
    public boolean isDone() {
        return outcome != null;
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
        awaitBefore(Clock.NEVER);
        return checkedResult();
    }

    @Override
    public T get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        if (!awaitBefore(unit.deadline(timeout))) {
            throw new TimeoutException();
        }
        return checkedResult();
    }

    private boolean awaitBefore(long deadline) throws InterruptedException {
        return ForkJoinPool.awaitManaged(lock, () -> outcome != null, deadline);
    }

    private T checkedResult() throws ExecutionException {
        Throwable failure = outcome.failure;
        if (failure == null || failure instanceof CancellationException) {
            return join();
        }
        boolean isWrapped = failure instanceof CompletionException && failure.getCause() != null;
        throw new ExecutionException(isWrapped ? failure.getCause() : failure);
    }

    public T join() {
        ForkJoinPool.awaitManagedUninterruptibly(lock, () -> outcome != null);
        Throwable failure = outcome.failure;
        if (failure instanceof CancellationException || failure instanceof CompletionException) {
            throw (RuntimeException) failure;
        }
        if (failure != null) {
            throw new CompletionException(failure);
        }
        return outcome.value;
    }

    public T getNow(T fallback) {
        return outcome == null ? fallback : join();
    }

    public int getNumberOfDependents() {
        synchronized (lock) {
            int count = 0;
            for (Follower follower = followers; follower != null; follower = follower.below) {
                count++;
            }
            return count;
        }
    }

    public CompletableFuture<T> copy() {
        return map(value -> value, null);
    }

    public CompletionStage<T> minimalCompletionStage() {
        return copy();
    }

    @Override
    public CompletableFuture<T> toCompletableFuture() {
        return this;
    }

    @Override
    public String toString() {
        if (outcome == null) {
            int count = getNumberOfDependents();
            return super.toString() + "[Not completed" + (count == 0 ? "]" : ", " + count + " dependents]");
        }
        return super.toString() + FutureTask.describe(outcome.failure);
    }

    @Override
    public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
        return map(Objects.requireNonNull(function), null);
    }

    @Override
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function) {
        return map(Objects.requireNonNull(function), defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<U> thenApplyAsync(Function<? super T, ? extends U> function,
            Executor executor) {
        return map(Objects.requireNonNull(function), screen(executor));
    }

    @Override
    public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
        return map(accepting(action), null);
    }

    @Override
    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action) {
        return map(accepting(action), defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor) {
        return map(accepting(action), screen(executor));
    }

    @Override
    public CompletableFuture<Void> thenRun(Runnable action) {
        return map(running(action), null);
    }

    @Override
    public CompletableFuture<Void> thenRunAsync(Runnable action) {
        return map(running(action), defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> thenRunAsync(Runnable action, Executor executor) {
        return map(running(action), screen(executor));
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombine(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function) {
        return combine(other, Objects.requireNonNull(function), null);
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function) {
        return combine(other, Objects.requireNonNull(function), defaultExecutor());
    }

    @Override
    public <U, V> CompletableFuture<V> thenCombineAsync(CompletionStage<? extends U> other,
            BiFunction<? super T, ? super U, ? extends V> function, Executor executor) {
        return combine(other, Objects.requireNonNull(function), screen(executor));
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBoth(CompletionStage<? extends U> other,
            BiConsumer<? super T, ? super U> action) {
        return combine(other, acceptingBoth(action), null);
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBothAsync(CompletionStage<? extends U> other,
            BiConsumer<? super T, ? super U> action) {
        return combine(other, acceptingBoth(action), defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<Void> thenAcceptBothAsync(CompletionStage<? extends U> other,
            BiConsumer<? super T, ? super U> action, Executor executor) {
        return combine(other, acceptingBoth(action), screen(executor));
    }

    @Override
    public CompletableFuture<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
        return both(other).map(running(action), null);
    }

    @Override
    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
        return both(other).map(running(action), defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action,
            Executor executor) {
        return both(other).map(running(action), screen(executor));
    }

    @Override
    public <U> CompletableFuture<U> applyToEither(CompletionStage<? extends T> other,
            Function<? super T, U> function) {
        return this.<T>either(other).map(Objects.requireNonNull(function), null);
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(CompletionStage<? extends T> other,
            Function<? super T, U> function) {
        return this.<T>either(other).map(Objects.requireNonNull(function), defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<U> applyToEitherAsync(CompletionStage<? extends T> other,
            Function<? super T, U> function, Executor executor) {
        return this.<T>either(other).map(Objects.requireNonNull(function), screen(executor));
    }

    @Override
    public CompletableFuture<Void> acceptEither(CompletionStage<? extends T> other,
            Consumer<? super T> action) {
        return this.<T>either(other).map(accepting(action), null);
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other,
            Consumer<? super T> action) {
        return this.<T>either(other).map(accepting(action), defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> acceptEitherAsync(CompletionStage<? extends T> other,
            Consumer<? super T> action, Executor executor) {
        return this.<T>either(other).map(accepting(action), screen(executor));
    }

    @Override
    public CompletableFuture<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
        return either(other).map(running(action), null);
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action) {
        return either(other).map(running(action), defaultExecutor());
    }

    @Override
    public CompletableFuture<Void> runAfterEitherAsync(CompletionStage<?> other, Runnable action,
            Executor executor) {
        return either(other).map(running(action), screen(executor));
    }

    @Override
    public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> function) {
        return flatten(map(Objects.requireNonNull(function), null));
    }

    @Override
    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function) {
        return flatten(map(Objects.requireNonNull(function), defaultExecutor()));
    }

    @Override
    public <U> CompletableFuture<U> thenComposeAsync(
            Function<? super T, ? extends CompletionStage<U>> function,
            Executor executor) {
        return flatten(map(Objects.requireNonNull(function), screen(executor)));
    }

    @Override
    public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
        return always(Objects.requireNonNull(function), null);
    }

    @Override
    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function) {
        return always(Objects.requireNonNull(function), defaultExecutor());
    }

    @Override
    public <U> CompletableFuture<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function,
            Executor executor) {
        return always(Objects.requireNonNull(function), screen(executor));
    }

    @Override
    public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
        return observe(Objects.requireNonNull(action), null);
    }

    @Override
    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action) {
        return observe(Objects.requireNonNull(action), defaultExecutor());
    }

    @Override
    public CompletableFuture<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action,
            Executor executor) {
        return observe(Objects.requireNonNull(action), screen(executor));
    }

    @Override
    public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
        return recover(Objects.requireNonNull(function), null);
    }

    @Override
    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
        return recover(Objects.requireNonNull(function), defaultExecutor());
    }

    @Override
    public CompletableFuture<T> exceptionallyAsync(Function<Throwable, ? extends T> function,
            Executor executor) {
        return recover(Objects.requireNonNull(function), screen(executor));
    }

    @Override
    public CompletableFuture<T> exceptionallyCompose(
            Function<Throwable, ? extends CompletionStage<T>> function) {
        return recoverWith(Objects.requireNonNull(function), null);
    }

    @Override
    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function) {
        return recoverWith(Objects.requireNonNull(function), defaultExecutor());
    }

    @Override
    public CompletableFuture<T> exceptionallyComposeAsync(
            Function<Throwable, ? extends CompletionStage<T>> function,
            Executor executor) {
        return recoverWith(Objects.requireNonNull(function), screen(executor));
    }

    private static final class Delays {
        static final ScheduledThreadPoolExecutor SCHEDULER = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "CompletableFutureDelayScheduler");
            thread.setDaemon(true);
            return thread;
        });

        static {
            SCHEDULER.setRemoveOnCancelPolicy(true);
        }
    }
}
