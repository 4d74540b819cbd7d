package java.util;

import java.io.Serializable;

/** A map from the constants of one enum, as an array of entries indexed by ordinal. */
@SuppressWarnings("serial")
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable {
    private final Class<K> type;
    private final K[] constants;
    private MapEntry<K, V>[] entries;
    private int size;

    public EnumMap(Class<K> type) {
        this.type = type;
        constants = type.getEnumConstants();
        allocate();
    }

    public EnumMap(EnumMap<K, ? extends V> source) {
        this(source.type);
        putAll(source);
    }

    public EnumMap(Map<K, ? extends V> source) {
        this(keyType(source));
        putAll(source);
    }

    private static <K extends Enum<K>> Class<K> keyType(Map<K, ?> source) {
        if (source instanceof EnumMap<K, ?> map) {
            return map.type;
        }
        if (source.isEmpty()) {
            throw new IllegalArgumentException("Specified map is empty");
        }
        return source.keySet().iterator().next().getDeclaringClass();
    }

    @SuppressWarnings("unchecked")
    private void allocate() {
        entries = (MapEntry<K, V>[]) new MapEntry<?, ?>[constants.length];
        size = 0;
    }

    private MapEntry<K, V> find(Object key) {
        int ordinal = EnumBits.ordinalIn(constants, key);
        return ordinal < 0 ? null : entries[ordinal];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public V get(Object key) {
        MapEntry<K, V> entry = find(key);
        return entry == null ? null : entry.value;
    }

    @Override
    public V put(K key, V value) {
        int ordinal = EnumBits.requireOrdinal(type, constants, key);
        if (entries[ordinal] != null) {
            return entries[ordinal].setValue(value);
        }
        entries[ordinal] = new MapEntry<>(key, value);
        size++;
        return null;
    }

    @Override
    public V remove(Object key) {
        MapEntry<K, V> entry = find(key);
        if (entry == null) {
            return null;
        }
        entries[entry.key.ordinal()] = null;
        size--;
        return entry.value;
    }

    @Override
    public void clear() {
        allocate();
    }

    @Override
    @SuppressWarnings("unchecked")
    public EnumMap<K, V> clone() {
        EnumMap<K, V> copy = (EnumMap<K, V>) cloneFields();
        copy.allocate();
        copy.putAll(this);
        return copy;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<>(this) {
            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new Cursor();
            }

            @Override
            Entry<K, V> lookUp(Object key) {
                return find(key);
            }
        };
    }

    private final class Cursor implements Iterator<Entry<K, V>> {
        private int ordinal;
        private MapEntry<K, V> current;

        @Override
        public boolean hasNext() {
            while (ordinal < entries.length && entries[ordinal] == null) {
                ordinal++;
            }
            return ordinal < entries.length;
        }

        @Override
        public Entry<K, V> next() {
            Checks.hasElement(hasNext());
            current = entries[ordinal++];
            return current;
        }

        @Override
        public void remove() {
            Checks.hasCurrent(current != null);
            EnumMap.this.remove(current.key);
            current = null;
        }
    }
}
