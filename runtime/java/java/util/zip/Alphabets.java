package java.util.zip;

import java.util.Arrays;

/** The symbols of the deflate format, from RFC 1951. */
final class Alphabets {
    static final int STORED = 0, FIXED = 1, DYNAMIC = 2;
    static final int WINDOW = 1 << 15, MIN_MATCH = 3, MAX_MATCH = 258, MAX_CODE_LENGTH = 15;
    static final int END_OF_BLOCK = 256, FIRST_LENGTH = 257, LITERALS = 286, DISTANCES = 30;

    /** In a list of code lengths: the last length again, a short run of zeros, and a long one. */
    static final int REPEAT = 16, FEW_ZEROS = 17, MANY_ZEROS = 18;

    /** The order in which a block gives the code lengths of the code for its code lengths. */
    static final String LENGTH_ORDER = "\20\21\22\0\10\7\11\6\12\5\13\4\14\3\15\2\16\1\17";

    private Alphabets() {}

    // Lengths and distances are coded like floating-point numbers, with two bits or one of mantissa.
    static int extraBits(int symbol, int mantissaBits) {
        return Math.max(0, (symbol >> mantissaBits) - 1);
    }

    static int base(int symbol, int mantissaBits) {
        int extra = extraBits(symbol, mantissaBits);
        return symbol - (extra << mantissaBits) << extra;
    }

    static int symbol(int value, int mantissaBits) {
        int extra = Math.max(0, 31 - Integer.numberOfLeadingZeros(value) - mantissaBits);
        return (extra << mantissaBits) + (value >> extra);
    }

    static int runBits(int symbol) {
        return symbol == MANY_ZEROS ? 7 : symbol - REPEAT + 2;
    }

    static int shortestRun(int symbol) {
        return symbol == MANY_ZEROS ? 11 : 3;
    }

    static int[] fixedLiteralLengths() {
        int[] lengths = new int[288];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = i < 144 || i >= 280 ? 8 : i < 256 ? 9 : 7;
        }
        return lengths;
    }

    static int[] fixedDistanceLengths() {
        int[] lengths = new int[32];
        Arrays.fill(lengths, 5);
        return lengths;
    }

    /** The canonical code of each symbol with its first bit lowest, or null if the lengths allow none. */
    static int[] codes(int[] lengths) {
        int[] codes = new int[lengths.length];
        int next = 0;
        for (int length = 1; length <= MAX_CODE_LENGTH; length++) {
            next <<= 1;
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(next++) >>> -length;
                }
            }
        }
        return next > 1 << MAX_CODE_LENGTH ? null : codes;
    }
}
