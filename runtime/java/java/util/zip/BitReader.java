package java.util.zip;

/**
 * The input of an {@link Inflater}. A step that runs out of bits is undone and tried again with more input.
 * Bytes are taken only as their bits are needed, so what follows the deflated data stays untouched.
 */
final class BitReader {
    byte[] input = new byte[0];
    int next;
    int end;
    long total;

    /** The step under way has run out of input, and what it has read since is zeros. */
    private boolean starved;

    /** Bits taken from the input, of which the step under way has read {@link #used}. */
    private long held;
    private int count;
    private int used;

    private boolean pull() {
        starved |= next == end;
        if (!starved) {
            held |= (input[next++] & 0xffL) << count;
            count += 8;
            total++;
        }
        return !starved;
    }

    int bits(int wanted) {
        while (count - used < wanted) {
            if (!pull()) {
                return 0;
            }
        }
        used += wanted;
        return (int) (held >>> used - wanted & (1L << wanted) - 1);
    }

    /** Gives -1 for bits that are no code of the table. */
    int symbol(char[] table) {
        do {
            int entry = table[(int) (held >>> used) & table.length - 1];
            if (entry != 0 && (entry & 15) <= count - used) {
                used += entry & 15;
                return entry >> 4;
            }
            if (1L << count - used >= table.length) {
                return -1;
            }
        } while (pull());
        return 0;
    }

    /** For each value of the next bits, the symbol times sixteen plus the length of its code. */
    static char[] table(int[] lengths, String name) throws DataFormatException {
        int[] codes = Alphabets.codes(lengths);
        if (codes == null) {
            throw new DataFormatException("invalid " + name + " set");
        }
        int longest = 1;
        for (int length : lengths) {
            longest = Math.max(longest, length);
        }
        char[] table = new char[1 << longest];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            for (int i = codes[symbol]; lengths[symbol] > 0 && i < table.length; i += 1 << lengths[symbol]) {
                table[i] = (char) (symbol << 4 | lengths[symbol]);
            }
        }
        return table;
    }

    void alignToByte() {
        bits(count - used & 7);
    }

    /** Ends a step. If it had all its bits they are dropped; otherwise they will be read again. */
    boolean commit() {
        boolean complete = !starved;
        if (complete) {
            held >>>= used;
            count -= used;
        }
        used = 0;
        starved = false;
        return complete;
    }
}
