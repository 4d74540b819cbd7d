package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;

/** A bounded queue. Waiting threads are woken in order, but even a fair queue lets a newcomer overtake. */
public class ArrayBlockingQueue<E> extends GuardedQueue<E> implements BlockingQueue<E>, Serializable {
    private static final long serialVersionUID = 1;

    public ArrayBlockingQueue(int capacity) {
        super(new Chain<>(), positive(capacity));
    }

    public ArrayBlockingQueue(int capacity, boolean fair) {
        this(capacity);
    }

    public ArrayBlockingQueue(int capacity, boolean fair, Collection<? extends E> initial) {
        this(capacity);
        fill(initial);
    }
}
