package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A view of a collection that refuses every change. */
@SuppressWarnings("serial")
class ReadOnlyCollection<E> implements Collection<E>, Serializable {
    private final Collection<E> target;

    ReadOnlyCollection(Collection<E> target) {
        this.target = Objects.requireNonNull(target);
    }

    public int size() {
        return target.size();
    }

    public boolean isEmpty() {
        return target.isEmpty();
    }

    public boolean contains(Object element) {
        return target.contains(element);
    }

    public boolean containsAll(Collection<?> other) {
        return target.containsAll(other);
    }

    public Object[] toArray() {
        return target.toArray();
    }

    public <T> T[] toArray(T[] array) {
        return target.toArray(array);
    }

    public Iterator<E> iterator() {
        return new ReadOnlyCursor<>(target.iterator());
    }

    public Spliterator<E> spliterator() {
        return target.spliterator();
    }

    public void forEach(Consumer<? super E> action) {
        target.forEach(action);
    }

    public String toString() {
        return target.toString();
    }

    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    public boolean remove(Object element) {
        throw new UnsupportedOperationException();
    }

    public boolean removeAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public boolean retainAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    public void clear() {
        throw new UnsupportedOperationException();
    }
}
