package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** An unbounded deque for many threads. */
public class ConcurrentLinkedDeque<E> extends GuardedDeque<E> implements Serializable {
    private static final long serialVersionUID = 1;

    public ConcurrentLinkedDeque() {
        super(Integer.MAX_VALUE);
    }

    public ConcurrentLinkedDeque(Collection<? extends E> initial) {
        this();
        fill(initial);
    }
}
