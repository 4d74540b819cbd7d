package java.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Boundaries for scripts that put spaces between words: each kind of segment is a regular expression. */
final class Segments extends BreakIterator {
    private static final String LETTERS = "\\p{L}[\\p{L}\\p{M}]*+(?:[-_.'\"\\u00ad]\\p{L}[\\p{L}\\p{M}]*+)*+";
    private static final String NUMBER = "\\p{N}++(?:[.,'\"]\\p{N}++)*+";
    private static final String NEW_LINE = "\\r?[\\n\\f\\u2028\\u2029]";
    private static final String CLOSING = "[\\p{Pe}\\p{Pf}\"']*+";

    static final String CHARACTER = "\\X";
    static final String WORD = "(?:[$#.\\p{Sc}](?=\\p{N}))?(?:" + LETTERS + "|" + NUMBER
        + ")++(?:(?<=\\p{N})[%&])?|[\\p{Zs}\\t]*+" + NEW_LINE + "|[\\p{Zs}\\t]++|\\X";
    static final String LINE =
        "(?:[\\p{Ps}\\p{Pi}$#]|-(?=\\d))*+(?:\\p{IsIdeographic}|(?:[^\\s\\p{Pd}\\p{IsIdeographic}"
        + "\\p{Ps}\\p{Pe}!%,.:;?$#]|[.,](?=\\d))*+)[\\p{Pe}\\p{Pf}\"!%,.:;?]*+\\p{Pd}*+[ \\t\\r]*+[\\n\\f]?";
    static final String SENTENCE = "(?s).*?(?:[!?][.!?]*+" + CLOSING + "\\s*+|\\.++" + CLOSING
        + "(?:\\s{2,}+|\\s(?![\\p{Ll}\\d]))|\\u2029|\\z)";

    private final Pattern segment;
    private CharacterIterator text = new StringCharacterIterator("");
    private int[] boundaries = {0};
    private int current;

    Segments(String segment) {
        this.segment = Pattern.compile(segment);
    }

    @Override
    public CharacterIterator getText() {
        return text;
    }

    @Override
    public void setText(CharacterIterator newText) {
        char[] chars = new char[newText.getEndIndex() - newText.getBeginIndex()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = newText.setIndex(newText.getBeginIndex() + i);
        }
        Matcher matcher = segment.matcher(new String(chars));
        int[] found = new int[chars.length + 1];
        int count = 0;
        for (int at = 0; at < chars.length;) {
            found[count++] = newText.getBeginIndex() + at;
            at = Math.max(at + 1, matcher.region(at, chars.length).lookingAt() ? matcher.end() : 0);
        }
        found[count++] = newText.getEndIndex();
        boundaries = Arrays.copyOf(found, count);
        text = newText;
        first();
    }

    private int moveTo(long index) {
        current = (int) Math.max(0, Math.min(index, boundaries.length - 1));
        text.setIndex(current());
        return current == index ? current() : DONE;
    }

    @Override
    public int first() {
        return moveTo(0);
    }

    @Override
    public int last() {
        return moveTo(boundaries.length - 1);
    }

    @Override
    public int next(int count) {
        return moveTo((long) current + count);
    }

    @Override
    public int next() {
        return next(1);
    }

    @Override
    public int previous() {
        return next(-1);
    }

    @Override
    public int current() {
        return boundaries[current];
    }

    @Override
    public int following(int offset) {
        if (offset < text.getBeginIndex() || offset > text.getEndIndex()) {
            throw new IllegalArgumentException("offset out of bounds");
        }
        int index = Arrays.binarySearch(boundaries, offset);
        return moveTo(index >= 0 ? index + 1 : ~index);
    }
}
