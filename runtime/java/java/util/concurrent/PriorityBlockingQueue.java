package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** An unbounded blocking heap. */
public class PriorityBlockingQueue<E> extends GuardedQueue<E> implements BlockingQueue<E>, Serializable {
    private static final long serialVersionUID = 1;

    public PriorityBlockingQueue() {
        super(new PriorityQueue<>(), Integer.MAX_VALUE);
    }

    public PriorityBlockingQueue(int initialCapacity) {
        this(initialCapacity, null);
    }

    public PriorityBlockingQueue(int initialCapacity, Comparator<? super E> comparator) {
        super(new PriorityQueue<>(initialCapacity, comparator), Integer.MAX_VALUE);
    }

    public PriorityBlockingQueue(Collection<? extends E> initial) {
        super(heapOf(initial), Integer.MAX_VALUE);
    }

    private static <E> Queue<E> heapOf(Collection<? extends E> initial) {
        if (initial instanceof PriorityBlockingQueue<? extends E> other) {
            synchronized (other.lock) {
                return new PriorityQueue<>(other.elements);
            }
        }
        return new PriorityQueue<>(initial);
    }

    public Comparator<? super E> comparator() {
        return ((PriorityQueue<E>) elements).comparator();
    }

    @Override
    final boolean isUnbounded() {
        return true;
    }
}
