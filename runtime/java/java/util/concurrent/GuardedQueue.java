package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import tagfree.vm.Clock;
import tagfree.vm.Monitor;
import tagfree.vm.Task;

/**
 * What all the concurrent queues are: an ordinary queue under one monitor, with waits for room and for
 * elements. Its public methods do not call each other, since subclasses override one in terms of another.
 */
abstract class GuardedQueue<E> extends AbstractQueue<E> {
    final Object lock = new Object();
    final Queue<E> elements;
    private final int capacity;
    int waitingTakers;
    int waitingPutters;

    GuardedQueue(Queue<E> elements, int capacity) {
        this.elements = elements;
        this.capacity = capacity;
    }

    static int positive(int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        return capacity;
    }

    /** For constructors. */
    final void fill(Collection<? extends E> initial) {
        for (E element : initial) {
            if (!insert(element, false)) {
                throw new IllegalArgumentException();
            }
        }
    }

    /** Under the lock, adds an element for which there is room. */
    void store(E element, boolean atFront) {
        elements.offer(element);
    }

    /** Under the lock, removes an element if one is to be had. */
    E fetch(boolean atFront) {
        return elements.poll();
    }

    /** Under the lock, tells when the mere passing of time may make {@link #fetch} succeed. */
    long nextDue() {
        return Clock.NEVER;
    }

    /** Under the lock, wakes a taker, or all waiting threads if {@code notify} might pick a putter. */
    void announceElement() {
        if (waitingTakers > 0 && waitingPutters > 0) {
            lock.notifyAll();
        } else if (waitingTakers > 0) {
            lock.notify();
        }
    }

    void announceRoom() {
        if (waitingPutters > 0) {
            lock.notifyAll();
        }
    }

    final boolean insert(E element, boolean atFront) {
        Objects.requireNonNull(element);
        synchronized (lock) {
            if (elements.size() >= capacity) {
                return false;
            }
            store(element, atFront);
            announceElement();
            return true;
        }
    }

    final boolean insertBefore(long deadline, E element, boolean atFront) throws InterruptedException {
        Task.throwIfInterrupted();
        synchronized (lock) {
            while (!insert(element, atFront)) {
                if (!waitAsPutter(deadline)) {
                    return false;
                }
            }
            return true;
        }
    }

    final boolean waitAsPutter(long deadline) throws InterruptedException {
        waitingPutters++;
        try {
            return Monitor.waitUntil(lock, deadline);
        } finally {
            waitingPutters--;
        }
    }

    final E extract(boolean atFront) {
        synchronized (lock) {
            E element = fetch(atFront);
            if (element != null) {
                announceRoom();
            }
            return element;
        }
    }

    final E extractBefore(long deadline, boolean atFront) throws InterruptedException {
        Task.throwIfInterrupted();
        synchronized (lock) {
            E element = extract(atFront);
            while (element == null && Clock.now() < deadline) {
                waitingTakers++;
                try {
                    Monitor.waitUntil(lock, Math.min(deadline, nextDue()));
                } catch (InterruptedException e) {
                    // A producer may have counted on this thread to take its element.
                    if (!isOwedElement()) {
                        throw e;
                    }
                    Thread.currentThread().interrupt();
                } finally {
                    waitingTakers--;
                }
                element = extract(atFront);
            }
            return element;
        }
    }

    /** Under the lock, tells whether a waiting taker must not leave empty-handed. */
    boolean isOwedElement() {
        return false;
    }

    @Override
    public boolean offer(E element) {
        return insert(element, false);
    }

    public boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return isUnbounded() ? insert(element, false) : insertBefore(unit.deadline(timeout), element, false);
    }

    public void put(E element) throws InterruptedException {
        if (isUnbounded()) {
            insert(element, false);
        } else {
            insertBefore(Clock.NEVER, element, false);
        }
    }

    /** Whether the class, and not just this instance, has no capacity. Then adding ignores interrupts. */
    boolean isUnbounded() {
        return false;
    }

    @Override
    public E poll() {
        return extract(true);
    }

    public E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return extractBefore(unit.deadline(timeout), true);
    }

    public E take() throws InterruptedException {
        return extractBefore(Clock.NEVER, true);
    }

    @Override
    public E peek() {
        synchronized (lock) {
            return elements.peek();
        }
    }

    @Override
    public int size() {
        synchronized (lock) {
            return elements.size();
        }
    }

    public int remainingCapacity() {
        synchronized (lock) {
            return isUnbounded() ? Integer.MAX_VALUE : capacity - elements.size();
        }
    }

    public int drainTo(Collection<? super E> sink) {
        return drainTo(sink, Integer.MAX_VALUE);
    }

    public int drainTo(Collection<? super E> sink, int most) {
        if (Objects.requireNonNull(sink) == this) {
            throw new IllegalArgumentException();
        }
        synchronized (lock) {
            for (int count = 0; count < most; count++) {
                E element = extract(true);
                if (element == null) {
                    return count;
                }
                sink.add(element);
            }
            return Math.max(most, 0);
        }
    }

    @Override
    public boolean contains(Object element) {
        synchronized (lock) {
            return element != null && elements.contains(element);
        }
    }

    @Override
    public boolean remove(Object element) {
        synchronized (lock) {
            announceRoom();
            return element != null && elements.remove(element);
        }
    }

    @Override
    public void clear() {
        synchronized (lock) {
            announceRoom();
            elements.clear();
        }
    }

    @Override
    public Object[] toArray() {
        synchronized (lock) {
            return elements.toArray();
        }
    }

    @Override
    public <T> T[] toArray(T[] array) {
        synchronized (lock) {
            return elements.toArray(array);
        }
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(
            this, Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.CONCURRENT);
    }

    @Override
    public Iterator<E> iterator() {
        synchronized (lock) {
            return guard(elements instanceof Chain ? elements.iterator() : snapshot());
        }
    }

    /** A heap's own iterator would not survive a change. */
    private Iterator<E> snapshot() {
        Iterator<E> copy = new ArrayList<>(elements).iterator();
        return new Iterator<>() {
            private E given;

            @Override
            public boolean hasNext() {
                return copy.hasNext();
            }

            @Override
            public E next() {
                given = copy.next();
                return given;
            }

            @Override
            public void remove() {
                copy.remove();
                for (Iterator<E> present = elements.iterator(); present.hasNext();) {
                    if (present.next() == given) {
                        present.remove();
                        return;
                    }
                }
            }
        };
    }

    final Iterator<E> guard(Iterator<E> plain) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return plain.hasNext();
            }

            @Override
            public E next() {
                synchronized (lock) {
                    return plain.next();
                }
            }

            @Override
            public void remove() {
                synchronized (lock) {
                    plain.remove();
                    announceRoom();
                }
            }
        };
    }
}
