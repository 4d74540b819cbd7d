package java.util.concurrent;

/** The result of a task that is due later. */
public interface ScheduledFuture<V> extends Delayed, Future<V> {}
