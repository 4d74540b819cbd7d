package java.util.concurrent.locks;

/** A lock that readers share, paired with one that a writer holds alone. */
public interface ReadWriteLock {
    Lock readLock();

    Lock writeLock();
}
