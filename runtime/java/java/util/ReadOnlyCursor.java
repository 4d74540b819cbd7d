package java.util;

/** A view of an iterator that refuses to remove. */
class ReadOnlyCursor<E> implements Iterator<E> {
    private final Iterator<E> target;

    ReadOnlyCursor(Iterator<E> target) {
        this.target = target;
    }

    @Override
    public boolean hasNext() {
        return target.hasNext();
    }

    @Override
    public E next() {
        return target.next();
    }

    @Override
    public void remove() {
        throw new UnsupportedOperationException();
    }
}
