package java.util;

/** A collection built on its iterator and its size. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {
    }

    @Override
    public abstract Iterator<E> iterator();

    @Override
    public abstract int size();

    @Override
    public boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public boolean contains(Object element) {
        return advancePast(iterator(), element);
    }

    /** Moves the cursor just past the first element that equals the wanted one, if there is any. */
    static boolean advancePast(Iterator<?> cursor, Object wanted) {
        while (cursor.hasNext()) {
            Object element = cursor.next();
            if (wanted == null ? element == null : wanted.equals(element)) {
                return true;
            }
        }
        return false;
    }

    static boolean removeNextMatch(Iterator<?> cursor, Object wanted) {
        boolean found = advancePast(cursor, wanted);
        if (found) {
            cursor.remove();
        }
        return found;
    }

    @Override
    public Object[] toArray() {
        // The size is only a hint: a concurrent collection may yield more elements or fewer.
        Object[] result = new Object[size()];
        int count = 0;
        for (E element : this) {
            if (count == result.length) {
                result = Arrays.copyOf(result, count + count / 2 + 1);
            }
            result[count++] = element;
        }
        return count == result.length ? result : Arrays.copyOf(result, count);
    }

    @Override
    public <T> T[] toArray(T[] target) {
        ArrayList<E> elements = new ArrayList<>(size());
        for (E element : this) {
            elements.add(element);
        }
        return elements.toArray(target);
    }

    @Override
    public boolean add(E element) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean remove(Object element) {
        return removeNextMatch(iterator(), element);
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        for (Object element : other) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        boolean changed = false;
        for (E element : other) {
            changed |= add(element);
        }
        return changed;
    }

    @Override
    public boolean removeAll(Collection<?> other) {
        return removeByMembership(other, true);
    }

    @Override
    public boolean retainAll(Collection<?> other) {
        return removeByMembership(other, false);
    }

    /** Removes the elements that are members of the other collection, or those that are not. */
    boolean removeByMembership(Collection<?> other, boolean members) {
        Objects.requireNonNull(other);
        boolean changed = false;
        for (Iterator<E> cursor = iterator(); cursor.hasNext();) {
            if (other.contains(cursor.next()) == members) {
                cursor.remove();
                changed = true;
            }
        }
        return changed;
    }

    @Override
    public void clear() {
        for (Iterator<E> cursor = iterator(); cursor.hasNext();) {
            cursor.next();
            cursor.remove();
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("[");
        String separator = "";
        for (E element : this) {
            text.append(separator).append(element == this ? "(this Collection)" : element);
            separator = ", ";
        }
        return text.append(']').toString();
    }
}
