package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** An unbounded queue for many threads. */
public class ConcurrentLinkedQueue<E> extends GuardedQueue<E> implements Serializable {
    private static final long serialVersionUID = 1;

    public ConcurrentLinkedQueue() {
        super(new Chain<>(), Integer.MAX_VALUE);
    }

    public ConcurrentLinkedQueue(Collection<? extends E> initial) {
        this();
        fill(initial);
    }
}
