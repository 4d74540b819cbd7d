package tagfree.text;

import java.math.BigDecimal;

/** The magnitude of a decimal number as digits, 0.d1d2d3... times ten to the {@code point}, for rounding. */
public final class Digits {
    private final char[] digits;

    /** How many digits there are. Neither the first nor the last is a zero, so zero itself has none. */
    public int count;

    /** How many digits stand before the decimal point: negative below 0.1, and 0 for zero. */
    public int point;

    /** Takes unsigned digits with an optional point and exponent, times ten to the {@code shift}. */
    public Digits(String text, int shift) {
        int end = text.indexOf('E');
        point = shift;
        if (end < 0) {
            end = text.length();
        } else {
            point += Integer.parseInt(text.substring(end + 1));
        }
        digits = new char[end];
        boolean fraction = false;
        for (int i = 0; i < end; i++) {
            char c = text.charAt(i);
            if (c == '.') {
                fraction = true;
            } else if (c != '0' || count > 0) {
                digits[count++] = c;
                point += fraction ? 0 : 1;
            } else if (fraction) {
                point--;
            }
        }
        trim();
    }

    /** The digits that {@code Double.toString} gives a finite value. */
    public static Digits of(double value) {
        return new Digits(Double.toString(Math.abs(value)), 0);
    }

    public static Digits of(BigDecimal value) {
        return new Digits(value.unscaledValue().abs().toString(), -value.scale());
    }

    /** The digit at an index from the first; zeros extend both ways. */
    public char at(int index) {
        return index >= 0 && index < count ? digits[index] : '0';
    }

    public void appendTo(StringBuilder out, int from, int to) {
        for (int i = from; i < to; i++) {
            out.append(at(i));
        }
    }

    public void roundHalfUp(int kept) {
        if (kept < count) {
            cut(kept, at(kept) >= '5');
        }
    }

    /**
     * Keeps fewer digits than there are (perhaps fewer than none), and may add one in the last kept place.
     */
    public void cut(int kept, boolean increment) {
        count = Math.max(kept, 0);
        if (increment) {
            while (count > 0 && digits[count - 1] == '9') {
                count--;
            }
            if (count > 0) {
                digits[count - 1]++;
            } else {
                digits[count++] = '1';
                point += 1 - Math.min(kept, 0);
            }
        }
        trim();
    }

    private void trim() {
        while (count > 0 && digits[count - 1] == '0') {
            count--;
        }
        if (count == 0) {
            point = 0;
        }
    }
}
