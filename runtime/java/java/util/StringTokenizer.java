package java.util;

/** Breaks a text into tokens at any of a set of delimiting code points. */
public class StringTokenizer implements Enumeration<Object> {
    private final String text;
    private final boolean delimitersAreTokens;
    private String delimiters;
    private int position;

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f");
    }

    public StringTokenizer(String text, String delimiters) {
        this(text, delimiters, false);
    }

    public StringTokenizer(String text, String delimiters, boolean delimitersAreTokens) {
        this.text = Objects.requireNonNull(text);
        this.delimiters = delimiters;
        this.delimitersAreTokens = delimitersAreTokens;
    }

    /** Passes over delimiters, or over everything else. */
    private int skip(int from, boolean delimiting) {
        int index = from;
        while (index < text.length()) {
            int codePoint = text.codePointAt(index);
            if (delimiters.indexOf(codePoint) >= 0 != delimiting) {
                break;
            }
            index += Character.charCount(codePoint);
        }
        return index;
    }

    private int tokenStart(int from) {
        return delimitersAreTokens ? from : skip(from, true);
    }

    private int tokenEnd(int start) {
        int end = skip(start, false);
        return end > start ? end : start + Character.charCount(text.codePointAt(start));
    }

    public boolean hasMoreTokens() {
        return tokenStart(position) < text.length();
    }

    public String nextToken() {
        int start = tokenStart(position);
        Checks.hasElement(start < text.length());
        position = tokenEnd(start);
        return text.substring(start, position);
    }

    public String nextToken(String newDelimiters) {
        delimiters = newDelimiters;
        return nextToken();
    }

    @Override
    public boolean hasMoreElements() {
        return hasMoreTokens();
    }

    @Override
    public Object nextElement() {
        return nextToken();
    }

    public int countTokens() {
        int count = 0;
        for (int start = tokenStart(position); start < text.length(); start = tokenStart(tokenEnd(start))) {
            count++;
        }
        return count;
    }
}
