package java.text;

import tagfree.text.Table;

/** Unicode's normalisation forms. */
public final class Normalizer {
    /** The forms of Unicode's annex 15. */
    public enum Form { NFD, NFC, NFKD, NFKC }

    /** Hangul syllables are numbered by their leading consonant, their vowel and their trailing consonant. */
    private static final int SYLLABLE = 0xac00, LEAD = 0x1100, VOWEL = 0x1161, TRAIL = 0x11a7, LEADS = 19,
        VOWELS = 21, TRAILS = 28;

    private Normalizer() {}

    public static boolean isNormalized(CharSequence text, Form form) {
        return normalize(text, form).contentEquals(text);
    }

    public static String normalize(CharSequence text, Form form) {
        boolean compatible = form.compareTo(Form.NFKD) >= 0;
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length();) {
            int c = Character.codePointAt(text, i);
            i += Character.charCount(c);
            String parts = decompose(c, compatible);
            for (int at = 0; at < parts.length(); at = parts.offsetByCodePoints(at, 1)) {
                insertByRank(out, parts.codePointAt(at));
            }
        }
        return form == Form.NFC || form == Form.NFKC ? compose(out) : out.toString();
    }

    private static void insertByRank(StringBuilder out, int c) {
        int rank = rank(c);
        int at = out.length();
        while (rank > 0 && at > 0 && rank(out.codePointBefore(at)) > rank) {
            at = out.offsetByCodePoints(at, -1);
        }
        out.insert(at, Character.toString(c));
    }

    private static String decompose(int c, boolean compatible) {
        int index = c - SYLLABLE;
        if (isSyllable(c)) {
            String open = "" + (char) (LEAD + index / TRAILS / VOWELS)
                + (char) (VOWEL + index / TRAILS % VOWELS);
            return index % TRAILS == 0 ? open : open + (char) (TRAIL + index % TRAILS);
        }
        String character = Character.toString(c);
        if (c < 0x80 || Character.getType(c) == Character.SURROGATE) {
            return character;
        }
        String found = compatible ? rest(NormalizerData.COMPATIBLE, character) : null;
        found = found != null ? found : rest(NormalizerData.CANONICAL, character);
        return found != null ? found : character;
    }

    private static boolean isSyllable(int c) {
        return c >= SYLLABLE && c < SYLLABLE + LEADS * VOWELS * TRAILS;
    }

    /** The rest of the line that starts with the key, or null. */
    private static String rest(String table, String key) {
        int start = Table.rowStarting(table, '\n', key);
        return start < 0 ? null : table.substring(start + key.length(), table.indexOf('\n', start));
    }

    /** Whether a character can be a mark or the second of a pair, which half a character is not. */
    private static boolean mayCombine(int c) {
        return c >= 0x300 && Character.getType(c) != Character.SURROGATE;
    }

    private static int rank(int c) {
        String rank = mayCombine(c) ? rest(NormalizerData.MARKS, Character.toString(c)) : null;
        return rank == null ? 0 : rank.charAt(0);
    }

    private static String compose(StringBuilder decomposed) {
        int[] out = new int[decomposed.length()];
        int count = 0;
        int starter = -1;
        for (int i = 0; i < decomposed.length();) {
            int c = decomposed.codePointAt(i);
            i += Character.charCount(c);
            boolean reaches = starter >= 0 && (starter == count - 1 || rank(out[count - 1]) < rank(c));
            int composed = reaches && mayCombine(c) ? pair(out[starter], c) : 0;
            if (composed != 0) {
                out[starter] = composed;
            } else {
                starter = rank(c) == 0 ? count : starter;
                out[count++] = c;
            }
        }
        return new String(out, 0, count);
    }

    /** The composition, or zero. */
    private static int pair(int first, int second) {
        if (first >= LEAD && first < LEAD + LEADS && second >= VOWEL && second < VOWEL + VOWELS) {
            return SYLLABLE + ((first - LEAD) * VOWELS + second - VOWEL) * TRAILS;
        }
        if (isSyllable(first) && (first - SYLLABLE) % TRAILS == 0 && second > TRAIL
            && second < TRAIL + TRAILS) {
            return first + second - TRAIL;
        }
        String composed = rest(NormalizerData.COMPOSITIONS, new String(new int[] {first, second}, 0, 2));
        return composed == null ? 0 : composed.codePointAt(0);
    }
}
