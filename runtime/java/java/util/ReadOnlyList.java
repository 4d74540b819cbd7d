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

    @Override
    public boolean equals(Object other) {
        return other == this || target.equals(other);
    }

    @Override
    public int hashCode() {
        return target.hashCode();
    }

    @Override
    public E get(int index) {
        return target.get(index);
    }

    @Override
    public int indexOf(Object element) {
        return target.indexOf(element);
    }

    @Override
    public int lastIndexOf(Object element) {
        return target.lastIndexOf(element);
    }

    @Override
    public List<E> subList(int from, int to) {
        return of(target.subList(from, to));
    }

    @Override
    public E set(int index, E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void add(int index, E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void sort(Comparator<? super E> order) {
        throw new UnsupportedOperationException();
    }

    @Override
    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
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

        @Override
        public boolean hasPrevious() {
            return cursor.hasPrevious();
        }

        @Override
        public E previous() {
            return cursor.previous();
        }

        @Override
        public int nextIndex() {
            return cursor.nextIndex();
        }

        @Override
        public int previousIndex() {
            return cursor.previousIndex();
        }

        @Override
        public void set(E element) {
            throw new UnsupportedOperationException();
        }

        @Override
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
