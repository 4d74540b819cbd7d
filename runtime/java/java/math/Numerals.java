package java.math;

/** Converts {@link Natural} numbers to and from digits: long ones by halves, short ones a word at a time. */
final class Numerals {
    private static final int SPLIT_WORDS = 32;

    private final int radix;

    /** A chunk is as many digits as fit a word. */
    private int chunkDigits;
    private long chunkBase = 1;

    /** The chunk base to the power of 1, 2, 4 and so on, as far as was needed. */
    private int[][] powers;

    Numerals(int radix) {
        this.radix = radix;
        while (chunkBase * radix <= Integer.MAX_VALUE) {
            chunkBase *= radix;
            chunkDigits++;
        }
    }

    private int[] power(int level) {
        if (powers == null) {
            powers = new int[32][];
            powers[0] = Natural.of(chunkBase);
        }
        if (powers[level] == null) {
            powers[level] = Natural.multiply(power(level - 1), power(level - 1));
        }
        return powers[level];
    }

    /** The level of the power that splits a number of chunks about evenly. */
    private static int levelFor(int chunks) {
        return 31 - Integer.numberOfLeadingZeros(chunks * 2 / 3);
    }

    int[] parse(String text, int from, int to) {
        int chunks = (to - from + chunkDigits - 1) / chunkDigits;
        if (chunks > 8 * SPLIT_WORDS) {
            int level = levelFor(chunks);
            int middle = to - (chunkDigits << level);
            return Natural.add(Natural.multiply(parse(text, from, middle), power(level)),
                parse(text, middle, to));
        }
        int[] words = new int[chunks];
        for (int used = 0; used < chunks; used++) {
            int end = to - (chunks - 1 - used) * chunkDigits;
            long carry = Integer.parseInt(text.substring(Math.max(from, end - chunkDigits), end), radix);
            for (int i = 0; i <= used; i++) {
                carry += (words[i] & Natural.WORD) * chunkBase;
                words[i] = (int) carry;
                carry >>>= 32;
            }
        }
        return Natural.trim(words);
    }

    String format(int[] value, boolean negative) {
        int leastChunkBits = 63 - Long.numberOfLeadingZeros(chunkBase);
        char[] out = new char[(Natural.bitLength(value) / leastChunkBits + 1) * chunkDigits + 1];
        write(value, out, out.length);
        int start = 0;
        while (out[start] == 0) {
            start++;
        }
        for (int i = start; i < out.length; i++) {
            out[i] += out[i] < 10 ? '0' : 'a' - 10;
        }
        if (negative) {
            out[--start] = '-';
        }
        return new String(out, start, out.length - start);
    }

    /** Stores the values of the digits before an index. Leading zeros are there already. */
    private void write(int[] value, char[] out, int end) {
        if (value.length > SPLIT_WORDS) {
            int level = levelFor(value.length);
            Division halves = new Division(value, power(level));
            write(halves.remainder, out, end);
            write(halves.quotient, out, end - (chunkDigits << level));
            return;
        }
        int[] rest = value.clone();
        for (int length = rest.length; length > 0; end -= chunkDigits) {
            int chunk = (int) Division.byWord(rest, length, chunkBase, rest);
            for (int at = end - 1; chunk != 0; at--) {
                out[at] = (char) (chunk % radix);
                chunk /= radix;
            }
            length -= rest[length - 1] == 0 ? 1 : 0;
        }
    }
}
