package java.util;

/** The checks that several collections make, each with the message that programs expect of it. */
final class Checks {
    private Checks() {
    }

    static void arrayRange(int length, int from, int to) {
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        if (from < 0) {
            throw new ArrayIndexOutOfBoundsException(from);
        }
        if (to > length) {
            throw new ArrayIndexOutOfBoundsException(to);
        }
    }

    static void listRange(int size, int from, int to) {
        if (from < 0) {
            throw new IndexOutOfBoundsException("fromIndex = " + from);
        }
        if (to > size) {
            throw new IndexOutOfBoundsException("toIndex = " + to);
        }
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
    }

    /** A position lies between elements, so it may equal the size. */
    static void position(int index, int size) {
        if (index < 0 || index > size) {
            throw badIndex(index, size);
        }
    }

    static IndexOutOfBoundsException badIndex(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }

    static void unchanged(int expectedChanges, int changes) {
        if (expectedChanges != changes) {
            throw new ConcurrentModificationException();
        }
    }

    static void hasElement(boolean present) {
        if (!present) {
            throw new NoSuchElementException();
        }
    }

    /** Guards an iterator's remove and set, which act on the element that it last gave. */
    static void hasCurrent(boolean present) {
        if (!present) {
            throw new IllegalStateException();
        }
    }

    /** Returns the length to which an array grows: the preferred one, unless that is short or overflowed. */
    static int grownLength(int needed, int preferred) {
        if (needed < 0) {
            throw new OutOfMemoryError("Required array length is too large");
        }
        return preferred > needed ? preferred : needed;
    }
}
