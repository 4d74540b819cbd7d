package java.util;

import java.io.Serializable;

/** A doubly linked list, closed into a ring by a link that holds no element. */
@SuppressWarnings("serial")
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable,
        Serializable {
    private Link<E> ring = new Link<>();
    private int size;

    private static final class Link<E> {
        E element;
        Link<E> previous = this;
        Link<E> next = this;
    }

    public LinkedList() {
    }

    public LinkedList(Collection<? extends E> source) {
        addAll(source);
    }

    private void insertBefore(Link<E> successor, E element) {
        Link<E> link = new Link<>();
        link.element = element;
        link.next = successor;
        link.previous = successor.previous;
        link.previous.next = link;
        successor.previous = link;
        size++;
        modCount++;
    }

    private E unlink(Link<E> link) {
        link.previous.next = link.next;
        link.next.previous = link.previous;
        size--;
        modCount++;
        return link.element;
    }

    /** Walks from the nearer end. The position after the last element is the ring's own link. */
    private Link<E> linkAt(int position) {
        Checks.position(position, size);
        Link<E> link = ring;
        if (position < size / 2) {
            for (int i = 0; i <= position; i++) {
                link = link.next;
            }
        } else {
            for (int i = size; i > position; i--) {
                link = link.previous;
            }
        }
        return link;
    }

    private Link<E> elementAt(int index) {
        if (index == size) {
            throw Checks.badIndex(index, size);
        }
        return linkAt(index);
    }

    private Link<E> required(Link<E> link) {
        Checks.hasElement(link != ring);
        return link;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public E get(int index) {
        return elementAt(index).element;
    }

    @Override
    public E set(int index, E element) {
        Link<E> link = elementAt(index);
        E old = link.element;
        link.element = element;
        return old;
    }

    @Override
    public boolean add(E element) {
        insertBefore(ring, element);
        return true;
    }

    @Override
    public void add(int index, E element) {
        insertBefore(linkAt(index), element);
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    @Override
    @SuppressWarnings("unchecked")
    public boolean addAll(int index, Collection<? extends E> other) {
        Link<E> successor = linkAt(index);
        Object[] elements = other.toArray();
        for (Object element : elements) {
            insertBefore(successor, (E) element);
        }
        return elements.length > 0;
    }

    @Override
    public E remove(int index) {
        return unlink(elementAt(index));
    }

    @Override
    public void clear() {
        ring.next = ring;
        ring.previous = ring;
        size = 0;
        modCount++;
    }

    @Override
    public void addFirst(E element) {
        insertBefore(ring.next, element);
    }

    @Override
    public void addLast(E element) {
        insertBefore(ring, element);
    }

    @Override
    public boolean offerFirst(E element) {
        addFirst(element);
        return true;
    }

    @Override
    public boolean offerLast(E element) {
        addLast(element);
        return true;
    }

    @Override
    public E getFirst() {
        return required(ring.next).element;
    }

    @Override
    public E getLast() {
        return required(ring.previous).element;
    }

    @Override
    public E peekFirst() {
        return ring.next.element;
    }

    @Override
    public E peekLast() {
        return ring.previous.element;
    }

    @Override
    public E removeFirst() {
        return unlink(required(ring.next));
    }

    @Override
    public E removeLast() {
        return unlink(required(ring.previous));
    }

    @Override
    public E pollFirst() {
        return size == 0 ? null : unlink(ring.next);
    }

    @Override
    public E pollLast() {
        return size == 0 ? null : unlink(ring.previous);
    }

    @Override
    public boolean offer(E element) {
        return add(element);
    }

    @Override
    public E peek() {
        return ring.next.element;
    }

    @Override
    public E element() {
        return getFirst();
    }

    @Override
    public E poll() {
        return size == 0 ? null : unlink(ring.next);
    }

    @Override
    public E remove() {
        return removeFirst();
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
    public boolean removeFirstOccurrence(Object element) {
        return remove(element);
    }

    @Override
    public boolean removeLastOccurrence(Object element) {
        return removeNextMatch(descendingIterator(), element);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new Cursor(index);
    }

    @Override
    public Iterator<E> descendingIterator() {
        Cursor cursor = new Cursor(size);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return cursor.hasPrevious();
            }

            @Override
            public E next() {
                return cursor.previous();
            }

            @Override
            public void remove() {
                cursor.remove();
            }
        };
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            LinkedList<E> copy = (LinkedList<E>) super.clone();
            copy.ring = new Link<>();
            copy.size = 0;
            for (E element : this) {
                copy.add(element);
            }
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    private final class Cursor implements ListIterator<E> {
        private Link<E> upcoming;
        private Link<E> current;
        private int position;
        private int expectedChanges = modCount;

        Cursor(int position) {
            upcoming = linkAt(position);
            this.position = position;
        }

        @Override
        public boolean hasNext() {
            return position < size;
        }

        @Override
        public boolean hasPrevious() {
            return position > 0;
        }

        @Override
        public int nextIndex() {
            return position;
        }

        @Override
        public int previousIndex() {
            return position - 1;
        }

        @Override
        public E next() {
            Checks.unchanged(expectedChanges, modCount);
            current = required(upcoming);
            upcoming = current.next;
            position++;
            return current.element;
        }

        @Override
        public E previous() {
            Checks.unchanged(expectedChanges, modCount);
            current = required(upcoming.previous);
            upcoming = current;
            position--;
            return current.element;
        }

        @Override
        public void remove() {
            Checks.unchanged(expectedChanges, modCount);
            Checks.hasCurrent(current != null);
            if (current == upcoming) {
                upcoming = current.next;
            } else {
                position--;
            }
            unlink(current);
            current = null;
            expectedChanges = modCount;
        }

        @Override
        public void set(E element) {
            Checks.hasCurrent(current != null);
            Checks.unchanged(expectedChanges, modCount);
            current.element = element;
        }

        @Override
        public void add(E element) {
            Checks.unchanged(expectedChanges, modCount);
            insertBefore(upcoming, element);
            position++;
            current = null;
            expectedChanges = modCount;
        }
    }
}
