package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;

/** A queue with no room: an element passes straight from a producer to a consumer. It is always fair. */
public class SynchronousQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable {
    private static final long serialVersionUID = 1;

    private final LinkedTransferQueue<E> passage = new LinkedTransferQueue<>();

    public SynchronousQueue() {}

    public SynchronousQueue(boolean fair) {}

    @Override
    public void put(E element) throws InterruptedException {
        passage.transfer(element);
    }

    @Override
    public boolean offer(E element) {
        return passage.tryTransfer(element);
    }

    @Override
    public boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return passage.tryTransfer(element, timeout, unit);
    }

    @Override
    public E take() throws InterruptedException {
        return passage.take();
    }

    @Override
    public E poll() {
        synchronized (passage.lock) {
            // An element that was handed to a waiting consumer is no longer to be had.
            return passage.size() > passage.waitingTakers ? passage.poll() : null;
        }
    }

    @Override
    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return passage.poll(timeout, unit);
    }

    @Override
    public int drainTo(Collection<? super E> sink) {
        return drainTo(sink, Integer.MAX_VALUE);
    }

    @Override
    public int drainTo(Collection<? super E> sink, int most) {
        if (sink == this) {
            throw new IllegalArgumentException();
        }
        synchronized (passage.lock) {
            return passage.drainTo(sink, Math.min(most, passage.size() - passage.waitingTakers));
        }
    }

    @Override
    public int remainingCapacity() {
        return 0;
    }

    @Override
    public E peek() {
        return null;
    }

    @Override
    public void clear() {}

    @Override
    public int size() {
        return 0;
    }

    @Override
    public Iterator<E> iterator() {
        return Collections.emptyIterator();
    }
}
