package java.util.regex;

/** The text being matched, its bounds, and what the last attempt learnt about its end. */
class Subject {
    CharSequence text;

    /** The text if it is a string, whose characters can be read without an interface call. */
    String string;

    /** The region, which look-arounds widen while the bounds are transparent. */
    int from;
    int to;
    boolean anchoring = true;
    boolean transparent;
    int previousEnd;
    boolean hitEnd;
    boolean requireEnd;

    final char charAt(int index) {
        String known = string;
        return known != null ? known.charAt(index) : text.charAt(index);
    }

    final int codePointAt(int index) {
        char c = charAt(index);
        return c < Character.MIN_HIGH_SURROGATE ? c : Character.codePointAt(text, index);
    }

    /** Whether the index lies between the halves of a surrogate pair. */
    final boolean splitsPair(int index) {
        return index < to && Character.isLowSurrogate(charAt(index)) && index > 0
            && Character.isHighSurrogate(charAt(index - 1));
    }

    /** The position after a member of the set, or -1 if none stands at the position. */
    final int over(CharSet set, int at) {
        if (at < to) {
            int c = codePointAt(at);
            int end = c > Character.MAX_VALUE ? at + 2 : at + 1;
            if (end <= to) {
                return set.contains(c) ? end : -1;
            }
        }
        hitEnd = true;
        return -1;
    }

    /** The position after as many members of the set as there are, up to a number. */
    final int overMany(CharSet set, int at, int most) {
        int limit = most < to - at ? at + most : to;
        int start = at;
        long low = set.low;
        long high = set.high;
        for (char c; at < limit && (c = charAt(at)) < 128; at++) {
            if (((c < 64 ? low : high) >>> c & 1) == 0) {
                return at;
            }
        }
        for (int left = most - (at - start), end; left > 0 && (end = over(set, at)) >= 0; left--) {
            at = end;
        }
        return at;
    }
}
