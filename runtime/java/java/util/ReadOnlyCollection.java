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

    @Override
    public int size() {
        return target.size();
    }

    @Override
    public boolean isEmpty() {
        return target.isEmpty();
    }

    @Override
    public boolean contains(Object element) {
        return target.contains(element);
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return target.containsAll(other);
    }

    @Override
    public Object[] toArray() {
        return target.toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return target.toArray(array);
    }

    @Override
    public Iterator<E> iterator() {
        return new ReadOnlyCursor<>(target.iterator());
    }

    @Override
    public Spliterator<E> spliterator() {
        return target.spliterator();
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        target.forEach(action);
    }

    @Override
    public String toString() {
        return target.toString();
    }

    @Override
    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(Object element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean retainAll(Collection<?> other) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void clear() {
        throw new UnsupportedOperationException();
    }
}
