package java.util;

import java.io.Serializable;

/** The keys of a {@link HashMap}. */
@SuppressWarnings("serial")
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    private HashMap<E, Void> map;

    public HashSet() {
        map = new HashMap<>();
    }

    public HashSet(int capacity) {
        map = new HashMap<>(capacity);
    }

    public HashSet(int capacity, float loadFactor) {
        map = new HashMap<>(capacity, loadFactor);
    }

    public HashSet(Collection<? extends E> source) {
        this(Math.max((int) (source.size() / 0.75f) + 1, 16));
        addAll(source);
    }

    HashSet(LinkedHashMap<E, Void> map) {
        this.map = map;
    }

    @Override
    public Iterator<E> iterator() {
        return map.keyCursor();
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
        return map.find(element) != null;
    }

    @Override
    public boolean add(E element) {
        return map.findOrAppend(element, null, false) == null;
    }

    @Override
    public boolean remove(Object element) {
        return map.removeKey(element) != null;
    }

    @Override
    public void clear() {
        map.clear();
    }

    @Override
    public Spliterator<E> spliterator() {
        return map.keySet().spliterator();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            HashSet<E> copy = (HashSet<E>) super.clone();
            copy.map = (HashMap<E, Void>) map.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }
}
