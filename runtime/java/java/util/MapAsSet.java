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

    @Override
    public int size() {
        return map.size();
    }

    @Override
    public boolean contains(Object element) {
        return map.containsKey(element);
    }

    @Override
    public boolean add(E element) {
        return map.put(element, Boolean.TRUE) == null;
    }

    @Override
    public boolean remove(Object element) {
        return map.remove(element) != null;
    }

    @Override
    public boolean removeAll(Collection<?> other) {
        return map.keySet().removeAll(other);
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public Iterator<E> iterator() {
        return map.keySet().iterator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return map.keySet().spliterator();
    }

    @Override
    public boolean equals(Object other) {
        return other == this || map.keySet().equals(other);
    }

    @Override
    public int hashCode() {
        return map.keySet().hashCode();
    }
}
