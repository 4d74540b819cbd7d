package java.util;

/** An iterator over a whole array, which cannot remove. */
class ArrayCursor<E> implements Iterator<E> {
    private final E[] array;
    private int position;

    ArrayCursor(E[] array) {
        this.array = array;
    }

    @Override
    public final boolean hasNext() {
        return position < array.length;
    }

    @Override
    public final E next() {
        Checks.hasElement(hasNext());
        return array[position++];
    }
}
