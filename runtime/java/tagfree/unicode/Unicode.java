package tagfree.unicode;

import java.util.StringTokenizer;

/**
 * Reads the properties of code points from {@link Tables}.
 *
 * <p>A table maps each code point to 16 bits. It starts with the values for Latin-1. Then comes the number of
 * each plane's first run, and one more for the end. A run is two characters: where it starts in its plane,
 * and the value that holds until the next run.
 *
 * <p>The general category is asked for most, so after Latin-1 its table is a trie instead. For each 512 code
 * points it gives the place of 32 further places, each that of the values of 16 code points.
 */
public final class Unicode {
    /** Flags for {@link #has}. */
    public static final int LOWER_CASE = 1, UPPER_CASE = 2, ALPHABETIC = 4, IDEOGRAPHIC = 8, MIRRORED = 16,
        IDENTIFIER_START = 32, IDENTIFIER_PART = 64;

    private static final int PLANES_AT = 256;
    private static final int RUNS_AT = PLANES_AT + 18;

    private Unicode() {}

    private static char find(String table, int codePoint) {
        return codePoint >>> 8 == 0 ? table.charAt(codePoint) : search(table, codePoint);
    }

    private static char search(String table, int codePoint) {
        // The last code point is no character, and so stands for whatever is out of range.
        int wanted = Character.isValidCodePoint(codePoint) ? codePoint : Character.MAX_CODE_POINT;
        int low = table.charAt(PLANES_AT + (wanted >> 16));
        int high = table.charAt(PLANES_AT + (wanted >> 16) + 1);
        while (high - low > 1) {
            int middle = low + high >> 1;
            if (table.charAt(RUNS_AT + 2 * middle) <= (char) wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return table.charAt(RUNS_AT + 2 * low + 1);
    }

    /** Case mappings are stored as distances, and never leave the plane. */
    private static int moved(int codePoint, char distance) {
        return codePoint & ~0xffff | (char) (codePoint + distance);
    }

    public static int type(int codePoint) {
        String table = Tables.TYPE;
        if (codePoint >>> 8 == 0) {
            return table.charAt(codePoint);
        }
        if (!Character.isValidCodePoint(codePoint)) {
            return Character.UNASSIGNED;
        }
        int middle = table.charAt(PLANES_AT + (codePoint >> 9));
        return table.charAt(table.charAt(middle + (codePoint >> 4 & 31)) + (codePoint & 15));
    }

    public static boolean has(int codePoint, int flag) {
        return (find(Tables.FLAGS, codePoint) & flag) != 0;
    }

    public static byte direction(int codePoint) {
        return (byte) find(Tables.DIRECTION, codePoint);
    }

    public static int upper(int codePoint) {
        return moved(codePoint, find(Tables.UPPER, codePoint));
    }

    public static int lower(int codePoint) {
        return moved(codePoint, find(Tables.LOWER, codePoint));
    }

    public static int title(int codePoint) {
        return moved(upper(codePoint), find(Tables.TITLE, codePoint));
    }

    /** The upper case of a character that becomes several, or null. */
    public static String longUpper(int codePoint) {
        String table = Tables.LONG_UPPER;
        for (int at = 0; at < table.length() && table.charAt(at) <= codePoint; at += 4) {
            if (table.charAt(at) == codePoint) {
                return table.substring(at + 1, at + 4).trim();
            }
        }
        return null;
    }

    /** The value as a digit of radix 36, or -1. */
    public static int digit(int codePoint) {
        char distance = find(Tables.DIGIT, codePoint);
        return distance > 0xff ? -1 : codePoint + distance & 0xff;
    }

    public static int number(int codePoint) {
        int digit = digit(codePoint);
        if (digit >= 0) {
            return digit;
        }
        short packed = (short) find(Tables.NUMBER, codePoint);
        int value = packed >> 4;
        for (int zeros = packed & 15; zeros > 0; zeros--) {
            value *= 10;
        }
        return value;
    }

    /** Needs no table, which keeps programs that only split at spaces small. */
    public static boolean isWhitespace(int c) {
        if (c <= ' ') {
            return c >= 0x1c || c >= '\t' && c <= '\r';
        }
        return c >= 0x1680 && (c == 0x1680 || c >= 0x2000 && c <= 0x200a && c != 0x2007 || c == 0x2028
            || c == 0x2029 || c == 0x205f || c == 0x3000);
    }

    public static int script(int codePoint) {
        return find(Tables.SCRIPT, codePoint);
    }

    /** The number of the script with this four-letter code, or -1. */
    public static int scriptWithCode(String code) {
        int at = code.length() == 4 ? Tables.SCRIPT_CODES.indexOf(code) : -1;
        return at % 5 == 0 ? at / 5 : -1;
    }

    /** An index into {@link #blockNames}, or -1. */
    public static int block(int codePoint) {
        return (short) find(Tables.BLOCK, codePoint);
    }

    public static String[] blockNames() {
        StringTokenizer words = new StringTokenizer(Tables.BLOCK_NAMES);
        String[] names = new String[words.countTokens()];
        for (int i = 0; i < names.length; i++) {
            names[i] = words.nextToken();
        }
        return names;
    }
}
