package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** A queue that may be bounded. */
public class LinkedBlockingQueue<E> extends GuardedQueue<E> implements BlockingQueue<E>, Serializable {
    private static final long serialVersionUID = 1;

    public LinkedBlockingQueue() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingQueue(int capacity) {
        super(new Chain<>(), positive(capacity));
    }

    public LinkedBlockingQueue(Collection<? extends E> initial) {
        this();
        fill(initial);
    }
}
