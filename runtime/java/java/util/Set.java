package java.util;

/** A collection in which no two elements are equal. */
public interface Set<E> extends Collection<E> {
    @Override
    default Spliterator<E> spliterator() {
        return Spliterators.spliterator(this, Spliterator.DISTINCT);
    }

    static <E> Set<E> of() {
        return FrozenSet.adopt();
    }

    static <E> Set<E> of(E e1) {
        return FrozenSet.adopt(new Object[] {e1});
    }

    static <E> Set<E> of(E e1, E e2) {
        return FrozenSet.adopt(e1, e2);
    }

    static <E> Set<E> of(E e1, E e2, E e3) {
        return FrozenSet.adopt(e1, e2, e3);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4) {
        return FrozenSet.adopt(e1, e2, e3, e4);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5) {
        return FrozenSet.adopt(e1, e2, e3, e4, e5);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return FrozenSet.adopt(e1, e2, e3, e4, e5, e6);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return FrozenSet.adopt(e1, e2, e3, e4, e5, e6, e7);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return FrozenSet.adopt(e1, e2, e3, e4, e5, e6, e7, e8);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return FrozenSet.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9);
    }

    static <E> Set<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return FrozenSet.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> Set<E> of(E... elements) {
        return FrozenSet.adopt(Slots.resized(elements, elements.length, elements.length));
    }

    @SuppressWarnings("unchecked")
    static <E> Set<E> copyOf(Collection<? extends E> source) {
        return source instanceof FrozenSet ? (Set<E>) source
                : FrozenSet.adopt(new HashSet<>(source).toArray());
    }
}
