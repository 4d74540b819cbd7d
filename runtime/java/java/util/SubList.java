package java.util;

/** A window on a list. Nested windows all address the backing list, and tell their parents of changes. */
class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> backing;
    private final SubList<E> parent;
    private final int offset;
    private int size;

    private SubList(AbstractList<E> backing, SubList<E> parent, int offset, int size) {
        this.backing = backing;
        this.parent = parent;
        this.offset = offset;
        this.size = size;
        modCount = parent == null ? backing.modCount : parent.modCount;
    }

    /** Narrows the part of the backing list that has the given offset and size. */
    static <E> List<E> of(AbstractList<E> backing, SubList<E> parent, int offset, int size, int from,
            int to) {
        Checks.listRange(size, from, to);
        return backing instanceof RandomAccess ? new Indexed<>(backing, parent, offset + from, to - from)
                : new SubList<>(backing, parent, offset + from, to - from);
    }

    @Override
    public List<E> subList(int from, int to) {
        return of(backing, this, offset, size, from, to);
    }

    @Override
    public int size() {
        checkUnchanged();
        return size;
    }

    @Override
    public E get(int index) {
        return backing.get(element(index));
    }

    @Override
    public E set(int index, E element) {
        return backing.set(element(index), element);
    }

    @Override
    public void add(int index, E element) {
        backing.add(position(index), element);
        resized(1);
    }

    @Override
    public E remove(int index) {
        E removed = backing.remove(element(index));
        resized(-1);
        return removed;
    }

    @Override
    protected void removeRange(int from, int to) {
        checkUnchanged();
        backing.removeRange(offset + from, offset + to);
        resized(from - to);
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        return addAll(size, other);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> other) {
        int position = position(index);
        int count = other.size();
        if (count == 0) {
            return false;
        }
        backing.addAll(position, other);
        resized(count);
        return true;
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator();
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        ListIterator<E> cursor = backing.listIterator(position(index));
        return new ListIterator<>() {
            @Override
            public boolean hasNext() {
                return nextIndex() < size;
            }

            @Override
            public boolean hasPrevious() {
                return nextIndex() > 0;
            }

            @Override
            public E next() {
                Checks.hasElement(hasNext());
                return cursor.next();
            }

            @Override
            public E previous() {
                Checks.hasElement(hasPrevious());
                return cursor.previous();
            }

            @Override
            public int nextIndex() {
                return cursor.nextIndex() - offset;
            }

            @Override
            public int previousIndex() {
                return nextIndex() - 1;
            }

            @Override
            public void remove() {
                cursor.remove();
                resized(-1);
            }

            @Override
            public void set(E element) {
                cursor.set(element);
            }

            @Override
            public void add(E element) {
                cursor.add(element);
                resized(1);
            }
        };
    }

    private int element(int index) {
        Objects.checkIndex(index, size);
        checkUnchanged();
        return offset + index;
    }

    private int position(int index) {
        Checks.position(index, size);
        checkUnchanged();
        return offset + index;
    }

    private void checkUnchanged() {
        Checks.unchanged(modCount, backing.modCount);
    }

    private void resized(int change) {
        for (SubList<E> window = this; window != null; window = window.parent) {
            window.size += change;
            window.modCount = backing.modCount;
        }
    }

    private static final class Indexed<E> extends SubList<E> implements RandomAccess {
        Indexed(AbstractList<E> backing, SubList<E> parent, int offset, int size) {
            super(backing, parent, offset, size);
        }
    }
}
