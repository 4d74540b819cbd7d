package java.util;

import java.io.Serializable;

/** The queue of {@link Collections#asLifoQueue}. */
@SuppressWarnings("serial")
final class DequeAsStack<E> extends AbstractQueue<E> implements Serializable {
    private final Deque<E> deque;

    DequeAsStack(Deque<E> deque) {
        this.deque = Objects.requireNonNull(deque);
    }

    public boolean add(E element) {
        deque.addFirst(element);
        return true;
    }

    public boolean offer(E element) {
        return deque.offerFirst(element);
    }

    public E poll() {
        return deque.pollFirst();
    }

    public E remove() {
        return deque.removeFirst();
    }

    public E peek() {
        return deque.peekFirst();
    }

    public E element() {
        return deque.getFirst();
    }

    public void clear() {
        deque.clear();
    }

    public int size() {
        return deque.size();
    }

    public Iterator<E> iterator() {
        return deque.iterator();
    }
}
