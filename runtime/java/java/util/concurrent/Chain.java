package java.util.concurrent;

import java.util.AbstractQueue;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * The elements of a linked queue, under its lock. A removed link keeps pointing to its former neighbours,
 * so that an iterator that stands on it can go on.
 */
final class Chain<E> extends AbstractQueue<E> {
    static final class Link<E> {
        /** Null once removed. */
        E element;
        Link<E> previous = this;
        Link<E> next = this;
    }

    /** Before the first link and after the last. */
    private final Link<E> ends = new Link<>();
    private int size;

    Link<E> insert(E element, boolean atFront) {
        Link<E> link = new Link<>();
        link.element = element;
        link.previous = atFront ? ends : ends.previous;
        link.next = link.previous.next;
        link.previous.next = link;
        link.next.previous = link;
        size++;
        return link;
    }

    /** Gives the element, or null if the link is removed already. */
    E unlink(Link<E> link) {
        E element = link.element;
        if (element != null) {
            link.element = null;
            link.previous.next = link.next;
            link.next.previous = link.previous;
            size--;
        }
        return element;
    }

    /** The link at one end, which has no element if the chain is empty. */
    Link<E> end(boolean front) {
        return front ? ends.next : ends.previous;
    }

    @Override
    public boolean offer(E element) {
        insert(element, false);
        return true;
    }

    @Override
    public E poll() {
        return unlink(ends.next);
    }

    @Override
    public E peek() {
        return ends.next.element;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<E> iterator() {
        return iterator(true);
    }

    Iterator<E> iterator(boolean forwards) {
        return new Iterator<>() {
            private Link<E> coming = after(ends);
            private E promised = coming.element;
            private Link<E> given;

            private Link<E> after(Link<E> link) {
                do {
                    link = forwards ? link.next : link.previous;
                } while (link.element == null && link != ends);
                return link;
            }

            @Override
            public boolean hasNext() {
                return promised != null;
            }

            @Override
            public E next() {
                E element = promised;
                if (element == null) {
                    throw new NoSuchElementException();
                }
                given = coming;
                coming = after(coming);
                promised = coming.element;
                return element;
            }

            @Override
            public void remove() {
                if (given == null) {
                    throw new IllegalStateException();
                }
                unlink(given);
                given = null;
            }
        };
    }
}
