package java.util;

import java.io.Serializable;

/** The fixed-size list that {@link Arrays#asList} lays over an array. */
@SuppressWarnings("serial")
final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final E[] array;

    ArrayView(E[] array) {
        this.array = Objects.requireNonNull(array);
    }

    @Override
    public int size() {
        return array.length;
    }

    @Override
    public E get(int index) {
        return array[index];
    }

    @Override
    public E set(int index, E element) {
        E old = array[index];
        array[index] = element;
        return old;
    }

    @Override
    public int indexOf(Object element) {
        return Slots.indexOf(array, 0, array.length, element);
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public Object[] toArray() {
        return Slots.resized(array, array.length, array.length);
    }

    @Override
    public <T> T[] toArray(T[] target) {
        return Slots.export(array, array.length, target);
    }

    @Override
    public void sort(Comparator<? super E> order) {
        Arrays.sort(array, order);
    }

    @Override
    public Iterator<E> iterator() {
        return new ArrayCursor<>(array);
    }
}
