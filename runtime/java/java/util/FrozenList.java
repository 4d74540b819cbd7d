package java.util;

/** The list of {@link List#of}, which rejects null even in questions. */
@SuppressWarnings("serial")
final class FrozenList<E> extends ReadOnlyList<E> implements RandomAccess {
    private final E[] elements;

    private FrozenList(E[] elements) {
        super(new ArrayView<>(elements));
        this.elements = elements;
    }

    /** Keeps the array, which nobody else may hold. */
    @SuppressWarnings("unchecked")
    static <E> List<E> adopt(Object... elements) {
        for (Object element : elements) {
            Objects.requireNonNull(element);
        }
        return new FrozenList<>((E[]) elements);
    }

    @SuppressWarnings("unchecked")
    static <E> List<E> copyOf(Collection<? extends E> source) {
        return source instanceof FrozenList ? (List<E>) source : adopt(Slots.copyOf(source));
    }

    @Override
    public int size() {
        return elements.length;
    }

    @Override
    public E get(int index) {
        // OpenJDK's lists of one or two elements complain in words of their own.
        if ((index < 0 || index >= elements.length) && (elements.length == 1 || elements.length == 2)) {
            throw new IndexOutOfBoundsException("Index: " + index + " Size: " + elements.length);
        }
        return elements[index];
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        for (Object element : other) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int indexOf(Object element) {
        return super.indexOf(Objects.requireNonNull(element));
    }

    @Override
    public int lastIndexOf(Object element) {
        return super.lastIndexOf(Objects.requireNonNull(element));
    }

    @Override
    public Iterator<E> iterator() {
        return new ArrayCursor<>(elements) {
            @Override
            public void remove() {
                throw new UnsupportedOperationException();
            }
        };
    }
}
