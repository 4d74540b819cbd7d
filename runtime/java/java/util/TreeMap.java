package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A sorted map in a red-black tree. Its views are those of {@link TreeRange}. */
@SuppressWarnings("serial")
public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    private final Comparator<? super K> order;
    private RedBlackTree<Node<K, V>> tree = new RedBlackTree<>();
    private TreeRange<K, V> whole;
    private int size;
    int changes;

    static final class Node<K, V> extends RedBlackTree.Node<Node<K, V>> implements Map.Entry<K, V> {
        final K key;
        V value;

        Node(K key, V value) {
            this.key = key;
            this.value = value;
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

    public TreeMap() {
        order = null;
    }

    public TreeMap(Comparator<? super K> order) {
        this.order = order;
    }

    public TreeMap(Map<? extends K, ? extends V> source) {
        order = null;
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        order = source.comparator();
        fillFromSorted(source);
    }

    private void fillFromSorted(Map<? extends K, ? extends V> source) {
        Node<K, V> last = null;
        for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
            last = attach(entry.getKey(), entry.getValue(), last, true);
        }
    }

    private Node<K, V> attach(K key, V value, Node<K, V> parent, boolean onRight) {
        Node<K, V> node = new Node<>(key, value);
        tree.attach(node, parent, onRight);
        size++;
        changes++;
        return node;
    }

    final void detach(Node<K, V> node) {
        tree.detach(node);
        size--;
        changes++;
    }

    @SuppressWarnings("unchecked")
    final int compare(Object first, Object second) {
        return Orders.compare(order, (K) first, (K) second);
    }

    final Node<K, V> find(Object key) {
        if (order == null) {
            Objects.requireNonNull((Comparable<?>) key);
        }
        Node<K, V> node = tree.root;
        while (node != null) {
            int sign = compare(key, node.key);
            if (sign == 0) {
                break;
            }
            node = sign < 0 ? node.left : node.right;
        }
        return node;
    }

    /** Returns the closest node above or below the key, or with an equal key if that is allowed. */
    final Node<K, V> nearest(K key, boolean above, boolean orEqual) {
        Node<K, V> best = null;
        Node<K, V> node = tree.root;
        while (node != null) {
            int sign = compare(key, node.key);
            if (sign == 0) {
                return orEqual ? node : RedBlackTree.neighbour(node, above);
            }
            if (sign < 0 == above) {
                best = node;
            }
            node = node.child(sign > 0);
        }
        return best;
    }

    final Node<K, V> end(boolean last) {
        return tree.end(last);
    }

    static <K, V> Map.Entry<K, V> snapshot(Node<K, V> node) {
        return node == null ? null : new SimpleImmutableEntry<>(node.key, node.value);
    }

    static <K> K keyOrNull(Node<K, ?> node) {
        return node == null ? null : node.key;
    }

    static <K> K requireKey(Node<K, ?> node) {
        Checks.hasElement(node != null);
        return node.key;
    }

    final Map.Entry<K, V> poll(Node<K, V> node) {
        if (node != null) {
            detach(node);
        }
        return snapshot(node);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Comparator<? super K> comparator() {
        return order;
    }

    @Override
    public boolean containsKey(Object key) {
        return find(key) != null;
    }

    @Override
    public V get(Object key) {
        Node<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    @Override
    public V put(K key, V value) {
        Node<K, V> parent = null;
        int sign = 0;
        if (tree.root == null) {
            // The first key is compared with itself, so that one which cannot be compared fails at once.
            compare(key, key);
        }
        for (Node<K, V> node = tree.root; node != null; node = sign < 0 ? node.left : node.right) {
            sign = compare(key, node.key);
            if (sign == 0) {
                return node.setValue(value);
            }
            parent = node;
        }
        attach(key, value, parent, sign > 0);
        return null;
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> source) {
        if (size == 0 && source instanceof SortedMap<?, ?> sorted
                && Objects.equals(sorted.comparator(), order)) {
            fillFromSorted(source);
        } else {
            super.putAll(source);
        }
    }

    @Override
    public V remove(Object key) {
        Node<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        detach(node);
        return node.value;
    }

    @Override
    public void clear() {
        tree.root = null;
        size = 0;
        changes++;
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = find(key);
        if (node != null && node.value != null) {
            return node.value;
        }
        int expectedChanges = changes;
        V value = function.apply(key);
        Checks.unchanged(expectedChanges, changes);
        return value == null ? null : settle(node, key, value);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = find(key);
        return node == null || node.value == null ? null : recompute(node, key, function);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return recompute(find(key), key, Objects.requireNonNull(function));
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        return recompute(find(key), key, (same, old) -> old == null ? value : function.apply(old, value));
    }

    private V recompute(Node<K, V> node, K key, BiFunction<? super K, ? super V, ? extends V> function) {
        int expectedChanges = changes;
        V value = function.apply(key, node == null ? null : node.value);
        Checks.unchanged(expectedChanges, changes);
        return settle(node, key, value);
    }

    /** Gives a key the value that a function computed, where null removes it. */
    private V settle(Node<K, V> node, K key, V value) {
        if (node == null) {
            if (value != null) {
                put(key, value);
            }
        } else if (value == null) {
            detach(node);
        } else {
            node.value = value;
        }
        return value;
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        int expectedChanges = changes;
        whole().forEach(action);
        Checks.unchanged(expectedChanges, changes);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        TreeMap<K, V> copy = (TreeMap<K, V>) cloneFields();
        copy.tree = new RedBlackTree<>();
        copy.whole = null;
        copy.size = 0;
        copy.fillFromSorted(this);
        return copy;
    }

    @Override
    public K firstKey() {
        return requireKey(end(false));
    }

    @Override
    public K lastKey() {
        return requireKey(end(true));
    }

    @Override
    public Map.Entry<K, V> firstEntry() {
        return snapshot(end(false));
    }

    @Override
    public Map.Entry<K, V> lastEntry() {
        return snapshot(end(true));
    }

    @Override
    public Map.Entry<K, V> pollFirstEntry() {
        return poll(end(false));
    }

    @Override
    public Map.Entry<K, V> pollLastEntry() {
        return poll(end(true));
    }

    @Override
    public Map.Entry<K, V> lowerEntry(K key) {
        return snapshot(nearest(key, false, false));
    }

    @Override
    public K lowerKey(K key) {
        return keyOrNull(nearest(key, false, false));
    }

    @Override
    public Map.Entry<K, V> floorEntry(K key) {
        return snapshot(nearest(key, false, true));
    }

    @Override
    public K floorKey(K key) {
        return keyOrNull(nearest(key, false, true));
    }

    @Override
    public Map.Entry<K, V> ceilingEntry(K key) {
        return snapshot(nearest(key, true, true));
    }

    @Override
    public K ceilingKey(K key) {
        return keyOrNull(nearest(key, true, true));
    }

    @Override
    public Map.Entry<K, V> higherEntry(K key) {
        return snapshot(nearest(key, true, false));
    }

    @Override
    public K higherKey(K key) {
        return keyOrNull(nearest(key, true, false));
    }

    private TreeRange<K, V> whole() {
        if (whole == null) {
            whole = new TreeRange<>(this, null, null, false);
        }
        return whole;
    }

    @Override
    public Set<K> keySet() {
        return navigableKeySet();
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return whole().navigableKeySet();
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return whole().descendingKeySet();
    }

    @Override
    public Collection<V> values() {
        return whole().values();
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return whole().entrySet();
    }

    @Override
    public NavigableMap<K, V> descendingMap() {
        return whole().descendingMap();
    }

    @Override
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return whole().subMap(from, fromInclusive, to, toInclusive);
    }

    @Override
    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return whole().headMap(to, inclusive);
    }

    @Override
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return whole().tailMap(from, inclusive);
    }

    @Override
    public SortedMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public SortedMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public SortedMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }
}
