package java.text;

/** Unicode's normalisation forms. Characters beyond the basic plane are left as they are. */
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
        for (int i = 0; i < text.length(); i++) {
            for (char c : decompose(text.charAt(i), compatible).toCharArray()) {
                int rank = rank(c);
                int at = out.length();
                while (rank > 0 && at > 0 && rank(out.charAt(at - 1)) > rank) {
                    at--;
                }
                out.insert(at, c);
            }
        }
        return form == Form.NFC || form == Form.NFKC ? compose(out) : out.toString();
    }

    private static String decompose(char c, boolean compatible) {
        int index = c - SYLLABLE;
        if (isSyllable(c)) {
            String open = "" + (char) (LEAD + index / TRAILS / VOWELS)
                + (char) (VOWEL + index / TRAILS % VOWELS);
            return index % TRAILS == 0 ? open : open + (char) (TRAIL + index % TRAILS);
        }
        String found = compatible ? line(NormalizerData.COMPATIBLE, c) : null;
        found = found != null ? found : line(NormalizerData.CANONICAL, c);
        return found != null ? found : String.valueOf(c);
    }

    private static boolean isSyllable(char c) {
        return c >= SYLLABLE && c < SYLLABLE + LEADS * VOWELS * TRAILS;
    }

    /** The rest of the line that starts with the character, or null. */
    private static String line(String table, char c) {
        int low = 0;
        for (int high = c < 128 ? 0 : table.length(); low < high;) {
            int start = table.lastIndexOf('\n', low + high >>> 1);
            int end = table.indexOf('\n', start + 1);
            end = end < 0 ? table.length() : end;
            if (table.charAt(start + 1) == c) {
                return table.substring(start + 2, end);
            } else if (table.charAt(start + 1) < c) {
                low = end;
            } else {
                high = start;
            }
        }
        return null;
    }

    /** The last character of the record that starts with the key, of one or two characters; or zero. */
    private static char record(String table, int keyLength, long key) {
        int low = 0;
        for (int high = table.length() / (keyLength + 1); low < high;) {
            int middle = low + high >>> 1;
            int at = middle * (keyLength + 1);
            long found = keyLength == 1 ? table.charAt(at)
                : (long) table.charAt(at) << 16 | table.charAt(at + 1);
            if (found == key) {
                return table.charAt(at + keyLength);
            } else if (found < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return 0;
    }

    private static int rank(char c) {
        return c < 0x300 ? 0 : record(NormalizerData.MARKS, 1, c);
    }

    private static String compose(CharSequence decomposed) {
        StringBuilder out = new StringBuilder();
        int starter = -1;
        for (int i = 0; i < decomposed.length(); i++) {
            char c = decomposed.charAt(i);
            int last = out.length() - 1;
            boolean reaches = starter >= 0 && (starter == last || rank(out.charAt(last)) < rank(c));
            char composed = reaches ? pair(out.charAt(starter), c) : 0;
            if (composed != 0) {
                out.setCharAt(starter, composed);
            } else {
                starter = rank(c) == 0 ? last + 1 : starter;
                out.append(c);
            }
        }
        return out.toString();
    }

    private static char pair(char first, char second) {
        if (first >= LEAD && first < LEAD + LEADS && second >= VOWEL && second < VOWEL + VOWELS) {
            return (char) (SYLLABLE + ((first - LEAD) * VOWELS + second - VOWEL) * TRAILS);
        }
        if (isSyllable(first) && (first - SYLLABLE) % TRAILS == 0 && second > TRAIL
            && second < TRAIL + TRAILS) {
            return (char) (first + second - TRAIL);
        }
        return record(NormalizerData.COMPOSITIONS, 2, (long) first << 16 | second);
    }
}
