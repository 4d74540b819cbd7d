package java.util;

import java.io.Serializable;

/** The queue of {@link Collections#asLifoQueue}. */
@SuppressWarnings("serial")
final class DequeAsStack<E> extends AbstractQueue<E> implements Serializable {
    private final Deque<E> deque;

    DequeAsStack(Deque<E> deque) {
        this.deque = Objects.requireNonNull(deque);
    }

    @Override
    public boolean add(E element) {
        deque.addFirst(element);
        return true;
    }

    @Override
    public boolean offer(E element) {
        return deque.offerFirst(element);
    }

    @Override
    public E poll() {
        return deque.pollFirst();
    }

    @Override
    public E remove() {
        return deque.removeFirst();
    }

    @Override
    public E peek() {
        return deque.peekFirst();
    }

    @Override
    public E element() {
        return deque.getFirst();
    }

    @Override
    public void clear() {
        deque.clear();
    }

    @Override
    public int size() {
        return deque.size();
    }

    @Override
    public Iterator<E> iterator() {
        return deque.iterator();
    }
}
