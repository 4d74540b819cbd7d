package java.util.concurrent;

import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** A {@link GuardedQueue} that is open at both ends. */
abstract class GuardedDeque<E> extends GuardedQueue<E> implements Deque<E> {
    GuardedDeque(int capacity) {
        super(new Chain<>(), capacity);
    }

    private Chain<E> chain() {
        return (Chain<E>) elements;
    }

    @Override
    final void store(E element, boolean atFront) {
        chain().insert(element, atFront);
    }

    @Override
    final E fetch(boolean atFront) {
        return chain().unlink(chain().end(atFront));
    }

    private static void checkAdded(boolean added) {
        if (!added) {
            throw new IllegalStateException("Deque full");
        }
    }

    private static <E> E present(E element) {
        if (element == null) {
            throw new NoSuchElementException();
        }
        return element;
    }

    @Override
    public boolean add(E element) {
        addLast(element);
        return true;
    }

    @Override
    public void addFirst(E element) {
        checkAdded(offerFirst(element));
    }

    @Override
    public void addLast(E element) {
        checkAdded(offerLast(element));
    }

    @Override
    public void push(E element) {
        addFirst(element);
    }

    @Override
    public boolean offerFirst(E element) {
        return insert(element, true);
    }

    @Override
    public boolean offerLast(E element) {
        return insert(element, false);
    }

    @Override
    public E pollFirst() {
        return extract(true);
    }

    @Override
    public E pollLast() {
        return extract(false);
    }

    @Override
    public E removeFirst() {
        return present(pollFirst());
    }

    @Override
    public E removeLast() {
        return present(pollLast());
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public E peekFirst() {
        return super.peek();
    }

    @Override
    public E peekLast() {
        synchronized (lock) {
            return chain().end(false).element;
        }
    }

    @Override
    public E getFirst() {
        return present(peekFirst());
    }

    @Override
    public E getLast() {
        return present(peekLast());
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return super.remove(element);
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        synchronized (lock) {
            for (Iterator<E> backwards = descendingIterator(); element != null && backwards.hasNext();) {
                if (element.equals(backwards.next())) {
                    backwards.remove();
                    return true;
                }
            }
            return false;
        }
    }

    @Override
    public Iterator<E> descendingIterator() {
        synchronized (lock) {
            return guard(chain().iterator(false));
        }
    }
}
