package java.util;

import java.util.function.UnaryOperator;

/** A view of a list that refuses every change. */
@SuppressWarnings("serial")
class ReadOnlyList<E> extends ReadOnlyCollection<E> implements List<E> {
    private final List<E> target;

    ReadOnlyList(List<E> target) {
        super(target);
        this.target = target;
    }

    static <E> List<E> of(List<E> target) {
        return target instanceof RandomAccess ? new Indexed<>(target) : new ReadOnlyList<>(target);
    }

    public boolean equals(Object other) {
        return other == this || target.equals(other);
    }

    public int hashCode() {
        return target.hashCode();
    }

    public E get(int index) {
        return target.get(index);
    }

    public int indexOf(Object element) {
        return target.indexOf(element);
    }

    public int lastIndexOf(Object element) {
        return target.lastIndexOf(element);
    }

    public List<E> subList(int from, int to) {
        return of(target.subList(from, to));
    }

    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(int index, Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        ListIterator<E> cursor = target.listIterator(index);
        return new Cursor<>(cursor);
    }

    private static final class Cursor<E> extends ReadOnlyCursor<E> implements ListIterator<E> {
        private final ListIterator<E> cursor;

        Cursor(ListIterator<E> cursor) {
            super(cursor);
            this.cursor = cursor;
        }

        public boolean hasPrevious() {
            return cursor.hasPrevious();
        }

        public E previous() {
            return cursor.previous();
        }

        public int nextIndex() {
            return cursor.nextIndex();
        }

        public int previousIndex() {
            return cursor.previousIndex();
        }

        public void set(E element) {
            throw new UnsupportedOperationException();
        }

        public void add(E element) {
            throw new UnsupportedOperationException();
        }
    }

    private static final class Indexed<E> extends ReadOnlyList<E> implements RandomAccess {
        Indexed(List<E> target) {
            super(target);
        }
    }
}
