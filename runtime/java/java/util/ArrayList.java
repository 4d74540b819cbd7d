package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list in an array that grows by half when it is full. */
@SuppressWarnings("serial")
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final int FIRST_CAPACITY = 10;
    private Object[] slots;
    private int size;

    public ArrayList() {
        slots = new Object[0];
    }

    public ArrayList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        slots = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        slots = Slots.copyOf(source);
        size = slots.length;
    }

    public void trimToSize() {
        modCount++;
        slots = Slots.resized(slots, size, size);
    }

    public void ensureCapacity(int capacity) {
        if (capacity > slots.length) {
            modCount++;
            grow(capacity);
        }
    }

    private void grow(int needed) {
        int preferred = slots.length == 0 ? FIRST_CAPACITY : slots.length + (slots.length >> 1);
        slots = Slots.resized(slots, size, Checks.grownLength(needed, preferred));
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
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public int indexOf(Object element) {
        return Slots.indexOf(slots, 0, size, element);
    }

    @Override
    public int lastIndexOf(Object element) {
        return Slots.lastIndexOf(slots, size - 1, element);
    }

    @Override
    public Object[] toArray() {
        return Slots.resized(slots, size, size);
    }

    @Override
    public <T> T[] toArray(T[] target) {
        return Slots.export(slots, size, target);
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        return (E) slots[index];
    }

    private void checkIndex(int index) {
        if (index < 0 || index >= size) {
            Objects.checkIndex(index, size);
        }
    }

    @Override
    public E get(int index) {
        checkIndex(index);
        return at(index);
    }

    @Override
    public E set(int index, E element) {
        checkIndex(index);
        E old = at(index);
        slots[index] = element;
        return old;
    }

    @Override
    public boolean add(E element) {
        modCount++;
        int end = size;
        if (end == slots.length) {
            grow(end + 1);
        }
        slots[end] = element;
        size = end + 1;
        return true;
    }

    @Override
    public void add(int index, E element) {
        Checks.position(index, size);
        openGap(index, 1);
        slots[index] = element;
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return insert(size, other.toArray());
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        Checks.position(index, size);
        return insert(index, other.toArray());
    }

    private boolean insert(int index, Object[] elements) {
        openGap(index, elements.length);
        System.arraycopy(elements, 0, slots, index, elements.length);
        return elements.length > 0;
    }

    private void openGap(int index, int count) {
        modCount++;
        if (count > slots.length - size) {
            grow(size + count);
        }
        System.arraycopy(slots, index, slots, index + count, size - index);
        size += count;
    }

    @Override
    public E remove(int index) {
        checkIndex(index);
        E old = at(index);
        removeAt(index);
        return old;
    }

    @Override
    public boolean remove(Object element) {
        int index = Slots.indexOf(slots, 0, size, element);
        if (index >= 0) {
            removeAt(index);
        }
        return index >= 0;
    }

    private void removeAt(int index) {
        modCount++;
        int last = --size;
        if (index < last) {
            System.arraycopy(slots, index + 1, slots, index, last - index);
        }
        slots[last] = null;
    }

    @Override
    public void clear() {
        modCount++;
        Slots.clear(slots, 0, size);
        size = 0;
    }

    @Override
    protected void removeRange(int from, int to) {
        if (from > to) {
            throw new IndexOutOfBoundsException("From Index: " + from + " > To Index: " + to);
        }
        modCount++;
        size = Slots.cut(slots, size, from, to);
    }

    @Override
    boolean removeByMembership(Collection<?> other, boolean members) {
        return drop(Slots.selectByMembership(slots, size, other, members));
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        int expectedChanges = modCount;
        boolean[] selected = Slots.select(slots, size, filter);
        Checks.unchanged(expectedChanges, modCount);
        return drop(selected);
    }

    private boolean drop(boolean[] selected) {
        size = Slots.drop(slots, selected);
        if (size == selected.length) {
            return false;
        }
        modCount++;
        return true;
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expectedChanges = modCount;
        for (int i = 0; i < size; i++) {
            action.accept(at(i));
            Checks.unchanged(expectedChanges, modCount);
        }
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        int expectedChanges = modCount;
        for (int i = 0; i < size; i++) {
            slots[i] = operator.apply(at(i));
            Checks.unchanged(expectedChanges, modCount);
        }
        modCount++;
    }

    @Override
    @SuppressWarnings("unchecked")
    public void sort(Comparator<? super E> order) {
        int expectedChanges = modCount;
        Arrays.sort((E[]) slots, 0, size, order);
        Checks.unchanged(expectedChanges, modCount);
        modCount++;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            ArrayList<E> copy = (ArrayList<E>) super.clone();
            copy.slots = Slots.resized(slots, size, size);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor<>(this);
    }

    /** Reads the array directly, since this is the loop that programs run most. */
    private static final class Cursor<E> implements Iterator<E> {
        private final ArrayList<E> list;
        private int position;
        private int expectedChanges;
        private boolean removable;

        Cursor(ArrayList<E> list) {
            this.list = list;
            expectedChanges = list.modCount;
        }

        @Override
        public boolean hasNext() {
            return position != list.size;
        }

        @Override
        public E next() {
            Checks.unchanged(expectedChanges, list.modCount);
            Checks.hasElement(position < list.size);
            removable = true;
            return list.at(position++);
        }

        @Override
        public void remove() {
            Checks.hasCurrent(removable);
            Checks.unchanged(expectedChanges, list.modCount);
            list.remove(--position);
            removable = false;
            expectedChanges = list.modCount;
        }
    }
}
