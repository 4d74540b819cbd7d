package java.lang;

import java.io.Serializable;
import java.util.Comparator;

/** Compares text without regard to case, code point by code point. */
final class CaseBlindOrder implements Comparator<String>, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public int compare(String a, String b) {
        return a.compareToIgnoreCase(b);
    }

    static int compare(char[] a, int aAt, int aEnd, char[] b, int bAt, int bEnd) {
        while (aAt < aEnd && bAt < bEnd) {
            int x = a[aAt];
            int y = b[bAt];
            if (Character.isHighSurrogate((char) x) && Character.isHighSurrogate((char) y)) {
                x = Character.codePointAt(a, aAt, aEnd);
                y = Character.codePointAt(b, bAt, bEnd);
            }
            if (x != y && fold(x) != fold(y)) {
                return fold(x) - fold(y);
            }
            aAt += Character.charCount(x);
            bAt += Character.charCount(y);
        }
        return (aEnd - aAt) - (bEnd - bAt);
    }

    private static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }
}
