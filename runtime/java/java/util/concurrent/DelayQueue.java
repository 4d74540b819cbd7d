package java.util.concurrent;

import java.util.Collection;
import java.util.PriorityQueue;
import tagfree.vm.Clock;

/** An unbounded queue whose elements can be taken only when they are due. */
public class DelayQueue<E extends Delayed> extends GuardedQueue<E> implements BlockingQueue<E> {
    public DelayQueue() {
        super(new PriorityQueue<>(), Integer.MAX_VALUE);
    }

    public DelayQueue(Collection<? extends E> initial) {
        this();
        fill(initial);
    }

    @Override
    final boolean isUnbounded() {
        return true;
    }

    @Override
    final E fetch(boolean atFront) {
        E first = elements.peek();
        return first == null || first.getDelay(TimeUnit.NANOSECONDS) > 0 ? null : elements.poll();
    }

    @Override
    final long nextDue() {
        E first = elements.peek();
        return first == null ? Clock.NEVER : Clock.after(first.getDelay(TimeUnit.NANOSECONDS));
    }

    /** Every taker's wait may have become too long. */
    @Override
    final void announceElement() {
        lock.notifyAll();
    }

    // These erase to Delayed, which is how programs call them.

    @Override
    public boolean add(E element) {
        return offer(element);
    }

    @Override
    public boolean offer(E element) {
        return insert(element, false);
    }

    @Override
    public boolean offer(E element, long timeout, TimeUnit unit) {
        return offer(element);
    }

    @Override
    public void put(E element) {
        offer(element);
    }

    @Override
    public E poll() {
        return super.poll();
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return super.poll(timeout, unit);
    }

    @Override
    public E take() throws InterruptedException {
        return super.take();
    }

    @Override
    public E peek() {
        return super.peek();
    }
}
