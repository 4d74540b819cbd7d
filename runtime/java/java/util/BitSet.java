package java.util;

import java.io.Serializable;
import java.util.stream.IntStream;

/** A growing vector of bits. */
@SuppressWarnings("serial")
public class BitSet implements Cloneable, Serializable {
    private static final int WORD_SHIFT = 6;
    private long[] words;
    /** The number of words up to the last that is not zero. */
    private int used;
    /** A capacity that the user chose survives cloning, which otherwise trims it. */
    private boolean capacityChosen;

    public BitSet() {
        words = new long[1];
    }

    public BitSet(int capacity) {
        if (capacity < 0) {
            throw new NegativeArraySizeException("nbits < 0: " + capacity);
        }
        words = new long[((capacity - 1) >> WORD_SHIFT) + 1];
        capacityChosen = true;
    }

    public static BitSet valueOf(long[] words) {
        BitSet set = new BitSet();
        set.words = words;
        set.used = words.length;
        set.trim();
        set.words = Arrays.copyOf(words, set.used);
        return set;
    }

    public static BitSet valueOf(byte[] bytes) {
        long[] words = new long[(bytes.length + Long.BYTES - 1) / Long.BYTES];
        for (int i = 0; i < bytes.length; i++) {
            words[i / Long.BYTES] |= (bytes[i] & 0xffL) << (i * Byte.SIZE);
        }
        return valueOf(words);
    }

    public static BitSet valueOf(java.nio.ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return valueOf(bytes);
    }

    public static BitSet valueOf(java.nio.LongBuffer buffer) {
        long[] words = new long[buffer.remaining()];
        for (int i = 0; i < words.length; i++) {
            words[i] = buffer.get(buffer.position() + i);
        }
        return valueOf(words);
    }

