package java.util;

/** A hash map whose entries also form a list, in the order of their insertion or of their last use. */
@SuppressWarnings("serial")
public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
    private final boolean accessOrder;
    private Linked<K, V> oldest;
    private Linked<K, V> newest;

    private static final class Linked<K, V> extends HashNode<K, V> {
        Linked<K, V> older;
        Linked<K, V> newer;

        Linked(int hash, K key, V value) {
            super(hash, key, value);
        }
    }

    public LinkedHashMap() {
        accessOrder = false;
    }

    public LinkedHashMap(int capacity) {
        super(capacity);
        accessOrder = false;
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, false);
    }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) {
        this();
        copyFrom(source, false);
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return false;
    }

    private void join(Linked<K, V> older, Linked<K, V> newer) {
        if (older == null) {
            oldest = newer;
        } else {
            older.newer = newer;
        }
        if (newer == null) {
            newest = older;
        } else {
            newer.older = older;
        }
    }

    private Linked<K, V> append(Linked<K, V> node) {
        join(newest, node);
        join(node, null);
        return node;
    }

    @Override
    HashNode<K, V> newNode(int hash, K key, V value) {
        return append(new Linked<>(hash, key, value));
    }

    @Override
    void accessed(HashNode<K, V> node) {
        if (accessOrder && node != newest) {
            removed(node);
            append((Linked<K, V>) node);
            changes++;
        }
    }

    @Override
    void inserted() {
        Linked<K, V> eldest = oldest;
        if (removeEldestEntry(eldest)) {
            removeKey(eldest.key);
        }
    }

    @Override
    void removed(HashNode<K, V> node) {
        Linked<K, V> linked = (Linked<K, V>) node;
        join(linked.older, linked.newer);
    }

    @Override
    void emptied() {
        join(null, null);
    }

    @Override
    HashNode<K, V> firstNode() {
        return oldest;
    }

    @Override
    HashNode<K, V> nodeAfter(HashNode<K, V> node) {
        return ((Linked<K, V>) node).newer;
    }

    @Override
    int orderCharacteristic() {
        return Spliterator.ORDERED;
    }
}
