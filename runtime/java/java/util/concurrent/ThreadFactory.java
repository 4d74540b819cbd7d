package java.util.concurrent;

/** Makes threads for a pool. */
public interface ThreadFactory {
    Thread newThread(Runnable task);
}
