package java.text;

/** Moves both ways over a range of a string. */
public final class StringCharacterIterator implements CharacterIterator {
    private String text;
    private int begin;
    private int end;
    private int index;

    public StringCharacterIterator(String text) {
        this(text, 0);
    }

    public StringCharacterIterator(String text, int index) {
        this(text, 0, text.length(), index);
    }

    public StringCharacterIterator(String text, int begin, int end, int index) {
        if (end > text.length() || begin < 0 || begin > end) {
            throw new IllegalArgumentException("Invalid substring range");
        }
        if (index < begin || index > end) {
            throw new IllegalArgumentException("Invalid position");
        }
        this.text = text;
        this.begin = begin;
        this.end = end;
        this.index = index;
    }

    public void setText(String newText) {
        end = newText.length();
        text = newText;
        begin = 0;
        index = 0;
    }

    @Override
    public char first() {
        return setIndex(begin);
    }

    @Override
    public char last() {
        return setIndex(Math.max(end - 1, begin));
    }

    @Override
    public char current() {
        return index < end ? text.charAt(index) : DONE;
    }

    @Override
    public char next() {
        return setIndex(Math.min(index + 1, end));
    }

    @Override
    public char previous() {
        return index > begin ? setIndex(index - 1) : DONE;
    }

    @Override
    public char setIndex(int position) {
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid index");
        }
        index = position;
        return current();
    }

    @Override
    public int getBeginIndex() {
        return begin;
    }

    @Override
    public int getEndIndex() {
        return end;
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public Object clone() {
        return new StringCharacterIterator(text, begin, end, index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StringCharacterIterator that && text.equals(that.text) && begin == that.begin
            && end == that.end && index == that.index;
    }

    @Override
    public int hashCode() {
        return text.hashCode() ^ index ^ begin ^ end;
    }
}
