package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The synchronized forerunner of {@link HashMap}.
 *
 * <p>Programs depend on its order: new entries go to the front of their chain, the table grows to 2n + 1
 * chains, and enumeration runs from the last chain to the first.
 */
@SuppressWarnings("serial")
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    private final float loadFactor;
    private Link<K, V>[] chains;
    private int size;
    private int limit;
    private int changes;
    private Set<K> keyView;
    private Collection<V> valueView;

    public Hashtable() {
        this(11, 0.75f);
    }

    public Hashtable(int capacity) {
        this(capacity, 0.75f);
    }

    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal Load: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        allocate(Math.max(capacity, 1));
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11), 0.75f);
        putAll(source);
    }

    @SuppressWarnings("unchecked")
    private void allocate(int capacity) {
        chains = (Link<K, V>[]) new Link<?, ?>[capacity];
        limit = (int) (capacity * loadFactor);
    }

    private int chainOf(int hash) {
        return (hash & Integer.MAX_VALUE) % chains.length;
    }

    private Link<K, V> find(Object key, int hash) {
        Link<K, V> link = chains[chainOf(hash)];
        while (link != null && (link.hash != hash || !link.key.equals(key))) {
            link = link.next;
        }
        return link;
    }

    private Link<K, V> find(Object key) {
        return find(key, key.hashCode());
    }

    private void prepend(Link<K, V> link) {
        int chain = chainOf(link.hash);
        link.next = chains[chain];
        chains[chain] = link;
    }

    private void insert(K key, int hash, V value) {
        if (size >= limit) {
            rehash();
        }
        prepend(new Link<>(key, hash, value));
        size++;
        changes++;
    }

    private void unlink(Link<K, V> link) {
        int chain = chainOf(link.hash);
        Link<K, V> before = chains[chain];
        if (before == link) {
            chains[chain] = link.next;
        } else {
            while (before.next != link) {
                before = before.next;
            }
            before.next = link.next;
        }
        size--;
        changes++;
    }

    protected void rehash() {
        Link<K, V>[] old = chains;
        allocate(2 * old.length + 1);
        changes++;
        for (int chain = old.length - 1; chain >= 0; chain--) {
            Link<K, V> link = old[chain];
            while (link != null) {
                Link<K, V> next = link.next;
                prepend(link);
                link = next;
            }
        }
    }

    @Override
    public synchronized int size() {
        return size;
    }

    @Override
    public synchronized boolean isEmpty() {
        return size == 0;
    }

    @Override
    public synchronized Enumeration<K> keys() {
        return new Enumerator<>(true);
    }

    @Override
    public synchronized Enumeration<V> elements() {
        return new Enumerator<>(false);
    }

    public synchronized boolean contains(Object value) {
        Objects.requireNonNull(value);
        for (Walk walk = new Walk(); walk.hasNext();) {
            if (walk.step().value.equals(value)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean containsValue(Object value) {
        return contains(value);
    }

    @Override
    public synchronized boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public synchronized V get(Object key) {
        Link<K, V> link = find(key);
        return link == null ? null : link.value;
    }

    @Override
    public synchronized V put(K key, V value) {
        Objects.requireNonNull(value);
        int hash = key.hashCode();
        Link<K, V> link = find(key, hash);
        if (link != null) {
            return link.setValue(value);
        }
        insert(key, hash, value);
        return null;
    }

    @Override
    public synchronized V remove(Object key) {
        Link<K, V> link = find(key);
        if (link == null) {
            return null;
        }
        unlink(link);
        return link.value;
    }

    @Override
    public synchronized void putAll(Map<? extends K, ? extends V> source) {
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    @Override
    public synchronized void clear() {
        Slots.clear(chains, 0, chains.length);
        size = 0;
        changes++;
    }

    @Override
    @SuppressWarnings("unchecked")
    public synchronized Object clone() {
        Hashtable<K, V> copy;
        try {
            copy = (Hashtable<K, V>) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
        copy.keyView = null;
        copy.valueView = null;
        copy.allocate(chains.length);
        for (int chain = 0; chain < chains.length; chain++) {
            Link<K, V> last = null;
            for (Link<K, V> link = chains[chain]; link != null; link = link.next) {
                Link<K, V> twin = new Link<>(link.key, link.hash, link.value);
                if (last == null) {
                    copy.chains[chain] = twin;
                } else {
                    last.next = twin;
                }
                last = twin;
            }
        }
        return copy;
    }

    @Override
    public Set<K> keySet() {
        if (keyView == null) {
            Set<K> keys = new MapViews.IndexedKeys<>(this) {
                // Not through entrySet, which subclasses like to build on keySet.
                @Override
                public Iterator<K> iterator() {
                    return new MapViews.KeyCursor<>(new Cursor());
                }
            };
            keyView = new GuardedSet<>(keys, this, null);
        }
        return keyView;
    }

    @Override
    public Collection<V> values() {
        if (valueView == null) {
            Collection<V> values = new MapViews.Values<>(this) {
                @Override
                public Iterator<V> iterator() {
                    return new MapViews.ValueCursor<>(new Cursor());
                }
            };
            valueView = new GuardedCollection<>(values, this, null);
        }
        return valueView;
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        Set<Map.Entry<K, V>> entries = new MapViews.Entries<>(this) {
            @Override
            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor();
            }

            @Override
            Map.Entry<K, V> lookUp(Object key) {
                return find(key);
            }
        };
        return new GuardedSet<>(entries, this, null);
    }

    @Override
    public synchronized String toString() {
        return AbstractMap.describe(this);
    }

    @Override
    public synchronized boolean equals(Object other) {
        return AbstractMap.equal(this, other);
    }

    @Override
    public synchronized int hashCode() {
        int sum = 0;
        for (Map.Entry<K, V> entry : entrySet()) {
            // A table may hold itself, as old code does with tables of properties.
            sum += entry.getValue() == this ? entry.getKey().hashCode() : entry.hashCode();
        }
        return sum;
    }

    /** Unlike the iterators, this runs from the first chain to the last. */
    private void forEachLink(Consumer<Link<K, V>> action) {
        int expectedChanges = changes;
        for (Link<K, V> first : chains) {
            for (Link<K, V> link = first; link != null; link = link.next) {
                action.accept(link);
                Checks.unchanged(expectedChanges, changes);
            }
        }
    }

    @Override
    public synchronized void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        forEachLink(link -> action.accept(link.key, link.value));
    }

    @Override
    public synchronized void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        forEachLink(link -> link.setValue(function.apply(link.key, link.value)));
    }

    @Override
    public synchronized V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value == null ? fallback : value;
    }

    @Override
    public synchronized V putIfAbsent(K key, V value) {
        return Map.super.putIfAbsent(key, Objects.requireNonNull(value));
    }

    @Override
    public synchronized boolean remove(Object key, Object value) {
        return Map.super.remove(key, Objects.requireNonNull(value));
    }

    @Override
    public synchronized boolean replace(K key, V expected, V value) {
        return Map.super.replace(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
    }

    @Override
    public synchronized V replace(K key, V value) {
        return Map.super.replace(key, Objects.requireNonNull(value));
    }

    @Override
    public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        return update(key, old -> old == null ? function.apply(key) : old);
    }

    @Override
    public synchronized V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return update(key, old -> old == null ? null : function.apply(key, old));
    }

    @Override
    public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return update(key, old -> function.apply(key, old));
    }

    @Override
    public synchronized V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return update(key, old -> old == null ? value : function.apply(old, value));
    }

    /**
     * Goes through get, put and remove, so that it also serves a subclass that keeps its entries elsewhere.
     */
    private V update(K key, UnaryOperator<V> function) {
        V old = get(key);
        int expectedChanges = changes;
        V value = function.apply(old);
        Checks.unchanged(expectedChanges, changes);
        if (value == null) {
            remove(key);
        } else if (value != old) {
            put(key, value);
        }
        return value;
    }

    private static final class Link<K, V> extends MapEntry<K, V> {
        final int hash;
        Link<K, V> next;

        Link(K key, int hash, V value) {
            super(key, value);
            this.hash = hash;
        }

        @Override
        public V setValue(V replacement) {
            return super.setValue(Objects.requireNonNull(replacement));
        }
    }

    /** A walk over the chains as they were when it began, which tolerates changes. */
    private class Walk {
        private final Link<K, V>[] walked = chains;
        private int chain = size == 0 ? 0 : walked.length;
        private Link<K, V> upcoming;

        public final boolean hasNext() {
            while (upcoming == null && chain > 0) {
                upcoming = walked[--chain];
            }
            return upcoming != null;
        }

        final Link<K, V> step() {
            if (!hasNext()) {
                throw new NoSuchElementException(size > 0 ? "Hashtable Enumerator"
                        : null);
            }
            Link<K, V> link = upcoming;
            upcoming = link.next;
            return link;
        }
    }

    private final class Enumerator<T> extends Walk implements Enumeration<T> {
        private final boolean ofKeys;

        Enumerator(boolean ofKeys) {
            this.ofKeys = ofKeys;
        }

        @Override
        public boolean hasMoreElements() {
            return hasNext();
        }

        @Override
        @SuppressWarnings("unchecked")
        public T nextElement() {
            Link<K, V> link = step();
            return (T) (ofKeys ? link.key : link.value);
        }
    }

    private final class Cursor extends Walk implements Iterator<Map.Entry<K, V>> {
        private int expectedChanges = changes;
        private Link<K, V> current;

        @Override
        public Map.Entry<K, V> next() {
            Checks.unchanged(expectedChanges, changes);
            current = step();
            return current;
        }

        @Override
        public void remove() {
            if (current == null) {
                throw new IllegalStateException("Hashtable Enumerator");
            }
            synchronized (Hashtable.this) {
                Checks.unchanged(expectedChanges, changes);
                unlink(current);
                current = null;
                expectedChanges = changes;
            }
        }
    }
}
