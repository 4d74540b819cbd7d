package java.util;

/** The key, value and entry views of maps. */
final class MapViews {
    private MapViews() {
    }

    /** The keys of any map, by way of its entry set. */
    static class Keys<K> extends AbstractSet<K> {
        private final Map<K, ?> map;

        Keys(Map<K, ?> map) {
            this.map = map;
        }

        @Override
        public Iterator<K> iterator() {
            return new KeyCursor<>(map.entrySet().iterator());
        }

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean contains(Object key) {
            return map.containsKey(key);
        }

        @Override
        public void clear() {
            map.clear();
        }
    }

    /** The keys of a map that can remove one without a scan. */
    static class IndexedKeys<K> extends Keys<K> {
        private final Map<K, ?> map;

        IndexedKeys(Map<K, ?> map) {
            super(map);
            this.map = map;
        }

        @Override
        public boolean remove(Object key) {
            int before = map.size();
            map.remove(key);
            return map.size() != before;
        }
    }

    /** The values of any map, by way of its entry set. */
    static class Values<V> extends AbstractCollection<V> {
        private final Map<?, V> map;

        Values(Map<?, V> map) {
            this.map = map;
        }

        @Override
        public Iterator<V> iterator() {
            return new ValueCursor<>(map.entrySet().iterator());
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
    }

    /** An entry set that lacks only its iterator. */
    abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final Map<K, V> map;

        Entries(Map<K, V> map) {
            this.map = map;
        }

        /** Finds the map's own entry without counting as an access, or returns null. */
        abstract Map.Entry<K, V> lookUp(Object key);

        @Override
        public int size() {
            return map.size();
        }

        @Override
        public boolean isEmpty() {
            return map.isEmpty();
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public boolean contains(Object element) {
            if (!(element instanceof Map.Entry<?, ?> entry)) {
                return false;
            }
            Map.Entry<K, V> own = lookUp(entry.getKey());
            return own != null && holds(own, entry.getValue());
        }

        boolean holds(Map.Entry<K, V> own, Object value) {
            return Objects.equals(own.getValue(), value);
        }

        @Override
        public boolean remove(Object element) {
            boolean present = contains(element);
            if (present) {
                map.remove(((Map.Entry<?, ?>) element).getKey());
            }
            return present;
        }
    }

    static final class KeyCursor<T> implements Iterator<T> {
        private final Iterator<? extends Map.Entry<T, ?>> entries;

        KeyCursor(Iterator<? extends Map.Entry<T, ?>> entries) {
            this.entries = entries;
        }

        @Override
        public boolean hasNext() {
            return entries.hasNext();
        }

        @Override
        public T next() {
            return entries.next().getKey();
        }

        @Override
        public void remove() {
            entries.remove();
        }
    }

    static final class ValueCursor<T> implements Iterator<T> {
        private final Iterator<? extends Map.Entry<?, T>> entries;

        ValueCursor(Iterator<? extends Map.Entry<?, T>> entries) {
            this.entries = entries;
        }

        @Override
        public boolean hasNext() {
            return entries.hasNext();
        }

        @Override
        public T next() {
            return entries.next().getValue();
        }

        @Override
        public void remove() {
            entries.remove();
        }
    }
}
