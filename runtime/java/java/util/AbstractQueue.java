package java.util;

/** A queue built on offer, poll and peek. */
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    protected AbstractQueue() {
    }

    @Override
    public boolean add(E element) {
        if (!offer(element)) {
            throw new IllegalStateException("Queue full");
        }
        return true;
    }

    @Override
    public E remove() {
        E head = poll();
        Checks.hasElement(head != null);
        return head;
    }

    @Override
    public E element() {
        E head = peek();
        Checks.hasElement(head != null);
        return head;
    }

    @Override
    public void clear() {
        E head;
        do {
            head = poll();
        } while (head != null);
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        if (other == this) {
            throw new IllegalArgumentException();
        }
        return super.addAll(other);
    }
}
