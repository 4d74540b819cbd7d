package java.util;

/** The one implementation of {@link EnumSet}. */
@SuppressWarnings("serial")
final class EnumBits<E extends Enum<E>> extends EnumSet<E> {
    EnumBits(Class<E> type) {
        super(type);
    }

    /** Returns the object's place among the constants, or -1 if it is none of them. */
    static int ordinalIn(Object[] constants, Object object) {
        return object instanceof Enum<?> constant && constant.ordinal() < constants.length
                && constants[constant.ordinal()] == object ? constant.ordinal() : -1;
    }

    static int requireOrdinal(Class<?> type, Object[] constants, Object object) {
        int ordinal = ordinalIn(constants, object);
        if (ordinal < 0) {
            throw new ClassCastException(object.getClass() + " != " + type);
        }
        return ordinal;
    }

    private boolean has(int ordinal) {
        return ordinal >= 0 && (words[ordinal / Long.SIZE] & 1L << ordinal) != 0;
    }

    @Override
    public int size() {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    @Override
    public boolean contains(Object element) {
        return has(ordinalIn(constants, element));
    }

    @Override
    public boolean add(E element) {
        int ordinal = requireOrdinal(type, constants, element);
        boolean absent = !has(ordinal);
        words[ordinal / Long.SIZE] |= 1L << ordinal;
        return absent;
    }

    @Override
    public boolean remove(Object element) {
        int ordinal = ordinalIn(constants, element);
        boolean present = has(ordinal);
        if (present) {
            words[ordinal / Long.SIZE] ^= 1L << ordinal;
        }
        return present;
    }

    @Override
    public void clear() {
        Arrays.fill(words, 0);
    }

    @Override
    public Iterator<E> iterator() {
        return new Cursor();
    }

    /** Reads a word at a time, and tolerates changes. */
    private final class Cursor implements Iterator<E> {
        private int word;
        private long unvisited = words.length == 0 ? 0 : words[0];
        private E current;

        @Override
        public boolean hasNext() {
            while (unvisited == 0 && word + 1 < words.length) {
                unvisited = words[++word];
            }
            return unvisited != 0;
        }

        @Override
        public E next() {
            Checks.hasElement(hasNext());
            current = constants[word * Long.SIZE + Long.numberOfTrailingZeros(unvisited)];
            unvisited &= unvisited - 1;
            return current;
        }

        @Override
        public void remove() {
            Checks.hasCurrent(current != null);
            EnumBits.this.remove(current);
            current = null;
        }
    }
}
