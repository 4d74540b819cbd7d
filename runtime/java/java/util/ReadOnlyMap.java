package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A view of a map that refuses every change. */
@SuppressWarnings("serial")
class ReadOnlyMap<K, V> implements Map<K, V>, Serializable {
    private final Map<K, V> target;

    ReadOnlyMap(Map<K, V> target) {
        this.target = Objects.requireNonNull(target);
    }

    static <K, V> Entry<K, V> snapshot(Entry<K, V> entry) {
        return entry == null ? null : new AbstractMap.SimpleImmutableEntry<>(entry);
    }

    @Override
    public Collection<V> values() {
        return new ReadOnlyCollection<>(target.values());
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        Set<Entry<K, V>> entries = target.entrySet();
        // Every way out of this set leads through its iterator, so no writable entry escapes.
        return new ReadOnlySet<>(new AbstractSet<Entry<K, V>>() {
            @Override
            public int size() {
                return entries.size();
            }

            @Override
            public boolean contains(Object entry) {
                return entries.contains(entry);
            }

            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new ReadOnlyCursor<>(entries.iterator()) {
                    @Override
                    public Entry<K, V> next() {
                        return snapshot(super.next());
                    }
                };
            }
        });
    }

    @Override
    public int size() {
        return target.size();
    }

    @Override
    public boolean isEmpty() {
        return target.isEmpty();
    }

    @Override
    public boolean containsKey(Object key) {
        return target.containsKey(key);
    }

    @Override
    public boolean containsValue(Object value) {
        return target.containsValue(value);
    }

    @Override
    public V get(Object key) {
        return target.get(key);
    }

    @Override
    public V getOrDefault(Object key, V fallback) {
        return target.getOrDefault(key, fallback);
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        target.forEach(action);
    }

    @Override
    public Set<K> keySet() {
        return new ReadOnlySet<>(target.keySet());
    }

    @Override
    public String toString() {
        return target.toString();
    }

    @Override
    public boolean equals(Object other) {
        return other == this || target.equals(other);
    }

    @Override
    public int hashCode() {
        return target.hashCode();
    }

    @Override
    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V putIfAbsent(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V remove(Object key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(Object key, Object value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V replace(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }

    static class Sorted<K, V> extends ReadOnlyMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> target;

        Sorted(SortedMap<K, V> target) {
            super(target);
            this.target = target;
        }

        @Override
        public Comparator<? super K> comparator() {
            return target.comparator();
        }

        @Override
        public K firstKey() {
            return target.firstKey();
        }

        @Override
        public K lastKey() {
            return target.lastKey();
        }

        @Override
        public SortedMap<K, V> subMap(K from, K to) {
            return new Sorted<>(target.subMap(from, to));
        }

        @Override
        public SortedMap<K, V> headMap(K to) {
            return new Sorted<>(target.headMap(to));
        }

        @Override
        public SortedMap<K, V> tailMap(K from) {
            return new Sorted<>(target.tailMap(from));
        }
    }

    static final class Navigable<K, V> extends Sorted<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> target;

        Navigable(NavigableMap<K, V> target) {
            super(target);
            this.target = target;
        }

        @Override
        public K lowerKey(K key) {
            return target.lowerKey(key);
        }

        @Override
        public Entry<K, V> lowerEntry(K key) {
            return snapshot(target.lowerEntry(key));
        }

        @Override
        public K floorKey(K key) {
            return target.floorKey(key);
        }

        @Override
        public Entry<K, V> floorEntry(K key) {
            return snapshot(target.floorEntry(key));
        }

        @Override
        public K ceilingKey(K key) {
            return target.ceilingKey(key);
        }

        @Override
        public Entry<K, V> ceilingEntry(K key) {
            return snapshot(target.ceilingEntry(key));
        }

        @Override
        public K higherKey(K key) {
            return target.higherKey(key);
        }

        @Override
        public Entry<K, V> higherEntry(K key) {
            return snapshot(target.higherEntry(key));
        }

        @Override
        public Entry<K, V> firstEntry() {
            return snapshot(target.firstEntry());
        }

        @Override
        public Entry<K, V> lastEntry() {
            return snapshot(target.lastEntry());
        }

        @Override
        public Entry<K, V> pollFirstEntry() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Entry<K, V> pollLastEntry() {
            throw new UnsupportedOperationException();
        }

        @Override
        public NavigableSet<K> navigableKeySet() {
            return new ReadOnlySet.Navigable<>(target.navigableKeySet());
        }

        @Override
        public NavigableSet<K> descendingKeySet() {
            return new ReadOnlySet.Navigable<>(target.descendingKeySet());
        }

        @Override
        public NavigableMap<K, V> descendingMap() {
            return new Navigable<>(target.descendingMap());
        }

        @Override
        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            return new Navigable<>(target.subMap(from, fromInclusive, to, toInclusive));
        }

        @Override
        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            return new Navigable<>(target.headMap(to, inclusive));
        }

        @Override
        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            return new Navigable<>(target.tailMap(from, inclusive));
        }
    }
}
