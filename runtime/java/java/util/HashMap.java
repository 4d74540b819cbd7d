package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A hash table of chains, whose length is a power of two.
 *
 * <p>Programs print what they iterate, so every rule here that affects the order is OpenJDK 17's: when the
 * table grows, that put adds at the back of a chain but compute and merge at its front, and when a chain gets
 * a {@link CollisionTree}.
 */
@SuppressWarnings("serial")
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private static final int DEFAULT_CAPACITY = 16;
    private static final int MAX_CAPACITY = 1 << 30;
    private static final float DEFAULT_LOAD = 0.75f;
    private static final int LONGEST_PLAIN_CHAIN = 8;
    private static final int SMALLEST_SPLIT_TREE = 7;
    private static final int SMALLEST_TABLE_WITH_TREES = 64;
    private final float loadFactor;
    /** Null until the first entry comes. */
    private HashNode<K, V>[] table;
    /** Parallel to the table, and null while no chain needs a tree. */
    private CollisionTree<K, V>[] trees;
    /** The size beyond which the table doubles. Before there is a table: its length, or 0 for the default. */
    private int limit;
    private int size;
    private Set<Map.Entry<K, V>> entryView;
    int changes;

    public HashMap() {
        loadFactor = DEFAULT_LOAD;
    }

    public HashMap(int capacity) {
        this(capacity, DEFAULT_LOAD);
    }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        limit = tableLength(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        copyFrom(source, false);
    }

    static int tableLength(int capacity) {
        return capacity <= 1 ? 1 : Integer.highestOneBit(Math.min(capacity, MAX_CAPACITY) - 1) << 1;
    }

    private static int spread(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ hash >>> 16;
    }

    // The hooks by which LinkedHashMap keeps an order of its own.
    HashNode<K, V> newNode(int hash, K key, V value) {
        return new HashNode<>(hash, key, value);
    }

    void accessed(HashNode<K, V> node) {
    }

    void inserted() {
    }

    void removed(HashNode<K, V> node) {
    }

    void emptied() {
    }

    HashNode<K, V> firstNode() {
        return size == 0 ? null : HashNode.firstFrom(table, 0);
    }

    HashNode<K, V> nodeAfter(HashNode<K, V> node) {
        return node.next != null ? node.next : HashNode.firstFrom(table, chainOf(node.hash) + 1);
    }

    int orderCharacteristic() {
        return 0;
    }

    private int chainOf(int hash) {
        return hash & (table.length - 1);
    }

    private CollisionTree<K, V> treeAt(int chain) {
        return trees == null ? null : trees[chain];
    }

    final HashNode<K, V> find(Object key) {
        return table == null ? null : find(spread(key), key);
    }

    private HashNode<K, V> find(int hash, Object key) {
        int chain = chainOf(hash);
        CollisionTree<K, V> tree = treeAt(chain);
        if (tree != null) {
            return tree.find(hash, key);
        }
        HashNode<K, V> node = table[chain];
        while (node != null && !node.matches(hash, key)) {
            node = node.next;
        }
        return node;
    }

    /** Puts an entry, and returns the node that has the key already, untouched, if there is one. */
    final HashNode<K, V> findOrAppend(K key, V value, boolean notify) {
        int hash = spread(key);
        if (table == null) {
            grow();
        }
        int chain = chainOf(hash);
        CollisionTree<K, V> tree = treeAt(chain);
        if (tree != null) {
            HashNode<K, V> node = tree.find(hash, key);
            if (node != null) {
                return node;
            }
            tree.add(newNode(hash, key, value));
            table[chain] = tree.chain();
        } else {
            HashNode<K, V> last = null;
            int length = 1;
            for (HashNode<K, V> node = table[chain]; node != null; node = node.next) {
                if (node.matches(hash, key)) {
                    return node;
                }
                last = node;
                length++;
            }
            if (last == null) {
                table[chain] = newNode(hash, key, value);
            } else {
                last.next = newNode(hash, key, value);
            }
            if (length > LONGEST_PLAIN_CHAIN) {
                relieve(chain);
            }
        }
        changes++;
        if (++size > limit) {
            grow();
        }
        if (notify) {
            inserted();
        }
        return null;
    }

    /** Adds an absent key for compute and merge, which leave growing the table to the next operation. */
    private void prepend(int hash, K key, V value) {
        int chain = chainOf(hash);
        HashNode<K, V> node = newNode(hash, key, value);
        CollisionTree<K, V> tree = treeAt(chain);
        if (tree != null) {
            tree.add(node);
            table[chain] = tree.chain();
        } else {
            node.next = table[chain];
            table[chain] = node;
            if (length(node) >= LONGEST_PLAIN_CHAIN) {
                relieve(chain);
            }
        }
        changes++;
        size++;
        inserted();
    }

    private static int length(HashNode<?, ?> chain) {
        int length = 0;
        for (HashNode<?, ?> node = chain; node != null; node = node.next) {
            length++;
        }
        return length;
    }

    private void relieve(int chain) {
        if (table.length < SMALLEST_TABLE_WITH_TREES) {
            grow();
        } else {
            plant(chain, new CollisionTree<>(table[chain]));
        }
    }

    @SuppressWarnings("unchecked")
    private void plant(int chain, CollisionTree<K, V> tree) {
        if (trees == null) {
            trees = (CollisionTree<K, V>[]) new CollisionTree<?, ?>[table.length];
        }
        trees[chain] = tree;
        table[chain] = tree.chain();
    }

    private void grow() {
        HashNode<K, V>[] old = table;
        if (old == null) {
            table = HashNode.newTable(limit == 0 ? DEFAULT_CAPACITY : limit);
            limit = (int) (table.length * loadFactor);
            return;
        }
        CollisionTree<K, V>[] oldTrees = trees;
        table = HashNode.newTable(2 * old.length);
        trees = null;
        limit = old.length < DEFAULT_CAPACITY ? (int) (table.length * loadFactor)
                : Math.max(limit, 2 * limit);
        for (int low = 0; low < old.length; low++) {
            if (old[low] != null) {
                split(old[low], low, low + old.length);
            }
            if (oldTrees != null && oldTrees[low] != null) {
                replant(oldTrees[low], low, low + old.length);
                replant(oldTrees[low], low + old.length, low);
            }
        }
    }

    /** Deals a chain of the old table to its two heirs, keeping its order. */
    private void split(HashNode<K, V> node, int low, int high) {
        HashNode<K, V> lastLow = null;
        HashNode<K, V> lastHigh = null;
        while (node != null) {
            HashNode<K, V> next = node.next;
            node.next = null;
            if (chainOf(node.hash) == low) {
                lastLow = extend(low, lastLow, node);
            } else {
                lastHigh = extend(high, lastHigh, node);
            }
            node = next;
        }
    }

    private HashNode<K, V> extend(int chain, HashNode<K, V> last, HashNode<K, V> node) {
        if (last == null) {
            table[chain] = node;
        } else {
            last.next = node;
        }
        return node;
    }

    private void replant(CollisionTree<K, V> tree, int chain, int otherHeir) {
        if (length(table[chain]) >= SMALLEST_SPLIT_TREE) {
            plant(chain, table[otherHeir] == null ? tree : new CollisionTree<>(table[chain]));
        }
    }

    private void unlink(HashNode<K, V> node, boolean keepOrder) {
        int chain = chainOf(node.hash);
        CollisionTree<K, V> tree = treeAt(chain);
        if (tree == null) {
            node.unlinkFrom(table);
        } else {
            if (!tree.remove(node, keepOrder)) {
                trees[chain] = null;
            }
            table[chain] = tree.chain();
        }
        changes++;
        size--;
        removed(node);
    }

    final HashNode<K, V> removeKey(Object key) {
        HashNode<K, V> node = find(key);
        if (node != null) {
            unlink(node, false);
        }
        return node;
    }

    final void copyFrom(Map<? extends K, ? extends V> source, boolean notify) {
        int count = source.size();
        if (count == 0) {
            return;
        }
        if (table == null) {
            limit = Math.max(limit, tableLength((int) (count / loadFactor + 1)));
        } else {
            while (count > limit && table.length < MAX_CAPACITY) {
                grow();
            }
        }
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
            store(entry.getKey(), entry.getValue(), notify);
        }
    }

    private V store(K key, V value, boolean notify) {
        HashNode<K, V> node = findOrAppend(key, value, notify);
        return node == null ? null : overwrite(node, value);
    }

    private V overwrite(HashNode<K, V> node, V value) {
        V old = node.value;
        node.value = value;
        accessed(node);
        return old;
    }

    private V read(Object key, V fallback) {
        HashNode<K, V> node = find(key);
        if (node == null) {
            return fallback;
        }
        accessed(node);
        return node.value;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public V get(Object key) {
        return read(key, null);
    }

    @Override
    public V getOrDefault(Object key, V fallback) {
        return read(key, fallback);
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public boolean containsValue(Object value) {
        for (HashNode<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            if (Objects.equals(value, node.value)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public V put(K key, V value) {
        return store(key, value, true);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        copyFrom(source, true);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        HashNode<K, V> node = findOrAppend(key, value, true);
        return node == null ? null : overwrite(node, node.value == null ? value : node.value);
    }

    @Override
    public V remove(Object key) {
        HashNode<K, V> node = removeKey(key);
        return node == null ? null : node.value;
    }

    @Override
    public boolean remove(Object key, Object value) {
        HashNode<K, V> node = find(key);
        boolean matches = node != null && Objects.equals(value, node.value);
        if (matches) {
            unlink(node, false);
        }
        return matches;
    }

    @Override
    public boolean replace(K key, V expected, V value) {
        HashNode<K, V> node = find(key);
        boolean matches = node != null && Objects.equals(node.value, expected);
        if (matches) {
            overwrite(node, value);
        }
        return matches;
    }

    @Override
    public V replace(K key, V value) {
        HashNode<K, V> node = find(key);
        return node == null ? null : overwrite(node, value);
    }

    @Override
    public void clear() {
        changes++;
        if (size > 0) {
            Slots.clear(table, 0, table.length);
        }
        trees = null;
        size = 0;
        emptied();
    }

    private HashNode<K, V> findWithRoom(int hash, K key) {
        if (table == null || size > limit) {
            grow();
        }
        return find(hash, key);
    }

    /** Gives a key the value that a function computed, where null removes it. */
    private V settle(HashNode<K, V> node, int hash, K key, V value) {
        if (node == null) {
            if (value != null) {
                prepend(hash, key, value);
            }
        } else if (value == null) {
            unlink(node, false);
        } else {
            overwrite(node, value);
        }
        return value;
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        int hash = spread(key);
        HashNode<K, V> node = findWithRoom(hash, key);
        if (node != null && node.value != null) {
            accessed(node);
            return node.value;
        }
        int expectedChanges = changes;
        V value = function.apply(key);
        Checks.unchanged(expectedChanges, changes);
        return value == null ? null : settle(node, hash, key, value);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        HashNode<K, V> node = find(key);
        return node == null || node.value == null ? null : recompute(node, node.hash, key, function);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        int hash = spread(key);
        return recompute(findWithRoom(hash, key), hash, key, function);
    }

    private V recompute(HashNode<K, V> node, int hash, K key,
            BiFunction<? super K, ? super V, ? extends V> function) {
        int expectedChanges = changes;
        V value = function.apply(key, node == null ? null : node.value);
        Checks.unchanged(expectedChanges, changes);
        return settle(node, hash, key, value);
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        int hash = spread(key);
        HashNode<K, V> node = findWithRoom(hash, key);
        int expectedChanges = changes;
        V merged = node == null || node.value == null ? value : function.apply(node.value, value);
        Checks.unchanged(expectedChanges, changes);
        return settle(node, hash, key, merged);
    }

    private void forEachNode(Consumer<? super HashNode<K, V>> action) {
        int expectedChanges = changes;
        for (HashNode<K, V> node = firstNode(); node != null; node = nodeAfter(node)) {
            action.accept(node);
            Checks.unchanged(expectedChanges, changes);
        }
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        forEachNode(node -> action.accept(node.key, node.value));
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        forEachNode(node -> node.value = function.apply(node.key, node.value));
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>) cloneFields();
        copy.table = null;
        copy.trees = null;
        copy.entryView = null;
        copy.limit = 0;
        copy.size = 0;
        copy.emptied();
        copy.copyFrom(this, false);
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
    public Set<Map.Entry<K, V>> entrySet() {
        if (entryView == null) {
            entryView = new Entries();
        }
        return entryView;
    }

    final Iterator<K> keyCursor() {
        return new Cursor<K>() {
            @Override
            public K next() {
                return step().key;
            }
        };
    }

    private final class Keys extends MapViews.IndexedKeys<K> {
        Keys() {
            super(HashMap.this);
        }

        @Override
        public Iterator<K> iterator() {
            return keyCursor();
        }

        @Override
        public void forEach(Consumer<? super K> action) {
            Objects.requireNonNull(action);
            forEachNode(node -> action.accept(node.key));
        }

        @Override
        public Spliterator<K> spliterator() {
            return Spliterators.spliterator(this, Spliterator.DISTINCT | orderCharacteristic());
        }
    }

    private final class Values extends MapViews.Values<V> {
        Values() {
            super(HashMap.this);
        }

        @Override
        public Iterator<V> iterator() {
            return new Cursor<V>() {
                @Override
                public V next() {
                    return step().value;
                }
            };
        }

        @Override
        public void forEach(Consumer<? super V> action) {
            Objects.requireNonNull(action);
            forEachNode(node -> action.accept(node.value));
        }

        @Override
        public Spliterator<V> spliterator() {
            return Spliterators.spliterator(this, orderCharacteristic());
        }
    }

    private final class Entries extends MapViews.Entries<K, V> {
        Entries() {
            super(HashMap.this);
        }

        @Override
        Map.Entry<K, V> lookUp(Object key) {
            return find(key);
        }

        @Override
        public Iterator<Map.Entry<K, V>> iterator() {
            return new Cursor<Map.Entry<K, V>>() {
                @Override
                public Map.Entry<K, V> next() {
                    return step();
                }
            };
        }

        @Override
        public void forEach(Consumer<? super Map.Entry<K, V>> action) {
            forEachNode(Objects.requireNonNull(action));
        }

        @Override
        public Spliterator<Map.Entry<K, V>> spliterator() {
            return Spliterators.spliterator(this, Spliterator.DISTINCT | orderCharacteristic());
        }
    }

    private abstract class Cursor<T> implements Iterator<T> {
        private HashNode<K, V> upcoming = firstNode();
        private HashNode<K, V> current;
        private int expectedChanges = changes;

        @Override
        public final boolean hasNext() {
            return upcoming != null;
        }

        final HashNode<K, V> step() {
            Checks.unchanged(expectedChanges, changes);
            Checks.hasElement(upcoming != null);
            current = upcoming;
            upcoming = nodeAfter(current);
            return current;
        }

        @Override
        public final void remove() {
            Checks.hasCurrent(current != null);
            Checks.unchanged(expectedChanges, changes);
            unlink(current, true);
            current = null;
            expectedChanges = changes;
        }
    }
}
