package java.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads one number as a DecimalFormat writes it. */
final class DecimalParser {
    private final DecimalFormat format;
    private final DecimalFormatSymbols symbols;
    private final String text;
    private int at;

    /** Which signs the affixes so far allow. */
    private boolean positive = true;
    private boolean negative = true;

    DecimalParser(DecimalFormat format, String text) {
        this.format = format;
        this.symbols = format.symbols;
        this.text = text;
    }

    Number parse(ParsePosition position) {
        at = position.index;
        if (accept(symbols.getNaN())) {
            position.index = at;
            return Double.NaN;
        }
        boolean prefixed = affix(DecimalFormat.POSITIVE_PREFIX, DecimalFormat.NEGATIVE_PREFIX);
        boolean infinite = prefixed && accept(symbols.getInfinity());
        String numeral = prefixed && !infinite ? numeral() : null;
        if (numeral == null && !infinite) {
            position.errorIndex = position.index;
            return null;
        }
        int end = at;
        if (!affix(DecimalFormat.POSITIVE_SUFFIX, DecimalFormat.NEGATIVE_SUFFIX) || positive == negative) {
            position.errorIndex = end;
            return null;
        }
        position.index = at;
        if (infinite) {
            return negative == format.multiplier < 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return value(new BigDecimal(negative ? "-" + numeral : numeral));
    }

    private boolean accept(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    /** Takes the longer of the affixes that match. */
    private boolean affix(int ofPositive, int ofNegative) {
        String plus = format.affix(ofPositive);
        String minus = format.affix(ofNegative);
        int plusLength = positive && text.startsWith(plus, at) ? plus.length() : -1;
        int minusLength = negative && text.startsWith(minus, at) ? minus.length() : -1;
        positive = plusLength >= Math.max(minusLength, 0);
        negative = minusLength >= Math.max(plusLength, 0);
        at += Math.max(Math.max(plusLength, minusLength), 0);
        return positive || negative;
    }

    private int digitAt(int index) {
        if (index >= text.length()) {
            return -1;
        }
        int value = text.charAt(index) - symbols.getZeroDigit();
        return value >= 0 && value <= 9 ? value : Character.digit(text.charAt(index), 10);
    }

    /** The digits in BigDecimal's syntax, or null if there are none. */
    private String numeral() {
        StringBuilder out = new StringBuilder();
        boolean fraction = false;
        int scan = at;
        for (; scan < text.length(); scan++) {
            char c = text.charAt(scan);
            if (digitAt(scan) >= 0) {
                out.append(digitAt(scan));
                at = scan + 1;
            } else if (c == format.decimalSeparator() && !fraction && !format.integerOnly) {
                fraction = true;
                out.append('.');
                at = at == scan ? scan + 1 : at;
            } else if (c != format.groupingSeparator() || fraction || !format.grouped) {
                break;
            }
        }
        if (out.length() == (fraction ? 1 : 0)) {
            return null;
        }
        String mark = symbols.getExponentSeparator();
        if (text.startsWith(mark, scan)) {
            scan += mark.length();
            boolean small = text.startsWith(String.valueOf(symbols.getMinusSign()), scan);
            long exponent = 0;
            for (scan += small ? 1 : 0; digitAt(scan) >= 0; at = ++scan) {
                exponent = Math.min(exponent * 10 + digitAt(scan), 999_999_999);
            }
            out.append('E').append(small ? -exponent : exponent);
        }
        return out.toString();
    }

    private Number value(BigDecimal exact) {
        int multiplier = format.multiplier;
        if (format.isParseBigDecimal()) {
            try {
                return exact.divide(new BigDecimal(multiplier));
            } catch (ArithmeticException endless) {
                return exact.divide(new BigDecimal(multiplier), format.getRoundingMode());
            }
        }
        if (exact.signum() == 0 && negative && !format.integerOnly) {
            return -0.0;
        }
        if (exact.precision() - exact.scale() < 20) {
            BigDecimal whole = exact.setScale(0, RoundingMode.DOWN);
            if (whole.compareTo(exact) == 0 && whole.unscaledValue().bitLength() < Long.SIZE
                && whole.longValue() % multiplier == 0) {
                return whole.longValue() / multiplier;
            }
        }
        double value = exact.doubleValue() / multiplier;
        if (multiplier != 1 && (value == (long) value || format.integerOnly)) {
            return (long) value;
        }
        return value;
    }
}
