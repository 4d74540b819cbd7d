package java.util;

import java.io.Serializable;

/**
 * A view of the part of a {@link TreeMap} between two bounds, in either direction. The bounds, and the words
 * high and low, always refer to the tree's own order.
 */
@SuppressWarnings("serial")
final class TreeRange<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Serializable {
    private final TreeMap<K, V> map;
    /** Null where the range is open. */
    private final Bound<K> low;
    private final Bound<K> high;
    private final boolean descending;
    private int countedSize = -1;
    private int changesWhenCounted;

    static final class Bound<K> {
        final K key;
        final boolean inclusive;

        Bound(K key, boolean inclusive) {
            this.key = key;
            this.inclusive = inclusive;
        }
    }

    TreeRange(TreeMap<K, V> map, Bound<K> low, Bound<K> high, boolean descending) {
        this.map = map;
        this.low = low;
        this.high = high;
        this.descending = descending;
    }

    private boolean isWhole() {
        return low == null && high == null;
    }

    /** Tells whether a key lies beyond the high or the low bound. A lenient test admits the bound itself. */
    private boolean beyond(Object key, boolean upper, boolean lenient) {
        Bound<K> bound = upper ? high : low;
        if (bound == null) {
            return false;
        }
        int sign = map.compare(key, bound.key);
        return sign == 0 ? !bound.inclusive && !lenient : sign > 0 == upper;
    }

    private boolean covers(Object key) {
        return !beyond(key, false, false) && !beyond(key, true, false);
    }

    private TreeMap.Node<K, V> unlessBeyond(TreeMap.Node<K, V> node, boolean upper) {
        return node == null || beyond(node.key, upper, false) ? null : node;
    }

    private TreeMap.Node<K, V> extreme(boolean upper) {
        Bound<K> bound = upper ? high : low;
        return unlessBeyond(bound == null ? map.end(upper) : map.nearest(bound.key, !upper, bound.inclusive),
                !upper);
    }

    private TreeMap.Node<K, V> end(boolean last) {
        return extreme(last != descending);
    }

    private TreeMap.Node<K, V> nearest(K key, boolean later, boolean orEqual) {
        boolean above = later != descending;
        return beyond(key, !above, false) ? extreme(!above)
                : unlessBeyond(map.nearest(key, above, orEqual), above);
    }

    @Override
    public int size() {
        if (isWhole()) {
            return map.size();
        }
        if (countedSize < 0 || changesWhenCounted != map.changes) {
            int count = 0;
            for (Cursor cursor = new Cursor(); cursor.hasNext(); cursor.next()) {
                count++;
            }
            countedSize = count;
            changesWhenCounted = map.changes;
        }
        return countedSize;
    }

    @Override
    public boolean isEmpty() {
        return extreme(false) == null;
    }

    @Override
    public boolean containsKey(Object key) {
        return covers(key) && map.containsKey(key);
    }

    @Override
    public V get(Object key) {
        return covers(key) ? map.get(key) : null;
    }

    @Override
    public V put(K key, V value) {
        if (!covers(key)) {
            throw new IllegalArgumentException("key out of range");
        }
        return map.put(key, value);
    }

    @Override
    public V remove(Object key) {
        return covers(key) ? map.remove(key) : null;
    }

    @Override
    public void clear() {
        if (isWhole()) {
            map.clear();
        } else {
            for (TreeMap.Node<K, V> node = extreme(false); node != null; node = extreme(false)) {
                map.detach(node);
            }
        }
    }

    @Override
    public Comparator<? super K> comparator() {
        return descending ? Collections.reverseOrder(map.comparator()) : map.comparator();
    }

    @Override
    public K firstKey() {
        return TreeMap.requireKey(end(false));
    }

    @Override
    public K lastKey() {
        return TreeMap.requireKey(end(true));
    }

    @Override
    public Entry<K, V> firstEntry() {
        return TreeMap.snapshot(end(false));
    }

    @Override
    public Entry<K, V> lastEntry() {
        return TreeMap.snapshot(end(true));
    }

    @Override
    public Entry<K, V> pollFirstEntry() {
        return map.poll(end(false));
    }

    @Override
    public Entry<K, V> pollLastEntry() {
        return map.poll(end(true));
    }

    @Override
    public Entry<K, V> lowerEntry(K key) {
        return TreeMap.snapshot(nearest(key, false, false));
    }

    @Override
    public K lowerKey(K key) {
        return TreeMap.keyOrNull(nearest(key, false, false));
    }

    @Override
    public Entry<K, V> floorEntry(K key) {
        return TreeMap.snapshot(nearest(key, false, true));
    }

    @Override
    public K floorKey(K key) {
        return TreeMap.keyOrNull(nearest(key, false, true));
    }

    @Override
    public Entry<K, V> ceilingEntry(K key) {
        return TreeMap.snapshot(nearest(key, true, true));
    }

    @Override
    public K ceilingKey(K key) {
        return TreeMap.keyOrNull(nearest(key, true, true));
    }

    @Override
    public Entry<K, V> higherEntry(K key) {
        return TreeMap.snapshot(nearest(key, true, false));
    }

    @Override
    public K higherKey(K key) {
        return TreeMap.keyOrNull(nearest(key, true, false));
    }

    private Bound<K> innerBound(K key, boolean inclusive, String name) {
        if (isWhole()) {
            // Fails now on a key that cannot be compared.
            map.compare(key, key);
        } else if (beyond(key, false, !inclusive) || beyond(key, true, !inclusive)) {
            throw new IllegalArgumentException(name + " out of range");
        }
        return new Bound<>(key, inclusive);
    }

    /** The bounds are in this view's direction. */
    private NavigableMap<K, V> between(Bound<K> from, Bound<K> to) {
        TreeRange<K, V> range = new TreeRange<>(map, descending ? to : from, descending ? from : to,
                descending);
        if (from != null && to != null && map.compare(range.low.key, range.high.key) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return range;
    }

    @Override
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return between(innerBound(from, fromInclusive, "fromKey"), innerBound(to, toInclusive, "toKey"));
    }

    @Override
    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return between(descending ? high : low, innerBound(to, inclusive, "toKey"));
    }

    @Override
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return between(innerBound(from, inclusive, "fromKey"), descending ? low : high);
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

    @Override
    public NavigableMap<K, V> descendingMap() {
        return new TreeRange<>(map, low, high, !descending);
    }

    @Override
    public Set<K> keySet() {
        return navigableKeySet();
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        if (keyView == null) {
            keyView = new NavigableKeys<>(this);
        }
        return (NavigableSet<K>) keyView;
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return descendingMap().navigableKeySet();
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
                return covers(key) ? map.find(key) : null;
            }

            @Override
            public Spliterator<Entry<K, V>> spliterator() {
                return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
            }
        };
    }

    private final class Cursor implements Iterator<Entry<K, V>> {
        private final TreeMap.Node<K, V> last = end(true);
        private TreeMap.Node<K, V> upcoming = end(false);
        private TreeMap.Node<K, V> current;
        private int expectedChanges = map.changes;

        @Override
        public boolean hasNext() {
            return upcoming != null;
        }

        @Override
        public Entry<K, V> next() {
            Checks.hasElement(upcoming != null);
            Checks.unchanged(expectedChanges, map.changes);
            current = upcoming;
            upcoming = current == last ? null : RedBlackTree.neighbour(current, !descending);
            return current;
        }

        @Override
        public void remove() {
            Checks.hasCurrent(current != null);
            Checks.unchanged(expectedChanges, map.changes);
            map.detach(current);
            current = null;
            expectedChanges = map.changes;
        }
    }
}
