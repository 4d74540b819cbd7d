package java.util.concurrent;

/** Deals with a task that a pool cannot take. */
public interface RejectedExecutionHandler {
    void rejectedExecution(Runnable task, ThreadPoolExecutor executor);
}
