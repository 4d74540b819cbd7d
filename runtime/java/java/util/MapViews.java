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

        public Iterator<K> iterator() {
            return new KeyCursor<>(map.entrySet().iterator());
        }

        public int size() {
            return map.size();
        }

        public boolean contains(Object key) {
            return map.containsKey(key);
        }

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

        public Iterator<V> iterator() {
            return new ValueCursor<>(map.entrySet().iterator());
        }

        public int size() {
            return map.size();
        }

        public boolean contains(Object value) {
            return map.containsValue(value);
        }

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

        public int size() {
            return map.size();
        }

        public boolean isEmpty() {
            return map.isEmpty();
        }

        public void clear() {
            map.clear();
        }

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

        public boolean hasNext() {
            return entries.hasNext();
        }

        public T next() {
            return entries.next().getKey();
        }

        public void remove() {
            entries.remove();
        }
    }

    static final class ValueCursor<T> implements Iterator<T> {
        private final Iterator<? extends Map.Entry<?, T>> entries;

        ValueCursor(Iterator<? extends Map.Entry<?, T>> entries) {
            this.entries = entries;
        }

        public boolean hasNext() {
            return entries.hasNext();
        }

        public T next() {
            return entries.next().getValue();
        }

        public void remove() {
            entries.remove();
        }
    }
}
