package java.util;

import java.io.Serializable;

/** The set of {@link Collections#newSetFromMap}. */
@SuppressWarnings("serial")
final class MapAsSet<E> extends AbstractSet<E> implements Serializable {
    private final Map<E, Boolean> map;

    MapAsSet(Map<E, Boolean> map) {
        if (!map.isEmpty()) {
            throw new IllegalArgumentException("Map is non-empty");
        }
        this.map = map;
    }

    public int size() {
        return map.size();
    }

    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    public boolean add(E element) {
        return map.put(element, Boolean.TRUE) == null;
    }

    public boolean remove(Object element) {
        return map.remove(element) != null;
    }

    public boolean removeAll(Collection<?> other) {
        return map.keySet().removeAll(other);
    }

    public void clear() {
        map.clear();
    }

    public Iterator<E> iterator() {
        return map.keySet().iterator();
    }

    public Spliterator<E> spliterator() {
        return map.keySet().spliterator();
    }

    public boolean equals(Object other) {
        return other == this || map.keySet().equals(other);
    }

    public int hashCode() {
        return map.keySet().hashCode();
    }
}
