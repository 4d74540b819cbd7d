package java.util;

import java.io.Serializable;

/** A map built on its entry set. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    // Views are made on demand and kept, so that a map's values() equals itself from call to call.
    Set<K> keyView;
    Collection<V> valueView;

    protected AbstractMap() {
    }

    @Override
    public abstract Set<Entry<K, V>> entrySet();

    @Override
    public int size() {
        return entrySet().size();
    }

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public boolean containsValue(Object value) {
        for (Entry<K, V> entry : entrySet()) {
            if (Objects.equals(value, entry.getValue())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean containsKey(Object key) {
        return advanceTo(entrySet().iterator(), key) != null;
    }

    @Override
    public V get(Object key) {
        Entry<K, V> entry = advanceTo(entrySet().iterator(), key);
        return entry == null ? null : entry.getValue();
    }

    @Override
    public V put(K key, V value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public V remove(Object key) {
        Iterator<Entry<K, V>> cursor = entrySet().iterator();
        Entry<K, V> entry = advanceTo(cursor, key);
        if (entry == null) {
            return null;
        }
        V old = entry.getValue();
        cursor.remove();
        return old;
    }

    private Entry<K, V> advanceTo(Iterator<Entry<K, V>> cursor, Object key) {
        while (cursor.hasNext()) {
            Entry<K, V> entry = cursor.next();
            if (Objects.equals(key, entry.getKey())) {
                return entry;
            }
        }
        return null;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    @Override
    public void clear() {
        entrySet().clear();
    }

    @Override
    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new MapViews.Keys<>(this);
        }
        return keyView;
    }

    @Override
    public Collection<V> values() {
        if (valueView == null) {
            valueView = new MapViews.Values<>(this);
        }
        return valueView;
    }

    @Override
    public boolean equals(Object other) {
        return equal(this, other);
    }

    static boolean equal(Map<?, ?> map, Object other) {
        if (other == map) {
            return true;
        }
        if (!(other instanceof Map<?, ?> that) || that.size() != map.size()) {
            return false;
        }
        try {
            for (Entry<?, ?> entry : map.entrySet()) {
                Object value = entry.getValue();
                Object theirs = that.get(entry.getKey());
                if (value == null ? theirs != null || !that.containsKey(entry.getKey())
                        : !value.equals(theirs)) {
                    return false;
                }
            }
            return true;
        } catch (ClassCastException | NullPointerException ineligible) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int sum = 0;
        for (Entry<K, V> entry : entrySet()) {
            sum += entry.hashCode();
        }
        return sum;
    }

    @Override
    public String toString() {
        return describe(this);
    }

    static String describe(Map<?, ?> map) {
        StringBuilder text = new StringBuilder("{");
        String separator = "";
        for (Entry<?, ?> entry : map.entrySet()) {
            Object key = entry.getKey();
            Object value = entry.getValue();
            text.append(separator).append(key == map ? "(this Map)" : key);
            text.append('=').append(value == map ? "(this Map)" : value);
            separator = ", ";
        }
        return text.append('}').toString();
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        return shallowCopy();
    }

    private AbstractMap<?, ?> shallowCopy() throws CloneNotSupportedException {
        AbstractMap<?, ?> copy = (AbstractMap<?, ?>) super.clone();
        copy.keyView = null;
        copy.valueView = null;
        return copy;
    }

    /** The copy from which the library's own cloneable maps start. */
    final Object cloneFields() {
        try {
            return shallowCopy();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    /** An entry that belongs to no map. */
    @SuppressWarnings("serial")
    public static class SimpleEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private V value;

        public SimpleEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleEntry(Entry<? extends K, ? extends V> entry) {
            this(entry.getKey(), entry.getValue());
        }

        @Override
        public K getKey() {
            return key;
        }

        @Override
        public V getValue() {
            return value;
        }

        @Override
        public V setValue(V replacement) {
            V old = value;
            value = replacement;
            return old;
        }

        @Override
        public boolean equals(Object other) {
            return MapEntry.equal(this, other);
        }

        @Override
        public int hashCode() {
            return MapEntry.hash(this);
        }

        @Override
        public String toString() {
            return key + "=" + value;
        }
    }

    /** An entry that belongs to no map and keeps its value. */
    @SuppressWarnings("serial")
    public static class SimpleImmutableEntry<K, V> implements Entry<K, V>, Serializable {
        private final K key;
        private final V value;

        public SimpleImmutableEntry(K key, V value) {
            this.key = key;
            this.value = value;
        }

        public SimpleImmutableEntry(Entry<? extends K, ? extends V> entry) {
            this(entry.getKey(), entry.getValue());
        }

        @Override
        public K getKey() {
            return key;
        }

        @Override
        public V getValue() {
            return value;
        }

        @Override
        public V setValue(V replacement) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean equals(Object other) {
            return MapEntry.equal(this, other);
        }

        @Override
        public int hashCode() {
            return MapEntry.hash(this);
        }

        @Override
        public String toString() {
            return key + "=" + value;
        }
    }
}
