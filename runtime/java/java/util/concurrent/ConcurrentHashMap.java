package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;

/** A hash map for many threads, over {@link Bins}. */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private static final long serialVersionUID = 1;

    private final transient Bins<K, V> bins;

    public ConcurrentHashMap() {
        bins = new Bins<>(0);
    }

    public ConcurrentHashMap(int capacity) {
        this(capacity, 0.75f, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, 1);
    }

    public ConcurrentHashMap(int capacity, float loadFactor, int concurrency) {
        if (!(loadFactor > 0) || capacity < 0 || concurrency <= 0) {
            throw new IllegalArgumentException();
        }
        bins = new Bins<>(Bins.lengthFor((long) (1.0 + Math.max(capacity, concurrency) / loadFactor)));
    }

    public ConcurrentHashMap(Map<? extends K, ? extends V> initial) {
        bins = new Bins<>(16);
        putAll(initial);
    }

    public static <K> KeySetView<K, Boolean> newKeySet() {
        return new KeySetView<>(new ConcurrentHashMap<>(), Boolean.TRUE);
    }

    public static <K> KeySetView<K, Boolean> newKeySet(int capacity) {
        return new KeySetView<>(new ConcurrentHashMap<>(capacity), Boolean.TRUE);
    }

    @Override
    public int size() {
        return bins.size;
    }

    public long mappingCount() {
        return bins.size;
    }

    @Override
    public V get(Object key) {
        return bins.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return bins.get(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    public boolean contains(Object value) {
        return containsValue(value);
    }

    @Override
    public V put(K key, V value) {
        return bins.update(key, Objects.requireNonNull(value), Bins.ANY);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return bins.update(key, Objects.requireNonNull(value), Bins.ABSENT);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> others) {
        bins.reserve(others.size());
        for (Map.Entry<? extends K, ? extends V> entry : others.entrySet()) {
            bins.update(entry.getKey(), Objects.requireNonNull(entry.getValue()), Bins.ANY);
        }
    }

    @Override
    public V replace(K key, V value) {
        return bins.update(key, Objects.requireNonNull(value), Bins.PRESENT);
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        return bins.update(key, Objects.requireNonNull(value), Objects.requireNonNull(expected)) != null;
    }

    @Override
    @SuppressWarnings("unchecked")
    public V remove(Object key) {
        return bins.update((K) key, null, Bins.ANY);
    }

    @Override
    @SuppressWarnings("unchecked")
    public boolean remove(Object key, Object value) {
        Objects.requireNonNull(key);
        return value != null && bins.update((K) key, null, value) != null;
    }

    @Override
    public void clear() {
        bins.clear();
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return bins.compute(key, Objects.requireNonNull(function));
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V value = bins.get(key);
        return value != null
            ? value
            : bins.compute(key, (same, old) -> old != null ? old : function.apply(key));
    }

    @Override
    public KeySetView<K, V> keySet() {
        return new KeySetView<>(this, null);
    }

    public KeySetView<K, V> keySet(V value) {
        return new KeySetView<>(this, Objects.requireNonNull(value));
    }

    public Enumeration<K> keys() {
        return cursor((key, value) -> key);
    }

    public Enumeration<V> elements() {
        return cursor((key, value) -> value);
    }

    private <T> Bins<K, V>.Cursor<T> cursor(BiFunction<K, V, T> show) {
        return bins.new Cursor<>(show);
    }

    @Override
    public Collection<V> values() {
        return new MapViews.Values<>(this, 0) {
            @Override
            public Iterator<V> iterator() {
                return cursor((key, value) -> value);
            }
        };
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new MapViews.Entries<>(this, 0) {
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return cursor(Mapping::new);
            }

            @Override
            public boolean add(Map.Entry<K, V> entry) {
                return put(entry.getKey(), entry.getValue()) == null;
            }
        };
    }

    private static <K, V, U> Function<Map.Entry<K, V>, U> onEntries(
            BiFunction<? super K, ? super V, ? extends U> function) {
        return entry -> function.apply(entry.getKey(), entry.getValue());
    }

    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    public <U> void forEach(long threshold, BiFunction<? super K, ? super V, ? extends U> map,
            Consumer<? super U> action) {
        Bulk.forEach(entrySet(), onEntries(map), action);
    }

    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> function) {
        return Bulk.search(entrySet(), onEntries(function));
    }

    public <U> U reduce(long threshold, BiFunction<? super K, ? super V, ? extends U> map,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return Bulk.reduce(entrySet(), onEntries(map), reducer);
    }

    public int reduceToInt(long threshold, ToIntBiFunction<? super K, ? super V> map, int basis,
            IntBinaryOperator reducer) {
        return reduceEntriesToInt(threshold, e -> map.applyAsInt(e.getKey(), e.getValue()), basis,
            reducer);
    }

    public long reduceToLong(long threshold, ToLongBiFunction<? super K, ? super V> map, long basis,
            LongBinaryOperator reducer) {
        return reduceEntriesToLong(threshold, e -> map.applyAsLong(e.getKey(), e.getValue()), basis,
            reducer);
    }

    public double reduceToDouble(long threshold, ToDoubleBiFunction<? super K, ? super V> map, double basis,
            DoubleBinaryOperator reducer) {
        return reduceEntriesToDouble(threshold, e -> map.applyAsDouble(e.getKey(), e.getValue()), basis,
            reducer);
    }

    public void forEachKey(long threshold, Consumer<? super K> action) {
        keySet().forEach(action);
    }

    public <U> void forEachKey(long threshold, Function<? super K, ? extends U> map,
            Consumer<? super U> action) {
        Bulk.forEach(keySet(), map, action);
    }

    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> function) {
        return Bulk.search(keySet(), function);
    }

    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return Bulk.reduce(keySet(), Function.identity(), reducer);
    }

    public <U> U reduceKeys(long threshold, Function<? super K, ? extends U> map,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return Bulk.reduce(keySet(), map, reducer);
    }

    public int reduceKeysToInt(long threshold, ToIntFunction<? super K> map, int basis,
            IntBinaryOperator reducer) {
        return Bulk.reduceToInt(keySet(), map, basis, reducer);
    }

    public long reduceKeysToLong(long threshold, ToLongFunction<? super K> map, long basis,
            LongBinaryOperator reducer) {
        return Bulk.reduceToLong(keySet(), map, basis, reducer);
    }

    public double reduceKeysToDouble(long threshold, ToDoubleFunction<? super K> map, double basis,
            DoubleBinaryOperator reducer) {
        return Bulk.reduceToDouble(keySet(), map, basis, reducer);
    }

    public void forEachValue(long threshold, Consumer<? super V> action) {
        values().forEach(action);
    }

    public <U> void forEachValue(long threshold, Function<? super V, ? extends U> map,
            Consumer<? super U> action) {
        Bulk.forEach(values(), map, action);
    }

    public <U> U searchValues(long threshold, Function<? super V, ? extends U> function) {
        return Bulk.search(values(), function);
    }

    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return Bulk.reduce(values(), Function.identity(), reducer);
    }

    public <U> U reduceValues(long threshold, Function<? super V, ? extends U> map,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return Bulk.reduce(values(), map, reducer);
    }

    public int reduceValuesToInt(long threshold, ToIntFunction<? super V> map, int basis,
            IntBinaryOperator reducer) {
        return Bulk.reduceToInt(values(), map, basis, reducer);
    }

    public long reduceValuesToLong(long threshold, ToLongFunction<? super V> map, long basis,
            LongBinaryOperator reducer) {
        return Bulk.reduceToLong(values(), map, basis, reducer);
    }

    public double reduceValuesToDouble(long threshold, ToDoubleFunction<? super V> map, double basis,
            DoubleBinaryOperator reducer) {
        return Bulk.reduceToDouble(values(), map, basis, reducer);
    }

    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    public <U> void forEachEntry(long threshold, Function<Map.Entry<K, V>, ? extends U> map,
            Consumer<? super U> action) {
        Bulk.forEach(entrySet(), map, action);
    }

    public <U> U searchEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> function) {
        return Bulk.search(entrySet(), function);
    }

    public Map.Entry<K, V> reduceEntries(long threshold,
            BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, ? extends Map.Entry<K, V>> reducer) {
        return Bulk.reduce(entrySet(), Function.identity(), reducer);
    }

    public <U> U reduceEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> map,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return Bulk.reduce(entrySet(), map, reducer);
    }

    public int reduceEntriesToInt(long threshold, ToIntFunction<Map.Entry<K, V>> map, int basis,
            IntBinaryOperator reducer) {
        return Bulk.reduceToInt(entrySet(), map, basis, reducer);
    }

    public long reduceEntriesToLong(long threshold, ToLongFunction<Map.Entry<K, V>> map, long basis,
            LongBinaryOperator reducer) {
        return Bulk.reduceToLong(entrySet(), map, basis, reducer);
    }

    public double reduceEntriesToDouble(long threshold, ToDoubleFunction<Map.Entry<K, V>> map, double basis,
            DoubleBinaryOperator reducer) {
        return Bulk.reduceToDouble(entrySet(), map, basis, reducer);
    }

    /** An entry that writes through to the map. */
    private final class Mapping extends SimpleEntry<K, V> {
        private static final long serialVersionUID = 1;

        Mapping(K key, V value) {
            super(key, value);
        }

        @Override
        public V setValue(V value) {
            put(getKey(), value);
            return super.setValue(value);
        }
    }

    /** The keys, as a set that can be added to if it was given a value for new keys. */
    public static class KeySetView<K, V> extends AbstractSet<K> implements Serializable {
        private static final long serialVersionUID = 1;

        private final ConcurrentHashMap<K, V> map;
        private final transient V mappedValue;

        KeySetView(ConcurrentHashMap<K, V> map, V mappedValue) {
            this.map = map;
            this.mappedValue = mappedValue;
        }

        public ConcurrentHashMap<K, V> getMap() {
            return map;
        }

        public V getMappedValue() {
            return mappedValue;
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
        public boolean add(K key) {
            if (mappedValue == null) {
                throw new UnsupportedOperationException();
            }
            return map.putIfAbsent(key, mappedValue) == null;
        }

        @Override
        public boolean remove(Object key) {
            return map.remove(key) != null;
        }

        @Override
        public void clear() {
            map.clear();
        }

        @Override
        public Iterator<K> iterator() {
            return map.cursor((key, value) -> key);
        }

        @Override
        public Spliterator<K> spliterator() {
            return MapViews.spliterator(this, Spliterator.DISTINCT);
        }
    }
}
