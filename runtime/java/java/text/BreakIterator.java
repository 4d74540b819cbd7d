package java.text;

import java.util.Locale;

/** Finds the boundaries of characters, words, lines and sentences. */
public abstract class BreakIterator implements Cloneable {
    public static final int DONE = -1;

    protected BreakIterator() {}

    public static BreakIterator getCharacterInstance() {
        return new Segments(Segments.CHARACTER);
    }

    public static BreakIterator getCharacterInstance(Locale locale) {
        return getCharacterInstance();
    }

    public static BreakIterator getWordInstance() {
        return new Segments(Segments.WORD);
    }

    public static BreakIterator getWordInstance(Locale locale) {
        return getWordInstance();
    }

    public static BreakIterator getLineInstance() {
        return new Segments(Segments.LINE);
    }

    public static BreakIterator getLineInstance(Locale locale) {
        return getLineInstance();
    }

    public static BreakIterator getSentenceInstance() {
        return new Segments(Segments.SENTENCE);
    }

    public static BreakIterator getSentenceInstance(Locale locale) {
        return getSentenceInstance();
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public abstract int first();

    public abstract int last();

    public abstract int next(int count);

    public abstract int next();

    public abstract int previous();

    public abstract int following(int offset);

    public abstract int current();

    public abstract CharacterIterator getText();

    public abstract void setText(CharacterIterator text);

    public void setText(String text) {
        setText(new StringCharacterIterator(text));
    }

    public int preceding(int offset) {
        int at = following(offset);
        at = at == DONE ? last() : at;
        while (at >= offset) {
            at = previous();
        }
        return at;
    }

    public boolean isBoundary(int offset) {
        return offset == getText().getBeginIndex() || following(offset - 1) == offset;
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }
}
