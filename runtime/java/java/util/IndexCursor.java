package java.util;

/** A fail-fast list iterator that works through the list's own indexed methods. */
final class IndexCursor<E> implements ListIterator<E> {
    private final AbstractList<E> list;
    private int position;
    private int current = -1;
    private int expectedChanges;

    IndexCursor(AbstractList<E> list, int position) {
        this.list = list;
        this.position = position;
        expectedChanges = list.modCount;
    }

    @Override
    public boolean hasNext() {
        return position != list.size();
    }

    @Override
    public boolean hasPrevious() {
        return position != 0;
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
        E element = visit(position);
        position++;
        return element;
    }

    @Override
    public E previous() {
        E element = visit(position - 1);
        position--;
        return element;
    }

    private E visit(int index) {
        Checks.unchanged(expectedChanges, list.modCount);
        try {
            E element = list.get(index);
            current = index;
            return element;
        } catch (IndexOutOfBoundsException beyondEnd) {
            throw new NoSuchElementException();
        }
    }

    @Override
    public void remove() {
        checkCurrent();
        list.remove(current);
        resumeAt(current);
    }

    @Override
    public void set(E element) {
        checkCurrent();
        list.set(current, element);
        expectedChanges = list.modCount;
    }

    @Override
    public void add(E element) {
        Checks.unchanged(expectedChanges, list.modCount);
        list.add(position, element);
        resumeAt(position + 1);
    }

    private void checkCurrent() {
        Checks.hasCurrent(current >= 0);
        Checks.unchanged(expectedChanges, list.modCount);
    }

    private void resumeAt(int index) {
        position = index;
        current = -1;
        expectedChanges = list.modCount;
    }
}
