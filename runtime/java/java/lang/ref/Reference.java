package java.lang.ref;

/** A reference that the collectors treat as strong: only the program clears or enqueues it. */
public abstract class Reference<T> {
    private T referent;

    /** Null once the reference has been enqueued. */
    private ReferenceQueue<? super T> queue;
    boolean waiting;

    Reference(T referent, ReferenceQueue<? super T> queue) {
        this.referent = referent;
        this.queue = queue;
    }

    public T get() {
        return referent;
    }

    public final boolean refersTo(T object) {
        return referent == object;
    }

    public void clear() {
        referent = null;
    }

    @Deprecated
    public boolean isEnqueued() {
        return waiting;
    }

    public boolean enqueue() {
        ReferenceQueue<? super T> target;
        synchronized (this) {
            referent = null;
            target = queue;
            queue = null;
        }
        if (target != null) {
            target.add(this);
        }
        return target != null;
    }

    /** Nothing is finalized, so there is nothing to hold off. */
    public static void reachabilityFence(Object object) {}
}
