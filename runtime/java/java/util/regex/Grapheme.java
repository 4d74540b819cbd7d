package java.util.regex;

/**
 * Extended grapheme clusters, after Unicode's annex 29. Classes come from the general category and a few
 * ranges, so the rare prepended characters start a cluster of their own.
 */
final class Grapheme {
    private static final int OTHER = 0, CONTROL = 1, EXTEND = 2, PICTURE = 3, FLAG = 4, LEAD = 5, VOWEL = 6,
        TRAIL = 7, OPEN_SYLLABLE = 8, CLOSED_SYLLABLE = 9;

    private static final int JOINER = 0x200d;

    private Grapheme() {}

    /** The end of the cluster that starts at a position before the limit. */
    static int end(Subject in, int at, int limit) {
        int previous = in.codePointAt(at);
        int base = classOf(previous);
        int end = at + Character.charCount(previous);
        while (end < limit) {
            int c = in.codePointAt(end);
            int left = classOf(previous);
            int right = classOf(c);
            boolean joined = left == CONTROL ? previous == '\r' && c == '\n'
                : right == EXTEND
                    || left == LEAD && right >= LEAD && right != TRAIL
                    || (left == VOWEL || left == OPEN_SYLLABLE) && (right == VOWEL || right == TRAIL)
                    || (left == TRAIL || left == CLOSED_SYLLABLE) && right == TRAIL
                    || base == PICTURE && previous == JOINER && right == PICTURE
                    || left == FLAG && right == FLAG && end == at + 2;
            if (!joined) {
                break;
            }
            previous = c;
            end += Character.charCount(c);
        }
        return Math.min(end, limit);
    }

    private static int classOf(int c) {
        if (c == 0x200c || c == JOINER || c >= 0x1f3fb && c <= 0x1f3ff || c >= 0xe0020 && c <= 0xe007f) {
            return EXTEND;
        }
        if (c >= 0x1100 && c <= 0x11ff) {
            return c < 0x1160 ? LEAD : c < 0x11a8 ? VOWEL : TRAIL;
        }
        if (c >= 0xac00 && c <= 0xd7a3) {
            return (c - 0xac00) % 28 == 0 ? OPEN_SYLLABLE : CLOSED_SYLLABLE;
        }
        if (c >= 0x1f000 && c <= 0x1faff || c >= 0x2600 && c <= 0x27bf) {
            return c >= 0x1f1e6 && c <= 0x1f1ff ? FLAG : PICTURE;
        }
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK,
                Character.COMBINING_SPACING_MARK -> EXTEND;
            case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR,
                Character.SURROGATE -> CONTROL;
            default -> OTHER;
        };
    }
}
