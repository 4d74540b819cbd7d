package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The synchronized forerunner of {@link ArrayList}. */
@SuppressWarnings("serial")
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;

    public Vector() {
        this(10, 0);
    }

    public Vector(int capacity) {
        this(capacity, 0);
    }

    public Vector(int capacity, int increment) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        elementData = new Object[capacity];
        capacityIncrement = increment;
    }

    public Vector(Collection<? extends E> source) {
        elementData = Slots.copyOf(source);
        elementCount = elementData.length;
    }

    public synchronized void copyInto(Object[] target) {
        System.arraycopy(elementData, 0, target, 0, elementCount);
    }

    public synchronized void trimToSize() {
        modCount++;
        elementData = Slots.resized(elementData, elementCount, elementCount);
    }

    public synchronized void ensureCapacity(int capacity) {
        if (capacity > 0) {
            reserve(capacity);
        }
    }

    private void reserve(int needed) {
        modCount++;
        int capacity = elementData.length;
        if (needed - capacity > 0) {
            int preferred = capacity + (capacityIncrement > 0 ? capacityIncrement : capacity);
            elementData = Slots.resized(elementData, elementCount, Checks.grownLength(needed, preferred));
        }
    }

    public synchronized void setSize(int size) {
        reserve(Math.max(size, 0));
        Slots.clear(elementData, size, elementCount);
        elementCount = size;
    }

    public synchronized int capacity() {
        return elementData.length;
    }

    @Override
    public synchronized int size() {
        return elementCount;
    }

    @Override
    public synchronized boolean isEmpty() {
        return elementCount == 0;
    }

    public Enumeration<E> elements() {
        return new Enumeration<>() {
            private int position;

            @Override
            public boolean hasMoreElements() {
                return position < elementCount;
            }

            @Override
            public E nextElement() {
                synchronized (Vector.this) {
                    if (position >= elementCount) {
                        throw new NoSuchElementException("Vector Enumeration");
                    }
                    return at(position++);
                }
            }
        };
    }

    @Override
    public boolean contains(Object element) {
        return indexOf(element, 0) >= 0;
    }

    @Override
    public int indexOf(Object element) {
        return indexOf(element, 0);
    }

    public synchronized int indexOf(Object element, int from) {
        return Slots.indexOf(elementData, from, elementCount, element);
    }

    @Override
    public synchronized int lastIndexOf(Object element) {
        return lastIndexOf(element, elementCount - 1);
    }

    public synchronized int lastIndexOf(Object element, int from) {
        if (from >= elementCount) {
            throw new IndexOutOfBoundsException(from + " >= " + elementCount);
        }
        return Slots.lastIndexOf(elementData, from, element);
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        return (E) elementData[index];
    }

    /** The methods from before the List interface word their complaint differently. */
    private void checkElementIndex(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " >= " + elementCount);
        }
    }

    public synchronized E elementAt(int index) {
        checkElementIndex(index);
        return at(index);
    }

    public synchronized E firstElement() {
        Checks.hasElement(elementCount > 0);
        return at(0);
    }

    public synchronized E lastElement() {
        Checks.hasElement(elementCount > 0);
        return at(elementCount - 1);
    }

    public synchronized void setElementAt(E element, int index) {
        checkElementIndex(index);
        elementData[index] = element;
    }

    public synchronized void removeElementAt(int index) {
        checkElementIndex(index);
        if (index < 0) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        cut(index, index + 1);
    }

    public synchronized void insertElementAt(E element, int index) {
        if (index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index + " > " + elementCount);
        }
        openGap(index, 1);
        elementData[index] = element;
    }

    private void openGap(int index, int count) {
        reserve(elementCount + count);
        System.arraycopy(elementData, index, elementData, index + count, elementCount - index);
        elementCount += count;
    }

    private void cut(int from, int to) {
        modCount++;
        elementCount = Slots.cut(elementData, elementCount, from, to);
    }

    private void append(E element) {
        reserve(elementCount + 1);
        elementData[elementCount++] = element;
    }

    public synchronized void addElement(E element) {
        append(element);
    }

    public synchronized boolean removeElement(Object element) {
        modCount++;
        int index = indexOf(element);
        if (index >= 0) {
            removeElementAt(index);
        }
        return index >= 0;
    }

    public synchronized void removeAllElements() {
        cut(0, elementCount);
    }

    @Override
    @SuppressWarnings("unchecked")
    public synchronized Object clone() {
        try {
            Vector<E> copy = (Vector<E>) super.clone();
            copy.elementData = Slots.resized(elementData, elementCount, elementCount);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public synchronized Object[] toArray() {
        return Slots.resized(elementData, elementCount, elementCount);
    }

    @Override
    public synchronized <T> T[] toArray(T[] target) {
        return Slots.export(elementData, elementCount, target);
    }

    private E checkedAt(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return at(index);
    }

    @Override
    public synchronized E get(int index) {
        return checkedAt(index);
    }

    @Override
    public synchronized E set(int index, E element) {
        E old = checkedAt(index);
        elementData[index] = element;
        return old;
    }

    @Override
    public synchronized boolean add(E element) {
        append(element);
        return true;
    }

    @Override
    public void add(int index, E element) {
        insertElementAt(element, index);
    }

    @Override
    public boolean remove(Object element) {
        return removeElement(element);
    }

    @Override
    public synchronized E remove(int index) {
        E old = checkedAt(index);
        cut(index, index + 1);
        return old;
    }

    @Override
    public void clear() {
        removeAllElements();
    }

    @Override
    protected synchronized void removeRange(int from, int to) {
        cut(from, to);
    }

    @Override
    public synchronized boolean containsAll(Collection<?> other) {
        return super.containsAll(other);
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        Object[] elements = other.toArray();
        synchronized (this) {
            return insert(elementCount, elements);
        }
    }

    @Override
    public synchronized boolean addAll(int index, Collection<? extends E> other) {
        if (index < 0 || index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return insert(index, other.toArray());
    }

    private boolean insert(int index, Object[] elements) {
        openGap(index, elements.length);
        System.arraycopy(elements, 0, elementData, index, elements.length);
        return elements.length > 0;
    }

    @Override
    synchronized boolean removeByMembership(Collection<?> other, boolean members) {
        return drop(Slots.selectByMembership(elementData, elementCount, other, members));
    }

    @Override
    public synchronized boolean removeIf(Predicate<? super E> filter) {
        int expectedChanges = modCount;
        boolean[] selected = Slots.select(elementData, elementCount, filter);
        Checks.unchanged(expectedChanges, modCount);
        return drop(selected);
    }

    private boolean drop(boolean[] selected) {
        elementCount = Slots.drop(elementData, selected);
        if (elementCount == selected.length) {
            return false;
        }
        modCount++;
        return true;
    }

    @Override
    public synchronized void forEach(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        int expectedChanges = modCount;
        for (int i = 0; i < elementCount; i++) {
            action.accept(at(i));
            Checks.unchanged(expectedChanges, modCount);
        }
    }

    @Override
    public synchronized void replaceAll(UnaryOperator<E> operator) {
        super.replaceAll(operator);
        modCount++;
    }

    @Override
    @SuppressWarnings("unchecked")
    public synchronized void sort(Comparator<? super E> order) {
        int expectedChanges = modCount;
        Arrays.sort((E[]) elementData, 0, elementCount, order);
        Checks.unchanged(expectedChanges, modCount);
        modCount++;
    }

    @Override
    public synchronized ListIterator<E> listIterator(int index) {
        if (index < 0 || index > elementCount) {
            throw new IndexOutOfBoundsException("Index: " + index);
        }
        return new IndexCursor<>(this, index);
    }

    @Override
    public synchronized List<E> subList(int from, int to) {
        return GuardedList.of(super.subList(from, to), this, null);
    }

    @Override
    public synchronized boolean equals(Object other) {
        return super.equals(other);
    }

    @Override
    public synchronized int hashCode() {
        return super.hashCode();
    }

    @Override
    public synchronized String toString() {
        return super.toString();
    }
}
