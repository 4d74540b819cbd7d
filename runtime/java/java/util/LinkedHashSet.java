package java.util;

import java.io.Serializable;

/** The keys of a {@link LinkedHashMap}. */
@SuppressWarnings("serial")
public class LinkedHashSet<E> extends HashSet<E> implements Set<E>, Cloneable, Serializable {
    public LinkedHashSet() {
        super(new LinkedHashMap<E, Void>());
    }

    public LinkedHashSet(int capacity) {
        super(new LinkedHashMap<E, Void>(capacity));
    }

    public LinkedHashSet(int capacity, float loadFactor) {
        super(new LinkedHashMap<E, Void>(capacity, loadFactor));
    }

    public LinkedHashSet(Collection<? extends E> source) {
        this(2 * source.size());
        addAll(source);
    }
}
