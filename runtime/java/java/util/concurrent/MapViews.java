package java.util.concurrent;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;

/** The values and entries of a concurrent map, as collections that never count on a size staying put. */
final class MapViews {
    private MapViews() {}

    /** The spliterator of a collection that may change while it is traversed. */
    static <T> Spliterator<T> spliterator(Collection<T> collection, int characteristics) {
        int all = characteristics | Spliterator.CONCURRENT | Spliterator.NONNULL;
        return Spliterators.spliterator(collection, all);
    }

    abstract static class Values<V> extends AbstractCollection<V> {
        private final Map<?, V> map;
        private final int order;

        Values(Map<?, V> map, int order) {
            this.map = map;
            this.order = order;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(Object value) {
            return map.containsValue(value);
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Spliterator<V> spliterator() {
            return MapViews.spliterator(this, order);
        }
    }

    abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final Map<K, V> map;
        private final int order;

        Entries(Map<K, V> map, int order) {
            this.map = map;
            this.order = order;
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(Object object) {
            return object instanceof Map.Entry<?, ?> entry && entry.getKey() != null
                && entry.getValue() != null && entry.getValue().equals(map.get(entry.getKey()));
        }

        @Override
        public boolean remove(Object object) {
            return object instanceof Map.Entry<?, ?> entry && entry.getKey() != null
                && map.remove(entry.getKey(), entry.getValue());
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Spliterator<Map.Entry<K, V>> spliterator() {
            return MapViews.spliterator(this, order | Spliterator.DISTINCT);
        }
    }
}
