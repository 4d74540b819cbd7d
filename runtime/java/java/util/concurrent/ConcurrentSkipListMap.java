package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A sorted map for many threads. It is a {@link TreeMap} under a lock, which its views share. Iterators
 * find each key afresh from the one before, so they survive any change.
 */
public class ConcurrentSkipListMap<K, V> extends AbstractMap<K, V>
        implements ConcurrentNavigableMap<K, V>, Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    private final transient NavigableMap<K, V> tree;
    private final transient Object lock;

    private ConcurrentSkipListMap(NavigableMap<K, V> tree, Object lock) {
        this.tree = tree;
        this.lock = lock;
    }

    public ConcurrentSkipListMap() {
        this(new TreeMap<>(), new Object());
    }

    public ConcurrentSkipListMap(Comparator<? super K> comparator) {
        this(new TreeMap<>(comparator), new Object());
    }

    public ConcurrentSkipListMap(Map<? extends K, ? extends V> initial) {
        this();
        putAll(initial);
    }

    public ConcurrentSkipListMap(SortedMap<K, ? extends V> initial) {
        this(initial.comparator());
        putAll(initial);
    }

    private <R> R locked(Supplier<R> action) {
        synchronized (lock) {
            return action.get();
        }
    }

    private <R> R locked(Object key, Supplier<R> action) {
        Objects.requireNonNull(key);
        return locked(action);
    }

    static <K> K keyOf(Map.Entry<K, ?> entry) {
        return entry == null ? null : entry.getKey();
    }

    @Override
    public ConcurrentSkipListMap<K, V> clone() {
        return new ConcurrentSkipListMap<>(this);
    }

    @Override
    public Comparator<? super K> comparator() {
        return tree.comparator();
    }

    @Override
    public int size() {
        return locked(tree::size);
    }

    @Override
    public boolean isEmpty() {
        return locked(tree::isEmpty);
    }

    @Override
    public V get(Object key) {
        return locked(key, () -> tree.get(key));
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return locked(value, () -> tree.containsValue(value));
    }

    @Override
    public V put(K key, V value) {
        return locked(key, () -> tree.put(key, Objects.requireNonNull(value)));
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return locked(key, () -> tree.putIfAbsent(key, Objects.requireNonNull(value)));
    }

    @Override
    public V remove(Object key) {
        return locked(key, () -> tree.remove(key));
    }

    @Override
    public boolean remove(Object key, Object value) {
        return locked(key, () -> tree.remove(key, value));
    }

    @Override
    public V replace(K key, V value) {
        return locked(key, () -> tree.replace(key, Objects.requireNonNull(value)));
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        Objects.requireNonNull(expected);
        return locked(key, () -> tree.replace(key, expected, Objects.requireNonNull(value)));
    }

    @Override
    public void clear() {
        synchronized (lock) {
            tree.clear();
        }
    }

    @Override
    public K firstKey() {
        return locked(tree::firstKey);
    }

    @Override
    public K lastKey() {
        return locked(tree::lastKey);
    }

    @Override
    public Map.Entry<K, V> firstEntry() {
        return locked(tree::firstEntry);
    }

    @Override
    public Map.Entry<K, V> lastEntry() {
        return locked(tree::lastEntry);
    }

    @Override
    public Map.Entry<K, V> pollFirstEntry() {
        return locked(tree::pollFirstEntry);
    }

    @Override
    public Map.Entry<K, V> pollLastEntry() {
        return locked(tree::pollLastEntry);
    }

    @Override
    public Map.Entry<K, V> lowerEntry(K key) {
        return locked(key, () -> tree.lowerEntry(key));
    }

    @Override
    public K lowerKey(K key) {
        return keyOf(lowerEntry(key));
    }

    @Override
    public Map.Entry<K, V> floorEntry(K key) {
        return locked(key, () -> tree.floorEntry(key));
    }

    @Override
    public K floorKey(K key) {
        return keyOf(floorEntry(key));
    }

    @Override
    public Map.Entry<K, V> ceilingEntry(K key) {
        return locked(key, () -> tree.ceilingEntry(key));
    }

    @Override
    public K ceilingKey(K key) {
        return keyOf(ceilingEntry(key));
    }

    @Override
    public Map.Entry<K, V> higherEntry(K key) {
        return locked(key, () -> tree.higherEntry(key));
    }

    @Override
    public K higherKey(K key) {
        return keyOf(higherEntry(key));
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return new ConcurrentSkipListMap<>(tree.subMap(from, fromInclusive, to, toInclusive), lock);
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to, boolean inclusive) {
        return new ConcurrentSkipListMap<>(tree.headMap(to, inclusive), lock);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return new ConcurrentSkipListMap<>(tree.tailMap(from, inclusive), lock);
    }

    @Override
    public ConcurrentNavigableMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public ConcurrentNavigableMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public ConcurrentNavigableMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    @Override
    public ConcurrentNavigableMap<K, V> descendingMap() {
        return new ConcurrentSkipListMap<>(tree.descendingMap(), lock);
    }

    @Override
    public NavigableSet<K> keySet() {
        return new ConcurrentSkipListSet<>(this, null);
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return keySet();
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return descendingMap().keySet();
    }

    @Override
    public Collection<V> values() {
        return new MapViews.Values<>(this, Spliterator.ORDERED) {
            @Override
            public Iterator<V> iterator() {
                return cursor(ConcurrentSkipListMap.this, Map.Entry::getValue);
            }
        };
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<>(this, Spliterator.ORDERED) {
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return cursor(ConcurrentSkipListMap.this, entry -> entry);
            }
        };
    }

    static <K, V, T> Iterator<T> cursor(NavigableMap<K, V> map, Function<Map.Entry<K, V>, T> show) {
        return new Iterator<>() {
            private Map.Entry<K, V> coming = map.firstEntry();
            private K given;

            @Override
            public boolean hasNext() {
                return coming != null;
            }

            @Override
            public T next() {
                Map.Entry<K, V> entry = coming;
                if (entry == null) {
                    throw new NoSuchElementException();
                }
                given = entry.getKey();
                coming = map.higherEntry(given);
                return show.apply(entry);
            }

            @Override
            public void remove() {
                if (given == null) {
                    throw new IllegalStateException();
                }
                map.remove(given);
                given = null;
            }
        };
    }
}
