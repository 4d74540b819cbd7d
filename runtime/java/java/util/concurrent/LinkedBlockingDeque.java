package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import tagfree.vm.Clock;

/** A deque that may be bounded. */
public class LinkedBlockingDeque<E> extends GuardedDeque<E> implements BlockingDeque<E>, Serializable {
    private static final long serialVersionUID = 1;

    public LinkedBlockingDeque() {
        this(Integer.MAX_VALUE);
    }

    public LinkedBlockingDeque(int capacity) {
        super(positive(capacity));
    }

    public LinkedBlockingDeque(Collection<? extends E> initial) {
        this();
        fill(initial);
    }

    @Override
    public void putFirst(E element) throws InterruptedException {
        insertBefore(Clock.NEVER, element, true);
    }

    @Override
    public void putLast(E element) throws InterruptedException {
        insertBefore(Clock.NEVER, element, false);
    }

    @Override
    public boolean offerFirst(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return insertBefore(unit.deadline(timeout), element, true);
    }

    @Override
    public boolean offerLast(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return insertBefore(unit.deadline(timeout), element, false);
    }

    @Override
    public E takeFirst() throws InterruptedException {
        return extractBefore(Clock.NEVER, true);
    }

    @Override
    public E takeLast() throws InterruptedException {
        return extractBefore(Clock.NEVER, false);
    }

    @Override
    public E pollFirst(long timeout, TimeUnit unit) throws InterruptedException {
        return extractBefore(unit.deadline(timeout), true);
    }

    @Override
    public E pollLast(long timeout, TimeUnit unit) throws InterruptedException {
        return extractBefore(unit.deadline(timeout), false);
    }
}
