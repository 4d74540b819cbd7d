package java.util;

import java.util.function.UnaryOperator;

/** A sequence of elements, each with an index. */
public interface List<E> extends Collection<E> {
    E get(int index);

    E set(int index, E element);

    void add(int index, E element);

    E remove(int index);

    boolean addAll(int index, Collection<? extends E> other);

    int indexOf(Object element);

    int lastIndexOf(Object element);

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    List<E> subList(int from, int to);

    default void replaceAll(UnaryOperator<E> operator) {
        Objects.requireNonNull(operator);
        for (ListIterator<E> cursor = listIterator(); cursor.hasNext();) {
            cursor.set(operator.apply(cursor.next()));
        }
    }

    @SuppressWarnings("unchecked")
    default void sort(Comparator<? super E> order) {
        E[] elements = (E[]) toArray();
        Arrays.sort(elements, order);
        Collections.overwrite(this, elements);
    }

    @Override
    default Spliterator<E> spliterator() {
        return this instanceof RandomAccess ? new ListSpliterator<>(this)
                : Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    static <E> List<E> of() {
        return FrozenList.adopt();
    }

    static <E> List<E> of(E e1) {
        return FrozenList.adopt(new Object[] {e1});
    }

    static <E> List<E> of(E e1, E e2) {
        return FrozenList.adopt(e1, e2);
    }

    static <E> List<E> of(E e1, E e2, E e3) {
        return FrozenList.adopt(e1, e2, e3);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4) {
        return FrozenList.adopt(e1, e2, e3, e4);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) {
        return FrozenList.adopt(e1, e2, e3, e4, e5);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return FrozenList.adopt(e1, e2, e3, e4, e5, e6);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return FrozenList.adopt(e1, e2, e3, e4, e5, e6, e7);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return FrozenList.adopt(e1, e2, e3, e4, e5, e6, e7, e8);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return FrozenList.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9);
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return FrozenList.adopt(e1, e2, e3, e4, e5, e6, e7, e8, e9, e10);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> List<E> of(E... elements) {
        return FrozenList.adopt(Slots.resized(elements, elements.length, elements.length));
    }

    static <E> List<E> copyOf(Collection<? extends E> source) {
        return FrozenList.copyOf(source);
    }
}
