package java.util;

import java.io.Serializable;

/**
 * The empty and one-element collections of {@link Collections}. Unlike read-only views, they refuse only
 * those calls that would really change them.
 */
final class FixedCollections {
    private FixedCollections() {
    }

    /** Any number of copies of one element. */
    @SuppressWarnings("serial")
    static class Copies<E> extends AbstractList<E> implements RandomAccess, Serializable {
        private final int count;
        private final E element;

        Copies(int count, E element) {
            this.count = count;
            this.element = element;
        }

        @Override
        public int size() {
            return count;
        }

        @Override
        public E get(int index) {
            if (index < 0 || index >= count) {
                throw Checks.badIndex(index, count);
            }
            return element;
        }

        @Override
        public Iterator<E> iterator() {
            return count == 1 ? new ReadOnlyCursor<>(super.iterator()) : super.iterator();
        }

        @Override
        public void sort(Comparator<? super E> order) {
            if (count > 1) {
                super.sort(order);
            }
        }
    }

    @SuppressWarnings("serial")
    static final class EmptyList<E> extends Copies<E> {
        EmptyList() {
            super(0, null);
        }

        @Override
        public E get(int index) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
    }

    /** A set over a list of distinct elements. */
    @SuppressWarnings("serial")
    static final class SmallSet<E> extends AbstractSet<E> implements Serializable {
        private final List<E> elements;

        SmallSet(List<E> elements) {
            this.elements = elements;
        }

        @Override
        public int size() {
            return elements.size();
        }

        @Override
        public Iterator<E> iterator() {
            return elements.iterator();
        }
    }

    @SuppressWarnings("serial")
    static final class SmallMap<K, V> extends AbstractMap<K, V> implements Serializable {
        private final Set<Entry<K, V>> entries;

        SmallMap(Set<Entry<K, V>> entries) {
            this.entries = entries;
        }

        @Override
        public Set<Entry<K, V>> entrySet() {
            return entries;
        }
    }
}
