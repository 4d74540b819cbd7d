package java.lang;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A readable run of UTF-16 units. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    @Override
    String toString();

    default boolean isEmpty() {
        return length() == 0;
    }

    default IntStream chars() {
        return IntStream.range(0, length()).map(this::charAt);
    }

    default IntStream codePoints() {
        int[] points = new int[length()];
        int count = 0;
        for (int i = 0; i < points.length; count++) {
            points[count] = Character.codePointAt(this, i);
            i += Character.charCount(points[count]);
        }
        return Arrays.stream(points, 0, count);
    }

    @SuppressWarnings("unchecked")
    static int compare(CharSequence a, CharSequence b) {
        if (a.getClass() == b.getClass() && a instanceof Comparable) {
            return ((Comparable<Object>) a).compareTo(b);
        }
        return a.toString().compareTo(b.toString());
    }
}
