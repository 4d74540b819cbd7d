package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A synchronized or checked view of a map: see {@link GuardedCollection}. */
@SuppressWarnings("serial")
class GuardedMap<K, V> implements Map<K, V>, Serializable {
    private final Map<K, V> target;
    final Object lock;
    final Class<?> keyType;
    final Class<?> valueType;

    GuardedMap(Map<K, V> target, Object lock, Class<?> keyType, Class<?> valueType) {
        this.target = Objects.requireNonNull(target);
        this.lock = lock == null ? this : lock;
        this.keyType = keyType;
        this.valueType = valueType;
    }

    private K admitKey(K key) {
        return GuardedCollection.admit(key, keyType, "key", "map");
    }

    private V admitValue(V value) {
        return GuardedCollection.admit(value, valueType, "value", "map");
    }

    private Map<? extends K, ? extends V> admitAll(Map<? extends K, ? extends V> source) {
        if (keyType != null) {
            for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
                admitKey(entry.getKey());
                admitValue(entry.getValue());
            }
        }
        return source;
    }

    private <T> BiFunction<T, V, V> admitResults(BiFunction<? super T, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return (first, second) -> admitValue(function.apply(first, second));
    }

    @Override
    public Collection<V> values() {
        synchronized (lock) {
            return new GuardedCollection<>(target.values(), lock, null);
        }
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        synchronized (lock) {
            return new GuardedSet<>(valueType == null ? target.entrySet() : new CheckedEntries(), lock, null);
        }
    }

    /** Entries whose setValue checks the type. */
    private final class CheckedEntries extends AbstractSet<Entry<K, V>> {
        @Override
        public int size() {
            return target.size();
        }

        @Override
        public Iterator<Entry<K, V>> iterator() {
            Iterator<Entry<K, V>> entries = target.entrySet().iterator();
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return entries.hasNext();
                }

                @Override
                public void remove() {
                    entries.remove();
                }

                @Override
                public Entry<K, V> next() {
                    Entry<K, V> entry = entries.next();
                    return new MapEntry<>(entry.getKey(), entry.getValue()) {
                        @Override
                        public V setValue(V replacement) {
                            value = admitValue(replacement);
                            return entry.setValue(replacement);
                        }
                    };
                }
            };
        }
    }

    @Override
    public int size() {
        synchronized (lock) {
            return target.size();
        }
    }

    @Override
    public boolean isEmpty() {
        synchronized (lock) {
            return target.isEmpty();
        }
    }

    @Override
    public boolean containsKey(Object key) {
        synchronized (lock) {
            return target.containsKey(key);
        }
    }

    @Override
    public boolean containsValue(Object value) {
        synchronized (lock) {
            return target.containsValue(value);
        }
    }

    @Override
    public V get(Object key) {
        synchronized (lock) {
            return target.get(key);
        }
    }

    @Override
    public V getOrDefault(Object key, V fallback) {
        synchronized (lock) {
            return target.getOrDefault(key, fallback);
        }
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        synchronized (lock) {
            target.forEach(action);
        }
    }

    @Override
    public Set<K> keySet() {
        synchronized (lock) {
            return new GuardedSet<>(target.keySet(), lock, null);
        }
    }

    @Override
    public String toString() {
        synchronized (lock) {
            return target.toString();
        }
    }

    @Override
    public boolean equals(Object other) {
        synchronized (lock) {
            return other == this || target.equals(other);
        }
    }

    @Override
    public int hashCode() {
        synchronized (lock) {
            return target.hashCode();
        }
    }

    @Override
    public V put(K key, V value) {
        synchronized (lock) {
            return target.put(admitKey(key), admitValue(value));
        }
    }

    @Override
    public V putIfAbsent(K key, V value) {
        synchronized (lock) {
            return target.putIfAbsent(admitKey(key), admitValue(value));
        }
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        synchronized (lock) {
            target.putAll(admitAll(source));
        }
    }

    @Override
    public V remove(Object key) {
        synchronized (lock) {
            return target.remove(key);
        }
    }

    @Override
    public boolean remove(Object key, Object value) {
        synchronized (lock) {
            return target.remove(key, value);
        }
    }

    @Override
    public V replace(K key, V value) {
        synchronized (lock) {
            return target.replace(admitKey(key), admitValue(value));
        }
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        synchronized (lock) {
            return target.replace(admitKey(key), expected, admitValue(value));
        }
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        synchronized (lock) {
            target.replaceAll(admitResults(function));
        }
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        synchronized (lock) {
            return target.computeIfAbsent(admitKey(key), function.andThen(this::admitValue));
        }
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        synchronized (lock) {
            return target.computeIfPresent(key, admitResults(function));
        }
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        synchronized (lock) {
            return target.compute(admitKey(key), admitResults(function));
        }
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        synchronized (lock) {
            return target.merge(admitKey(key), admitValue(value), admitResults(function));
        }
    }

    @Override
    public void clear() {
        synchronized (lock) {
            target.clear();
        }
    }

    static class Sorted<K, V> extends GuardedMap<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> target;

        Sorted(SortedMap<K, V> target, Object lock, Class<?> keyType, Class<?> valueType) {
            super(target, lock, keyType, valueType);
            this.target = target;
        }

        @Override
        public Comparator<? super K> comparator() {
            synchronized (lock) {
                return target.comparator();
            }
        }

        @Override
        public K firstKey() {
            synchronized (lock) {
                return target.firstKey();
            }
        }

        @Override
        public K lastKey() {
            synchronized (lock) {
                return target.lastKey();
            }
        }

        @Override
        public SortedMap<K, V> subMap(K from, K to) {
            synchronized (lock) {
                return new Sorted<>(target.subMap(from, to), lock, keyType, valueType);
            }
        }

        @Override
        public SortedMap<K, V> headMap(K to) {
            synchronized (lock) {
                return new Sorted<>(target.headMap(to), lock, keyType, valueType);
            }
        }

        @Override
        public SortedMap<K, V> tailMap(K from) {
            synchronized (lock) {
                return new Sorted<>(target.tailMap(from), lock, keyType, valueType);
            }
        }
    }

    static final class Navigable<K, V> extends Sorted<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> target;

        Navigable(NavigableMap<K, V> target, Object lock, Class<?> keyType, Class<?> valueType) {
            super(target, lock, keyType, valueType);
            this.target = target;
        }

        @Override
        public K lowerKey(K key) {
            synchronized (lock) {
                return target.lowerKey(key);
            }
        }

        @Override
        public Entry<K, V> lowerEntry(K key) {
            synchronized (lock) {
                return target.lowerEntry(key);
            }
        }

        @Override
        public K floorKey(K key) {
            synchronized (lock) {
                return target.floorKey(key);
            }
        }

        @Override
        public Entry<K, V> floorEntry(K key) {
            synchronized (lock) {
                return target.floorEntry(key);
            }
        }

        @Override
        public K ceilingKey(K key) {
            synchronized (lock) {
                return target.ceilingKey(key);
            }
        }

        @Override
        public Entry<K, V> ceilingEntry(K key) {
            synchronized (lock) {
                return target.ceilingEntry(key);
            }
        }

        @Override
        public K higherKey(K key) {
            synchronized (lock) {
                return target.higherKey(key);
            }
        }

        @Override
        public Entry<K, V> higherEntry(K key) {
            synchronized (lock) {
                return target.higherEntry(key);
            }
        }

        @Override
        public Entry<K, V> firstEntry() {
            synchronized (lock) {
                return target.firstEntry();
            }
        }

        @Override
        public Entry<K, V> lastEntry() {
            synchronized (lock) {
                return target.lastEntry();
            }
        }

        @Override
        public Entry<K, V> pollFirstEntry() {
            synchronized (lock) {
                return target.pollFirstEntry();
            }
        }

        @Override
        public Entry<K, V> pollLastEntry() {
            synchronized (lock) {
                return target.pollLastEntry();
            }
        }

        @Override
        public NavigableSet<K> navigableKeySet() {
            synchronized (lock) {
                return new GuardedSet.Navigable<>(target.navigableKeySet(), lock, keyType);
            }
        }

        @Override
        public NavigableSet<K> descendingKeySet() {
            synchronized (lock) {
                return new GuardedSet.Navigable<>(target.descendingKeySet(), lock, keyType);
            }
        }

        @Override
        public NavigableMap<K, V> descendingMap() {
            synchronized (lock) {
                return new Navigable<>(target.descendingMap(), lock, keyType, valueType);
            }
        }

        @Override
        public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
            synchronized (lock) {
                return new Navigable<>(target.subMap(from, fromInclusive, to, toInclusive), lock, keyType,
                        valueType);
            }
        }

        @Override
        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            synchronized (lock) {
                return new Navigable<>(target.headMap(to, inclusive), lock, keyType, valueType);
            }
        }

        @Override
        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            synchronized (lock) {
                return new Navigable<>(target.tailMap(from, inclusive), lock, keyType, valueType);
            }
        }
    }
}
