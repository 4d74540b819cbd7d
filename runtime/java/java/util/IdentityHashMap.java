package java.util;

import java.io.Serializable;

/** A hash map that compares keys and values by identity. */
@SuppressWarnings("serial")
public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Serializable, Cloneable {
    private HashNode<K, V>[] table;
    private int size;
    private int changes;

    private static final class Same<K, V> extends HashNode<K, V> {
        Same(K key, V value) {
            super(spread(key), key, value);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Map.Entry<?, ?> entry && key == entry.getKey()
                    && value == entry.getValue();
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(key) ^ System.identityHashCode(value);
        }
    }

    public IdentityHashMap() {
        this(16);
    }

    public IdentityHashMap(int expectedSize) {
        if (expectedSize < 0) {
            throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
        }
        table = HashNode.newTable(HashMap.tableLength(expectedSize));
    }

    public IdentityHashMap(Map<? extends K, ? extends V> source) {
        this(source.size());
        putAll(source);
    }

    private static int spread(Object key) {
        int hash = System.identityHashCode(key) * 0x9e3779b9;
        return hash ^ hash >>> 16;
    }

    private HashNode<K, V> find(Object key) {
        HashNode<K, V> node = table[spread(key) & (table.length - 1)];
        while (node != null && node.key != key) {
            node = node.next;
        }
        return node;
    }

    private void link(HashNode<K, V> node) {
        int chain = node.hash & (table.length - 1);
        node.next = table[chain];
        table[chain] = node;
    }

    private void grow() {
        HashNode<K, V>[] old = table;
        table = HashNode.newTable(2 * old.length);
        for (HashNode<K, V> node : old) {
            while (node != null) {
                HashNode<K, V> next = node.next;
                link(node);
                node = next;
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public V get(Object key) {
        HashNode<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        for (Entry<K, V> entry : entrySet()) {
            if (entry.getValue() == value) {
                return true;
            }
        }
        return false;
    }

    @Override
    public V put(K key, V value) {
        HashNode<K, V> node = find(key);
        if (node != null) {
            return node.setValue(value);
        }
        if (size == table.length) {
            grow();
        }
        link(new Same<>(key, value));
        size++;
        changes++;
        return null;
    }

    @Override
    public V remove(Object key) {
        HashNode<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        node.unlinkFrom(table);
        size--;
        changes++;
        return node.value;
    }

    @Override
    public void clear() {
        Slots.clear(table, 0, table.length);
        size = 0;
        changes++;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Map<?, ?> map && entrySet().equals(map.entrySet());
    }

    @Override
    public int hashCode() {
        return entrySet().hashCode();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        IdentityHashMap<K, V> copy = (IdentityHashMap<K, V>) cloneFields();
        copy.table = HashNode.newTable(table.length);
        for (Entry<K, V> entry : entrySet()) {
            copy.link(new Same<>(entry.getKey(), entry.getValue()));
        }
        return copy;
    }

    @Override
    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new Keys();
        }
        return keyView;
    }

    @Override
    public Collection<V> values() {
        if (valueView == null) {
            valueView = new Values();
        }
        return valueView;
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

            @Override
            boolean holds(Entry<K, V> own, Object value) {
                return own.getValue() == value;
            }
        };
    }

    private final class Keys extends MapViews.IndexedKeys<K> {
        Keys() {
            super(IdentityHashMap.this);
        }

        @Override
        public boolean removeAll(Collection<?> other) {
            return removeByMembership(other, true);
        }

        @Override
        public int hashCode() {
            int sum = 0;
            for (K key : this) {
                sum += System.identityHashCode(key);
            }
            return sum;
        }
    }

    private final class Values extends MapViews.Values<V> {
        Values() {
            super(IdentityHashMap.this);
        }

        @Override
        public boolean remove(Object value) {
            for (Iterator<V> cursor = iterator(); cursor.hasNext();) {
                if (cursor.next() == value) {
                    cursor.remove();
                    return true;
                }
            }
            return false;
        }
    }

    private final class Cursor implements Iterator<Entry<K, V>> {
        private HashNode<K, V> upcoming = HashNode.firstFrom(table, 0);
        private HashNode<K, V> current;
        private int expectedChanges = changes;

        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public Entry<K, V> next() {
            Checks.unchanged(expectedChanges, changes);
            Checks.hasElement(upcoming != null);
            current = upcoming;
            int chain = current.hash & (table.length - 1);
            upcoming = current.next != null ? current.next : HashNode.firstFrom(table, chain + 1);
            return current;
        }

        @Override
        public void remove() {
            Checks.hasCurrent(current != null);
            Checks.unchanged(expectedChanges, changes);
            IdentityHashMap.this.remove(current.key);
            current = null;
            expectedChanges = changes;
        }
    }
}
