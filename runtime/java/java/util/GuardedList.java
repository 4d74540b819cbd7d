package java.util;

import java.util.function.UnaryOperator;

/** A synchronized or checked view of a list: see {@link GuardedCollection}. */
@SuppressWarnings("serial")
class GuardedList<E> extends GuardedCollection<E> implements List<E> {
    private final List<E> target;

    GuardedList(List<E> target, Object lock, Class<?> type) {
        super(target, lock, type);
        this.target = target;
    }

    static <E> List<E> of(List<E> target, Object lock, Class<?> type) {
        return target instanceof RandomAccess ? new Indexed<>(target, lock, type)
                : new GuardedList<>(target, lock, type);
    }

    @Override
    public boolean equals(Object other) {
        synchronized (lock) {
            return other == this || target.equals(other);
        }
    }

    @Override
    public int hashCode() {
        synchronized (lock) {
            return target.hashCode();
        }
    }

    @Override
    public E get(int index) {
        synchronized (lock) {
            return target.get(index);
        }
    }

    @Override
    public int indexOf(Object element) {
        synchronized (lock) {
            return target.indexOf(element);
        }
    }

    @Override
    public int lastIndexOf(Object element) {
        synchronized (lock) {
            return target.lastIndexOf(element);
        }
    }

    @Override
    public List<E> subList(int from, int to) {
        synchronized (lock) {
            return of(target.subList(from, to), lock, type);
        }
    }

    @Override
    public E set(int index, E element) {
        synchronized (lock) {
            return target.set(index, admit(element));
        }
    }

    @Override
    public void add(int index, E element) {
        synchronized (lock) {
            target.add(index, admit(element));
        }
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        synchronized (lock) {
            return target.addAll(index, admitAll(other));
        }
    }

    @Override
    public E remove(int index) {
        synchronized (lock) {
            return target.remove(index);
        }
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        synchronized (lock) {
            target.replaceAll(element -> admit(operator.apply(element)));
        }
    }

    @Override
    public void sort(Comparator<? super E> order) {
        synchronized (lock) {
            target.sort(order);
        }
    }

    @Override
    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        ListIterator<E> cursor = target.listIterator(index);
        return type == null ? cursor : new Cursor(cursor);
    }

    private final class Cursor implements ListIterator<E> {
        private final ListIterator<E> cursor;

        Cursor(ListIterator<E> cursor) {
            this.cursor = cursor;
        }

        @Override
        public boolean hasNext() {
            return cursor.hasNext();
        }

        @Override
        public E next() {
            return cursor.next();
        }

        @Override
        public void remove() {
            cursor.remove();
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
            synchronized (lock) {
                cursor.set(admit(element));
            }
        }

        @Override
        public void add(E element) {
            synchronized (lock) {
                cursor.add(admit(element));
            }
        }
    }

    private static final class Indexed<E> extends GuardedList<E> implements RandomAccess {
        Indexed(List<E> target, Object lock, Class<?> type) {
            super(target, lock, type);
        }
    }
}
