package java.util;

import java.io.Serializable;

/** A deque in a circular array whose length is a power of two. Unused slots are null. */
@SuppressWarnings("serial")
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    private Object[] slots;
    private int head;
    private int size;

    public ArrayDeque() {
        slots = new Object[16];
    }

    public ArrayDeque(int capacity) {
        slots = new Object[HashMap.tableLength(capacity)];
    }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        addAll(source);
    }

    private int wrap(int slot) {
        return slot & (slots.length - 1);
    }

    @SuppressWarnings("unchecked")
    private E at(int slot) {
        return (E) slots[wrap(slot)];
    }

    private Object[] unrolled(int length) {
        Object[] copy = new Object[length];
        int beforeWrap = Math.min(size, slots.length - head);
        System.arraycopy(slots, head, copy, 0, beforeWrap);
        System.arraycopy(slots, 0, copy, beforeWrap, size - beforeWrap);
        return copy;
    }

    private void makeRoomFor(E element) {
        Objects.requireNonNull(element);
        if (size == slots.length) {
            slots = unrolled(2 * size);
            head = 0;
        }
    }

    private E required(E element) {
        Checks.hasElement(element != null);
        return element;
    }

    @Override
    public void addFirst(E element) {
        makeRoomFor(element);
        head = wrap(head - 1);
        slots[head] = element;
        size++;
    }

    @Override
    public void addLast(E element) {
        makeRoomFor(element);
        slots[wrap(head + size)] = element;
        size++;
    }

    @Override
    public E pollFirst() {
        E element = at(head);
        if (element != null) {
            slots[head] = null;
            head = wrap(head + 1);
            size--;
        }
        return element;
    }

    @Override
    public E pollLast() {
        E element = at(head + size - 1);
        if (element != null) {
            slots[wrap(head + --size)] = null;
        }
        return element;
    }

    @Override
    public E peekFirst() {
        return at(head);
    }

    @Override
    public E peekLast() {
        return at(head + size - 1);
    }

    @Override
    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    @Override
    public E removeFirst() {
        return required(pollFirst());
    }

    @Override
    public E getFirst() {
        return required(peekFirst());
    }

    @Override
    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    @Override
    public E removeLast() {
        return required(pollLast());
    }

    @Override
    public E getLast() {
        return required(peekLast());
    }

    @Override
    public boolean removeFirstOccurrence(Object element) {
        return removeNextMatch(iterator(), element);
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        return removeNextMatch(descendingIterator(), element);
    }

    @Override
    public boolean add(E element) {
        addLast(element);
        return true;
    }

    @Override
    public boolean offer(E element) {
        return offerLast(element);
    }

    @Override
    public E remove() {
        return removeFirst();
    }

    @Override
    public E poll() {
        return pollFirst();
    }

    @Override
    public E element() {
        return getFirst();
    }

    @Override
    public E peek() {
        return peekFirst();
    }

    @Override
    public void push(E element) {
        addFirst(element);
    }

    @Override
    public E pop() {
        return removeFirst();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public void clear() {
        while (size > 0) {
            slots[wrap(head + --size)] = null;
        }
    }

    @Override
    public Object[] toArray() {
        return unrolled(size);
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor(head, 1);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new Cursor(head + size - 1, -1);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    @Override
    @SuppressWarnings("unchecked")
    public ArrayDeque<E> clone() {
        try {
            ArrayDeque<E> copy = (ArrayDeque<E>) super.clone();
            copy.slots = slots.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Closes the gap from the nearer end, and returns the direction in which elements moved: 1 or -1. */
    private int delete(int slot) {
        int index = wrap(slot - head);
        boolean fromHead = index < size / 2;
        int direction = fromHead ? 1 : -1;
        int hole = slot;
        for (int moves = fromHead ? index : size - 1 - index; moves > 0; moves--) {
            slots[wrap(hole)] = at(hole - direction);
            hole -= direction;
        }
        slots[wrap(hole)] = null;
        if (fromHead) {
            head = wrap(head + 1);
        }
        size--;
        return direction;
    }

    /** Like OpenJDK's, it complains of a change only when an element that it expects is gone. */
    private final class Cursor implements Iterator<E> {
        private final Object[] walked = slots;
        private final int direction;
        private int slot;
        private int remaining = size;
        private boolean removable;

        Cursor(int slot, int direction) {
            this.slot = slot;
            this.direction = direction;
        }

        @Override
        public boolean hasNext() {
            return remaining > 0;
        }

        @Override
        public E next() {
            Checks.hasElement(remaining > 0);
            E element = expect(slot);
            slot += direction;
            remaining--;
            removable = true;
            return element;
        }

        private E expect(int wanted) {
            E element = at(wanted);
            if (element == null || walked != slots) {
                throw new ConcurrentModificationException();
            }
            return element;
        }

        @Override
        public void remove() {
            Checks.hasCurrent(removable);
            expect(slot - direction);
            if (delete(slot - direction) != direction) {
                slot -= direction;
            }
            removable = false;
        }
    }
}
