package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list that replaces its array at each change, so that readers need no lock. */
public class CopyOnWriteArrayList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private static final long serialVersionUID = 1;

    private transient Object lock = new Object();

    /** Never changed once it is here. */
    private transient volatile ArrayList<E> elements;

    public CopyOnWriteArrayList() {
        elements = new ArrayList<>();
    }

    public CopyOnWriteArrayList(Collection<? extends E> initial) {
        elements = new ArrayList<>(initial);
    }

    public CopyOnWriteArrayList(E[] initial) {
        this(Arrays.asList(initial));
    }

    /** Applies a change to a copy, which takes over unless the change throws. */
    private <R> R change(Function<ArrayList<E>, R> change) {
        synchronized (lock) {
            ArrayList<E> copy = new ArrayList<>(elements.size() + 1);
            copy.addAll(elements);
            R result = change.apply(copy);
            elements = copy;
            return result;
        }
    }

    private void edit(Consumer<ArrayList<E>> edit) {
        change(copy -> {
            edit.accept(copy);
            return null;
        });
    }

    private static int checked(List<?> list, int index) {
        if (index < 0 || index >= list.size()) {
            String message = "Index " + index + " out of bounds for length " + list.size();
            throw new ArrayIndexOutOfBoundsException(message);
        }
        return index;
    }

    private List<E> snapshot() {
        return Collections.unmodifiableList(elements);
    }

    @Override
    public int size() {
        return elements.size();
    }

    @Override
    public boolean isEmpty() {
        return elements.isEmpty();
    }

    @Override
    public E get(int index) {
        ArrayList<E> current = elements;
        return current.get(checked(current, index));
    }

    @Override
    public boolean contains(Object element) {
        return elements.contains(element);
    }

    @Override
    public boolean containsAll(Collection<?> others) {
        return elements.containsAll(others);
    }

    @Override
    public int indexOf(Object element) {
        return elements.indexOf(element);
    }

    public int indexOf(E element, int from) {
        ArrayList<E> current = elements;
        int found = from >= current.size() ? -1 : current.subList(from, current.size()).indexOf(element);
        return found < 0 ? found : from + found;
    }

    @Override
    public int lastIndexOf(Object element) {
        return elements.lastIndexOf(element);
    }

    public int lastIndexOf(E element, int from) {
        return from < 0 ? -1 : elements.subList(0, from + 1).lastIndexOf(element);
    }

    @Override
    public Object[] toArray() {
        return elements.toArray();
    }

    @Override
    public <T> T[] toArray(T[] array) {
        return elements.toArray(array);
    }

    @Override
    public E set(int index, E element) {
        return change(copy -> copy.set(checked(copy, index), element));
    }

    @Override
    public boolean add(E element) {
        return change(copy -> copy.add(element));
    }

    @Override
    public void add(int index, E element) {
        edit(copy -> copy.add(index, element));
    }

    public boolean addIfAbsent(E element) {
        synchronized (lock) {
            return !elements.contains(element) && change(copy -> copy.add(element));
        }
    }

    public int addAllAbsent(Collection<? extends E> others) {
        List<E> candidates = new ArrayList<>(others);
        return change(copy -> {
            int before = copy.size();
            for (E candidate : candidates) {
                if (!copy.contains(candidate)) {
                    copy.add(candidate);
                }
            }
            return copy.size() - before;
        });
    }

    @Override
    public boolean addAll(Collection<? extends E> others) {
        return change(copy -> copy.addAll(others));
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> others) {
        return change(copy -> copy.addAll(index, others));
    }

    @Override
    public E remove(int index) {
        return change(copy -> copy.remove(checked(copy, index)));
    }

    @Override
    public boolean remove(Object element) {
        return change(copy -> copy.remove(element));
    }

    @Override
    public boolean removeAll(Collection<?> others) {
        return change(copy -> copy.removeAll(others));
    }

    @Override
    public boolean retainAll(Collection<?> others) {
        return change(copy -> copy.retainAll(others));
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        return change(copy -> copy.removeIf(filter));
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        edit(copy -> copy.replaceAll(operator));
    }

    @Override
    public void sort(Comparator<? super E> comparator) {
        edit(copy -> copy.sort(comparator));
    }

    @Override
    public void clear() {
        edit(ArrayList::clear);
    }

    @Override
    public Iterator<E> iterator() {
        return snapshot().iterator();
    }

    @Override
    public ListIterator<E> listIterator() {
        return snapshot().listIterator();
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return snapshot().listIterator(index);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(elements, Spliterator.IMMUTABLE | Spliterator.ORDERED);
    }

    @Override
    public List<E> subList(int from, int to) {
        ArrayList<E> current = elements;
        if (from < 0 || to > current.size() || from > to) {
            throw new IndexOutOfBoundsException();
        }
        return new Part(current, from, to - from);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object clone() {
        try {
            CopyOnWriteArrayList<E> twin = (CopyOnWriteArrayList<E>) super.clone();
            twin.lock = new Object();
            return twin;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other == this || elements.equals(other);
    }

    @Override
    public int hashCode() {
        return elements.hashCode();
    }

    @Override
    public String toString() {
        return elements.toString();
    }

    /** A range, which is good until the list is changed other than through it. */
    private final class Part extends AbstractList<E> implements RandomAccess {
        private final int from;
        private ArrayList<E> expected;
        private int size;

        Part(ArrayList<E> expected, int from, int size) {
            this.expected = expected;
            this.from = from;
            this.size = size;
        }

        private List<E> range() {
            synchronized (lock) {
                if (elements != expected) {
                    throw new ConcurrentModificationException();
                }
                return expected.subList(from, from + size);
            }
        }

        private <R> R changeRange(Function<List<E>, R> change) {
            synchronized (lock) {
                int to = from + range().size();
                R result = change(copy -> change.apply(copy.subList(from, to)));
                size += elements.size() - expected.size();
                expected = elements;
                return result;
            }
        }

        @Override
        public int size() {
            return range().size();
        }

        @Override
        public E get(int index) {
            return range().get(index);
        }

        @Override
        public E set(int index, E element) {
            return changeRange(range -> range.set(index, element));
        }

        @Override
        public void add(int index, E element) {
            changeRange(range -> range.addAll(index, Collections.singleton(element)));
        }

        @Override
        public E remove(int index) {
            return changeRange(range -> range.remove(index));
        }
    }
}