    public long[] toLongArray() {
        return Arrays.copyOf(words, used);
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[(length() + Byte.SIZE - 1) / Byte.SIZE];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i / Long.BYTES] >>> (i * Byte.SIZE));
        }
        return bytes;
    }

    private void trim() {
        while (used > 0 && words[used - 1] == 0) {
            used--;
        }
    }

    private void use(int count) {
        if (count > used) {
            if (count > words.length) {
                words = Arrays.copyOf(words, Math.max(2 * words.length, count));
                capacityChosen = false;
            }
            used = count;
        }
    }

    private long word(int index) {
        return index < used ? words[index] : 0;
    }

    private static int wordOf(int bit, String name) {
        if (bit < 0) {
            throw new IndexOutOfBoundsException(name + " < 0: " + bit);
        }
        return bit >> WORD_SHIFT;
    }

    private static void checkRange(int from, int to) {
        wordOf(from, "fromIndex");
        wordOf(to, "toIndex");
        if (from > to) {
            throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
        }
    }

    public boolean get(int bit) {
        return (word(wordOf(bit, "bitIndex")) & 1L << bit) != 0;
    }

    public void set(int bit) {
        int index = wordOf(bit, "bitIndex");
        use(index + 1);
        words[index] |= 1L << bit;
    }

    public void clear(int bit) {
        int index = wordOf(bit, "bitIndex");
        if (index < used) {
            words[index] &= ~(1L << bit);
            trim();
        }
    }

    public void flip(int bit) {
        set(bit, !get(bit));
    }

    public void set(int bit, boolean value) {
        if (value) {
            set(bit);
        } else {
            clear(bit);
        }
    }

    public void set(int from, int to) {
        checkRange(from, to);
        rewrite(from, to, true, true);
    }

    public void clear(int from, int to) {
        checkRange(from, to);
        rewrite(from, Math.min(to, length()), true, false);
    }

    public void flip(int from, int to) {
        checkRange(from, to);
        rewrite(from, to, false, true);
    }

    public void set(int from, int to, boolean value) {
        if (value) {
            set(from, to);
        } else {
            clear(from, to);
        }
    }

    /** Clears a range, or inverts it, or does one after the other, which sets it. */
    private void rewrite(int from, int to, boolean clear, boolean invert) {
        if (from >= to) {
            return;
        }
        int first = from >> WORD_SHIFT;
        int last = (to - 1) >> WORD_SHIFT;
        use(last + 1);
        for (int i = first; i <= last; i++) {
            long mask = (i == first ? -1L << from : -1L) & (i == last ? -1L >>> -to : -1L);
            words[i] = (clear ? words[i] & ~mask : words[i]) ^ (invert ? mask : 0);
        }
        trim();
    }

    public void clear() {
        Arrays.fill(words, 0, used, 0);
        used = 0;
    }

    public BitSet get(int from, int to) {
        checkRange(from, to);
        int count = Math.max(Math.min(to, length()) - from, 0);
        BitSet part = new BitSet(count);
        int first = from >> WORD_SHIFT;
        for (int i = 0; i < part.words.length; i++) {
            // Two shifts, because Java cannot shift by a whole word.
            part.words[i] = word(first + i) >>> from | word(first + i + 1) << 1 << ~from;
        }
        part.used = part.words.length;
        if (count > 0) {
            part.words[part.used - 1] &= -1L >>> -count;
        }
        part.trim();
        return part;
    }

    public int nextSetBit(int from) {
        return scanUp(from, 0);
    }

    public int nextClearBit(int from) {
        return scanUp(from, -1L);
    }

    public int previousSetBit(int from) {
        return scanDown(Math.min(from, length()), 0);
    }

    public int previousClearBit(int from) {
        return scanDown(from, -1L);
    }

    /** Finds the first bit that differs from the background. */
    private int scanUp(int from, long background) {
        int index = wordOf(from, "fromIndex");
        long found = (word(index) ^ background) & -1L << from;
        while (found == 0) {
            if (index >= used) {
                return -1;
            }
            found = word(++index) ^ background;
        }
        return index * Long.SIZE + Long.numberOfTrailingZeros(found);
    }

    private int scanDown(int from, long background) {
        if (from < -1) {
            throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
        }
        long mask = -1L >>> ~from;
        for (int index = from >> WORD_SHIFT; index >= 0; index--) {
            long found = (word(index) ^ background) & mask;
            if (found != 0) {
                return (index + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(found);
            }
            mask = -1L;
        }
        return -1;
    }

    public int length() {
        return used == 0 ? 0 : used * Long.SIZE - Long.numberOfLeadingZeros(words[used - 1]);
    }

    public int size() {
        return words.length * Long.SIZE;
    }

    public boolean isEmpty() {
        return used == 0;
    }

    public int cardinality() {
        int count = 0;
        for (int i = 0; i < used; i++) {
            count += Long.bitCount(words[i]);
        }
        return count;
    }

    public boolean intersects(BitSet other) {
        for (int i = 0; i < used; i++) {
            if ((words[i] & other.word(i)) != 0) {
                return true;
            }
        }
        return false;
    }

    public void and(BitSet other) {
        Objects.requireNonNull(other);
        for (int i = 0; i < used; i++) {
            words[i] &= other.word(i);
        }
        trim();
    }

    public void andNot(BitSet other) {
        for (int i = Math.min(used, other.used) - 1; i >= 0; i--) {
            words[i] &= ~other.words[i];
        }
        trim();
    }

    public void or(BitSet other) {
        use(other.used);
        for (int i = 0; i < other.used; i++) {
            words[i] |= other.words[i];
        }
    }

    public void xor(BitSet other) {
        use(other.used);
        for (int i = 0; i < other.used; i++) {
            words[i] ^= other.words[i];
        }
        trim();
    }

    public IntStream stream() {
        return IntStream.iterate(nextSetBit(0), bit -> bit >= 0, this::setBitAfter);
    }

    private int setBitAfter(int bit) {
        return bit == Integer.MAX_VALUE ? -1 : nextSetBit(bit + 1);
    }

    @Override
    public int hashCode() {
        long hash = 1234;
        for (int i = 0; i < used; i++) {
            hash ^= words[i] * (i + 1);
        }
        return Long.hashCode(hash);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BitSet that && used == that.used
                && Arrays.equals(words, 0, used, that.words, 0, used);
    }

    @Override
    public Object clone() {
        if (!capacityChosen && words.length != used) {
            words = Arrays.copyOf(words, used);
        }
        try {
            BitSet copy = (BitSet) super.clone();
            copy.words = words.clone();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new InternalError(impossible);
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (int bit = nextSetBit(0); bit >= 0; bit = setBitAfter(bit)) {
            text.append(text.length() > 1 ? ", " : "").append(bit);
        }
        return text.append('}').toString();
    }
}
