package java.util.concurrent;

import java.util.Collection;
import java.util.Queue;

/** A queue at which threads can wait for room or for an element. */
public interface BlockingQueue<E> extends Queue<E> {
    void put(E element) throws InterruptedException;

    boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException;

    E take() throws InterruptedException;

    E poll(long timeout, TimeUnit unit) throws InterruptedException;

    int remainingCapacity();

    int drainTo(Collection<? super E> sink);

    int drainTo(Collection<? super E> sink, int most);
}
