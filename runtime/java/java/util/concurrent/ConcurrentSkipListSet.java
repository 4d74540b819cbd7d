package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.Spliterator;

/** A sorted set for many threads. It also serves as the keys of a {@link ConcurrentSkipListMap}. */
public class ConcurrentSkipListSet<E> extends AbstractSet<E>
        implements NavigableSet<E>, Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    private final transient ConcurrentNavigableMap<E, Object> map;

    /** What a new element is mapped to, or null if none can be added. */
    private final Boolean value;

    @SuppressWarnings("unchecked")
    ConcurrentSkipListSet(ConcurrentNavigableMap<E, ?> map, Boolean value) {
        this.map = (ConcurrentNavigableMap<E, Object>) map;
        this.value = value;
    }

    public ConcurrentSkipListSet() {
        this(new ConcurrentSkipListMap<>(), Boolean.TRUE);
    }

    public ConcurrentSkipListSet(Comparator<? super E> comparator) {
        this(new ConcurrentSkipListMap<>(comparator), Boolean.TRUE);
    }

    public ConcurrentSkipListSet(Collection<? extends E> initial) {
        this();
        addAll(initial);
    }

    public ConcurrentSkipListSet(SortedSet<E> initial) {
        this(initial.comparator());
        addAll(initial);
    }

    @Override
    public boolean add(E element) {
        if (value == null) {
            throw new UnsupportedOperationException();
        }
        return map.putIfAbsent(element, value) == null;
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public ConcurrentSkipListSet<E> clone() {
        return new ConcurrentSkipListSet<>(this);
    }

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean isEmpty() {
        return map.isEmpty();
    }

    @Override
    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    @Override
    public boolean remove(Object element) {
        return map.remove(element) != null;
    }

    @Override
    public Comparator<? super E> comparator() {
        return map.comparator();
    }

    @Override
    public Iterator<E> iterator() {
        return ConcurrentSkipListMap.cursor(map, Map.Entry::getKey);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return descendingSet().iterator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return MapViews.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
    }

    @Override
    public E first() {
        return map.firstKey();
    }

    @Override
    public E pollFirst() {
        return ConcurrentSkipListMap.keyOf(map.pollFirstEntry());
    }

    @Override
    public E last() {
        return map.lastKey();
    }

    @Override
    public E pollLast() {
        return ConcurrentSkipListMap.keyOf(map.pollLastEntry());
    }

    @Override
    public E lower(E element) {
        return map.lowerKey(element);
    }

    @Override
    public E floor(E element) {
        return map.floorKey(element);
    }

    @Override
    public E ceiling(E element) {
        return map.ceilingKey(element);
    }

    @Override
    public E higher(E element) {
        return map.higherKey(element);
    }

    @Override
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new ConcurrentSkipListSet<>(map.subMap(from, fromInclusive, to, toInclusive), value);
    }

    @Override
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new ConcurrentSkipListSet<>(map.headMap(to, inclusive), value);
    }

    @Override
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new ConcurrentSkipListSet<>(map.tailMap(from, inclusive), value);
    }

    @Override
    public NavigableSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public NavigableSet<E> headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public NavigableSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return new ConcurrentSkipListSet<>(map.descendingMap(), value);
    }
}
