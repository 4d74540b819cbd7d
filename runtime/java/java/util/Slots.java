package java.util;

import java.util.function.Predicate;

/** Operations on the used prefix of an object array, for the collections that keep their elements so. */
final class Slots {
    private Slots() {
    }

    static int indexOf(Object[] slots, int from, int to, Object wanted) {
        for (int i = from; i < to; i++) {
            if (wanted == null ? slots[i] == null : wanted.equals(slots[i])) {
                return i;
            }
        }
        return -1;
    }

    static int lastIndexOf(Object[] slots, int last, Object wanted) {
        for (int i = last; i >= 0; i--) {
            if (wanted == null ? slots[i] == null : wanted.equals(slots[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Copies into a plain Object array, whatever the type of the original. */
    static Object[] resized(Object[] slots, int used, int length) {
        Object[] copy = new Object[length];
        System.arraycopy(slots, 0, copy, 0, used);
        return copy;
    }

    static Object[] copyOf(Collection<?> source) {
        Object[] elements = source.toArray();
        return resized(elements, elements.length, elements.length);
    }

    /** Follows the contract of {@link Collection#toArray(Object[])}. */
    static <T> T[] export(Object[] slots, int size, T[] target) {
        T[] result = target.length < size ? Arrays.newArrayLike(target, size) : target;
        System.arraycopy(slots, 0, result, 0, size);
        if (result.length > size) {
            result[size] = null;
        }
        return result;
    }

    /** Closes the gap between two indices and returns the new size. */
    static int cut(Object[] slots, int size, int from, int to) {
        System.arraycopy(slots, to, slots, from, size - to);
        int remaining = size - (to - from);
        clear(slots, remaining, size);
        return remaining;
    }

    static void clear(Object[] slots, int from, int to) {
        for (int i = from; i < to; i++) {
            slots[i] = null;
        }
    }

    /** Asks the filter about every element before any moves, so that it may read the collection, or throw. */
    @SuppressWarnings("unchecked")
    static <E> boolean[] select(Object[] slots, int size, Predicate<? super E> filter) {
        Objects.requireNonNull(filter);
        boolean[] selected = new boolean[size];
        for (int i = 0; i < size; i++) {
            selected[i] = filter.test((E) slots[i]);
        }
        return selected;
    }

    static boolean[] selectByMembership(Object[] slots, int size, Collection<?> other, boolean members) {
        Objects.requireNonNull(other);
        boolean[] selected = new boolean[size];
        for (int i = 0; i < size; i++) {
            selected[i] = other.contains(slots[i]) == members;
        }
        return selected;
    }

    /** Drops the selected elements and returns the new size. */
    static int drop(Object[] slots, boolean[] selected) {
        int kept = 0;
        for (int i = 0; i < selected.length; i++) {
            if (!selected[i]) {
                slots[kept++] = slots[i];
            }
        }
        clear(slots, kept, selected.length);
        return kept;
    }
}
