package java.util.regex;

/** The assertions that match no text. */
final class Anchor {
    static final int INPUT_START = 0, INPUT_END = 1, LAST_LINE_END = 2, PREVIOUS_END = 3, WORD_BOUNDARY = 4,
        NO_WORD_BOUNDARY = 5, LINE_START = 6, LINE_END = 7, GRAPHEME_BOUNDARY = 8;

    /** The letters of the escapes for the first kinds, in order. */
    static final String ESCAPES = "AzZGbB";

    private static CharSet unicodeWord;

    private Anchor() {}

    static boolean endsLine(int c, int flags) {
        return c == '\n' || (flags & Pattern.UNIX_LINES) == 0
            && (c == '\r' || c == 0x85 || (c | 1) == 0x2029);
    }

    static boolean holds(Step step, Subject in, int at) {
        int start = in.anchoring ? in.from : 0;
        int end = in.anchoring ? in.to : in.text.length();
        switch (step.value) {
            case INPUT_START:
                return at == start;
            case INPUT_END:
                in.hitEnd |= at == end;
                return at == end;
            case PREVIOUS_END:
                return at == in.previousEnd;
            case LINE_START:
                in.hitEnd |= at == end;
                return at < end && (at <= start
                    || endsLine(in.charAt(at - 1), step.flags) && !splitsBreak(in, at, step.flags));
            case LINE_END, LAST_LINE_END:
                return lineEnd(step, in, at, end);
            case GRAPHEME_BOUNDARY:
                return graphemeBoundary(in, at);
            default:
                return wordBoundary(in, at, step.flags) == (step.value == WORD_BOUNDARY);
        }
    }

    private static boolean splitsBreak(Subject in, int at, int flags) {
        return (flags & Pattern.UNIX_LINES) == 0 && at > 0 && in.charAt(at) == '\n'
            && in.charAt(at - 1) == '\r';
    }

    private static boolean lineEnd(Step step, Subject in, int at, int end) {
        if (at < end) {
            if (!endsLine(in.charAt(at), step.flags) || splitsBreak(in, at, step.flags)) {
                return false;
            }
            if (step.value == LINE_END) {
                return true;
            }
            if (at < end - 2 || at == end - 2 && !splitsBreak(in, at + 1, step.flags)) {
                return false;
            }
        }
        return dependsOnEnd(in);
    }

    private static boolean dependsOnEnd(Subject in) {
        in.hitEnd = true;
        in.requireEnd = true;
        return true;
    }

    private static boolean graphemeBoundary(Subject in, int at) {
        int boundary = in.transparent ? 0 : in.from;
        int end = in.transparent ? in.text.length() : in.to;
        if (at == boundary) {
            return true;
        }
        if (at >= end) {
            return dependsOnEnd(in);
        }
        boundary = in.previousEnd <= at ? Math.max(boundary, in.previousEnd) : boundary;
        while (boundary < at) {
            boundary = Grapheme.end(in, boundary, end);
        }
        return boundary == at;
    }

    private static boolean wordBoundary(Subject in, int at, int flags) {
        int start = in.transparent ? 0 : in.from;
        boolean before = at > start && inWord(in, Character.codePointBefore(in.text, at), at - 1, flags);
        if (at >= (in.transparent ? in.text.length() : in.to)) {
            return dependsOnEnd(in) && before;
        }
        return before != inWord(in, in.codePointAt(at), at, flags);
    }

    private static boolean inWord(Subject in, int c, int at, int flags) {
        if (c < 128) {
            return CharSet.isAsciiLetter(c) || Source.isDigit(c) || c == '_';
        }
        if ((flags & Pattern.UNICODE_CHARACTER_CLASS) != 0) {
            if (unicodeWord == null) {
                unicodeWord = Property.escape('w', flags);
            }
            return unicodeWord.contains(c);
        }
        // An accent belongs to the word of the letter that carries it.
        while (Character.getType(c) == Character.NON_SPACING_MARK && at > (in.transparent ? 0 : in.from)) {
            c = in.codePointAt(--at);
        }
        return Character.isLetterOrDigit(c);
    }
}
