package java.util;

/** A view of a set that refuses every change. */
@SuppressWarnings("serial")
class ReadOnlySet<E> extends ReadOnlyCollection<E> implements Set<E> {
    private final Set<E> target;

    ReadOnlySet(Set<E> target) {
        super(target);
        this.target = target;
    }

    @Override
    public boolean equals(Object other) {
        return other == this || target.equals(other);
    }

    @Override
    public int hashCode() {
        return target.hashCode();
    }

    static class Sorted<E> extends ReadOnlySet<E> implements SortedSet<E> {
        private final SortedSet<E> target;

        Sorted(SortedSet<E> target) {
            super(target);
            this.target = target;
        }

        @Override
        public Comparator<? super E> comparator() {
            return target.comparator();
        }

        @Override
        public E first() {
            return target.first();
        }

        @Override
        public E last() {
            return target.last();
        }

        @Override
        public SortedSet<E> subSet(E from, E to) {
            return new Sorted<>(target.subSet(from, to));
        }

        @Override
        public SortedSet<E> headSet(E to) {
            return new Sorted<>(target.headSet(to));
        }

        @Override
        public SortedSet<E> tailSet(E from) {
            return new Sorted<>(target.tailSet(from));
        }
    }

    static final class Navigable<E> extends Sorted<E> implements NavigableSet<E> {
        private final NavigableSet<E> target;

        Navigable(NavigableSet<E> target) {
            super(target);
            this.target = target;
        }

        @Override
        public E lower(E element) {
            return target.lower(element);
        }

        @Override
        public E floor(E element) {
            return target.floor(element);
        }

        @Override
        public E ceiling(E element) {
            return target.ceiling(element);
        }

        @Override
        public E higher(E element) {
            return target.higher(element);
        }

        @Override
        public E pollFirst() {
            throw new UnsupportedOperationException();
        }

        @Override
        public E pollLast() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Iterator<E> descendingIterator() {
            return new ReadOnlyCursor<>(target.descendingIterator());
        }

        @Override
        public NavigableSet<E> descendingSet() {
            return new Navigable<>(target.descendingSet());
        }

        @Override
        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            return new Navigable<>(target.subSet(from, fromInclusive, to, toInclusive));
        }

        @Override
        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new Navigable<>(target.headSet(to, inclusive));
        }

        @Override
        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new Navigable<>(target.tailSet(from, inclusive));
        }
    }
}
