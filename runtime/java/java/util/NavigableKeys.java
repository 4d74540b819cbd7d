package java.util;

/** The keys of a navigable map. */
final class NavigableKeys<K> extends MapViews.Keys<K> implements NavigableSet<K> {
    private final NavigableMap<K, ?> map;

    NavigableKeys(NavigableMap<K, ?> map) {
        super(map);
        this.map = map;
    }

    static <K> K keyOrNull(Map.Entry<K, ?> entry) {
        return entry == null ? null : entry.getKey();
    }

    public boolean isEmpty() {
        return map.isEmpty();
    }

    public boolean remove(Object key) {
        boolean present = map.containsKey(key);
        map.remove(key);
        return present;
    }

    public Comparator<? super K> comparator() {
        return map.comparator();
    }

    public K first() {
        return map.firstKey();
    }

    public K last() {
        return map.lastKey();
    }

    public K lower(K key) {
        return map.lowerKey(key);
    }

    public K floor(K key) {
        return map.floorKey(key);
    }

    public K ceiling(K key) {
        return map.ceilingKey(key);
    }

    public K higher(K key) {
        return map.higherKey(key);
    }

    public K pollFirst() {
        return keyOrNull(map.pollFirstEntry());
    }

    public K pollLast() {
        return keyOrNull(map.pollLastEntry());
    }

    public NavigableSet<K> descendingSet() {
        return map.descendingKeySet();
    }

    public Iterator<K> descendingIterator() {
        return descendingSet().iterator();
    }

    public NavigableSet<K> subSet(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return map.subMap(from, fromInclusive, to, toInclusive).navigableKeySet();
    }

    public NavigableSet<K> headSet(K to, boolean inclusive) {
        return map.headMap(to, inclusive).navigableKeySet();
    }

    public NavigableSet<K> tailSet(K from, boolean inclusive) {
        return map.tailMap(from, inclusive).navigableKeySet();
    }

    public SortedSet<K> subSet(K from, K to) {
        return subSet(from, true, to, false);
    }

    public SortedSet<K> headSet(K to) {
        return headSet(to, false);
    }

    public SortedSet<K> tailSet(K from) {
        return tailSet(from, true);
    }
}
