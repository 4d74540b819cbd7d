package java.util;

/**
 * The set of {@link Set#of}. It iterates in the order given, where OpenJDK's order changes from run to run.
 */
@SuppressWarnings("serial")
final class FrozenSet<E> extends ReadOnlySet<E> {
    private final Set<E> elements;

    private FrozenSet(Set<E> elements) {
        super(elements);
        this.elements = elements;
    }

    @SuppressWarnings("unchecked")
    static <E> Set<E> adopt(Object... elements) {
        Set<E> set = new LinkedHashSet<>(2 * elements.length);
        for (Object element : elements) {
            if (!set.add((E) Objects.requireNonNull(element))) {
                throw new IllegalArgumentException("duplicate element: " + element);
            }
        }
        return new FrozenSet<>(set);
    }

    @Override
    public Iterator<E> iterator() {
        return Collections.enumeration(elements).asIterator();
    }

    @Override
    public boolean contains(Object element) {
        return super.contains(Objects.requireNonNull(element));
    }
}
