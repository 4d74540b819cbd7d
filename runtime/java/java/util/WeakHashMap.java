package java.util;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.function.BiConsumer;

/**
 * A hash map that holds its keys through weak references, and drops an entry when its reference is cleared.
 * For OpenJDK's order, entries go to the front of their chain and iteration starts at the last chain.
 */
public class WeakHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
    /** Stands for the null key, which a cleared reference would be taken for. */
    private static final Object NULL_KEY = new Object();
    private final ReferenceQueue<Object> cleared = new ReferenceQueue<>();
    private final float loadFactor;
    private Link<K, V>[] table;
    private int size;
    private int changes;

    private static final class Link<K, V> extends WeakReference<Object> implements Map.Entry<K, V> {
        final int hash;
        V value;
        Link<K, V> next;

        Link(Object key, int hash, V value, ReferenceQueue<Object> queue) {
            super(key, queue);
            this.hash = hash;
            this.value = value;
        }

        @Override
        @SuppressWarnings("unchecked")
        public K getKey() {
            Object key = get();
            return key == NULL_KEY ? null : (K) key;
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
            return getKey() + "=" + value;
        }
    }

    public WeakHashMap() {
        this(16);
    }

    public WeakHashMap(int capacity) {
        this(capacity, 0.75f);
    }

    public WeakHashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Initial Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        allocate(HashMap.tableLength(capacity));
    }

    public WeakHashMap(Map<? extends K, ? extends V> source) {
        this(Math.max((int) (source.size() / 0.75f + 1), 16));
        putAll(source);
    }

    @SuppressWarnings("unchecked")
    private void allocate(int length) {
        table = (Link<K, V>[]) new Link<?, ?>[length];
    }

    private static int spread(Object key) {
        int hash = key.hashCode();
        hash ^= hash >>> 20 ^ hash >>> 12;
        return hash ^ hash >>> 7 ^ hash >>> 4;
    }

    private int limit() {
        return (int) (table.length * loadFactor);
    }

    private void dropCleared() {
        for (Object link = cleared.poll(); link != null; link = cleared.poll()) {
            unlink((Link<?, ?>) link);
        }
    }

    private Link<K, V> find(Object key) {
        Object wanted = key == null ? NULL_KEY : key;
        int hash = spread(wanted);
        dropCleared();
        Link<K, V> link = table[hash & (table.length - 1)];
        while (link != null && (link.hash != hash || !Objects.equals(wanted, link.get()))) {
            link = link.next;
        }
        return link;
    }

    private void prepend(Link<K, V> link) {
        int chain = link.hash & (table.length - 1);
        link.next = table[chain];
        table[chain] = link;
    }

    /** A cleared link may have been removed already. */
    private void unlink(Link<?, ?> gone) {
        int chain = gone.hash & (table.length - 1);
        Link<K, V> before = null;
        for (Link<K, V> link = table[chain]; link != null; link = link.next) {
            if (link == gone) {
                if (before == null) {
                    table[chain] = link.next;
                } else {
                    before.next = link.next;
                }
                size--;
                return;
            }
            before = link;
        }
    }

    private void resize(int length) {
        Link<K, V>[] old = table;
        allocate(length);
        for (Link<K, V> link : old) {
            while (link != null) {
                Link<K, V> next = link.next;
                prepend(link);
                link = next;
            }
        }
    }

    @Override
    public int size() {
        dropCleared();
        return size;
    }

    @Override
    public V get(Object key) {
        Link<K, V> link = find(key);
        return link == null ? null : link.value;
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public V put(K key, V value) {
        Link<K, V> link = find(key);
        if (link != null) {
            return link.setValue(value);
        }
        Object held = key == null ? NULL_KEY : key;
        prepend(new Link<>(held, spread(held), value, cleared));
        changes++;
        if (++size >= limit()) {
            resize(2 * table.length);
        }
        return null;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        int length = HashMap.tableLength((int) (source.size() / loadFactor + 1));
        if (source.size() > limit() && length > table.length) {
            resize(length);
        }
        super.putAll(source);
    }

    @Override
    public V remove(Object key) {
        Link<K, V> link = find(key);
        if (link == null) {
            return null;
        }
        unlink(link);
        changes++;
        return link.value;
    }

    @Override
    public void clear() {
        Slots.clear(table, 0, table.length);
        size = 0;
        changes++;
    }

    /** Unlike the iterators, this runs from the first chain to the last. */
    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        int expectedChanges = changes;
        for (Link<K, V> first : table) {
            for (Link<K, V> link = first; link != null; link = link.next) {
                K key = link.getKey();
                if (link.get() != null) {
                    action.accept(key, link.value);
                }
                Checks.unchanged(expectedChanges, changes);
            }
        }
    }

    @Override
    public Set<K> keySet() {
        if (keyView == null) {
            keyView = new MapViews.IndexedKeys<>(this);
        }
        return keyView;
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

    /**
     * Holds the keys of its current and upcoming entries strongly, so that neither vanishes under its user.
     */
    private final class Cursor implements Iterator<Entry<K, V>> {
        private int chain = table.length;
        private int expectedChanges = changes;
        private Link<K, V> upcoming;
        private Object upcomingKey;
        private Object currentKey;

        @Override
        public boolean hasNext() {
            while (upcomingKey == null && (upcoming != null || chain > 0)) {
                if (upcoming == null) {
                    upcoming = table[--chain];
                } else {
                    upcomingKey = upcoming.get();
                    if (upcomingKey == null) {
                        upcoming = upcoming.next;
                    }
                }
            }
            return upcomingKey != null;
        }

        @Override
        public Entry<K, V> next() {
            Checks.unchanged(expectedChanges, changes);
            Checks.hasElement(hasNext());
            Link<K, V> link = upcoming;
            currentKey = upcomingKey;
            upcomingKey = null;
            upcoming = link.next;
            return link;
        }

        @Override
        public void remove() {
            Checks.hasCurrent(currentKey != null);
            Checks.unchanged(expectedChanges, changes);
            WeakHashMap.this.remove(currentKey);
            currentKey = null;
            expectedChanges = changes;
        }
    }
}
