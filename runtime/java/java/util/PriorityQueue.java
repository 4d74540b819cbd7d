package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** A binary heap with the least element on top. Iteration shows the heap's array. */
@SuppressWarnings("serial")
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private static final int DEFAULT_CAPACITY = 11;
    private final Comparator<? super E> order;
    private Object[] heap;
    private int size;
    private int changes;

    public PriorityQueue() {
        this(DEFAULT_CAPACITY, null);
    }

    public PriorityQueue(int capacity) {
        this(capacity, null);
    }

    public PriorityQueue(Comparator<? super E> order) {
        this(DEFAULT_CAPACITY, order);
    }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) {
            throw new IllegalArgumentException();
        }
        heap = new Object[capacity];
        this.order = order;
    }

    @SuppressWarnings("unchecked")
    public PriorityQueue(Collection<? extends E> source) {
        if (source instanceof SortedSet<?> set) {
            order = (Comparator<? super E>) set.comparator();
        } else if (source instanceof PriorityQueue<?> queue) {
            order = (Comparator<? super E>) queue.comparator();
        } else {
            order = null;
        }
        heap = Slots.copyOf(source);
        size = heap.length;
        for (Object element : heap) {
            Objects.requireNonNull(element);
        }
        heapify();
    }

    public PriorityQueue(PriorityQueue<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    public PriorityQueue(SortedSet<? extends E> source) {
        this((Collection<? extends E>) source);
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        return (E) heap[index];
    }

    private void heapify() {
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i, at(i));
        }
    }

    /** Places an element at or above a hole, and returns where. */
    private int rise(int hole, E element) {
        while (hole > 0 && Orders.compare(order, element, at((hole - 1) >> 1)) < 0) {
            heap[hole] = heap[(hole - 1) >> 1];
            hole = (hole - 1) >> 1;
        }
        heap[hole] = element;
        return hole;
    }

    /** Places an element at or below a hole, and returns where. */
    private int sink(int hole, E element) {
        while (hole < size >> 1) {
            int child = 2 * hole + 1;
            if (child + 1 < size && Orders.compare(order, at(child), at(child + 1)) > 0) {
                child++;
            }
            if (Orders.compare(order, element, at(child)) <= 0) {
                break;
            }
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = element;
        return hole;
    }

    /** Fills the place with the last element, and returns that if it ends up earlier in the array. */
    private E removeAt(int index) {
        changes++;
        E last = at(--size);
        heap[size] = null;
        return index < size && sink(index, last) == index && rise(index, last) < index ? last : null;
    }

    @Override
    public boolean add(E element) {
        return offer(element);
    }

    @Override
    public boolean offer(E element) {
        Objects.requireNonNull(order == null ? (Comparable<?>) element : element);
        changes++;
        if (size == heap.length) {
            heap = Slots.resized(heap, size, Checks.grownLength(size + 1, size + size / 2 + 8));
        }
        rise(size, element);
        size++;
        return true;
    }

    @Override
    public E peek() {
        return size == 0 ? null : at(0);
    }

    @Override
    public E poll() {
        if (size == 0) {
            return null;
        }
        E least = at(0);
        removeAt(0);
        return least;
    }

    @Override
    public boolean contains(Object element) {
        return Slots.indexOf(heap, 0, size, element) >= 0;
    }

    @Override
    public boolean remove(Object element) {
        int index = Slots.indexOf(heap, 0, size, element);
        if (index >= 0) {
            removeAt(index);
        }
        return index >= 0;
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        int expectedChanges = changes;
        boolean[] selected = Slots.select(heap, size, filter);
        Checks.unchanged(expectedChanges, changes);
        return drop(selected);
    }

    @Override
    boolean removeByMembership(Collection<?> other, boolean members) {
        return drop(Slots.selectByMembership(heap, size, other, members));
    }

    private boolean drop(boolean[] selected) {
        size = Slots.drop(heap, selected);
        if (size == selected.length) {
            return false;
        }
        changes++;
        heapify();
        return true;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void clear() {
        changes++;
        Slots.clear(heap, 0, size);
        size = 0;
    }

    public Comparator<? super E> comparator() {
        return order;
    }

    @Override
    public Object[] toArray() {
        return Slots.resized(heap, size, size);
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor();
    }

    private final class Cursor implements Iterator<E> {
        /** Elements that a removal moved behind the cursor. They come last. */
        private ArrayDeque<E> overtaken;
        private int position;
        private E current;
        private boolean currentWasOvertaken;
        private int expectedChanges = changes;

        @Override
        public boolean hasNext() {
            return position < size || overtaken != null && !overtaken.isEmpty();
        }

        @Override
        public E next() {
            Checks.unchanged(expectedChanges, changes);
            Checks.hasElement(hasNext());
            currentWasOvertaken = position >= size;
            current = currentWasOvertaken ? overtaken.poll() : at(position++);
            return current;
        }

        @Override
        public void remove() {
            Checks.unchanged(expectedChanges, changes);
            Checks.hasCurrent(current != null);
            if (currentWasOvertaken) {
                int index = 0;
                while (heap[index] != current) {
                    index++;
                }
                removeAt(index);
            } else {
                E moved = removeAt(position - 1);
                if (moved == null) {
                    position--;
                } else {
                    if (overtaken == null) {
                        overtaken = new ArrayDeque<>();
                    }
                    overtaken.add(moved);
                }
            }
            current = null;
            expectedChanges = changes;
        }
    }
}
