package java.math;

/** BigDecimal's notations. */
final class DecimalText {
    private DecimalText() {}

    static BigDecimal parse(String text) {
        StringBuilder digits = new StringBuilder(text.length());
        int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (at == text.length() && at == 0) {
            throw new NumberFormatException();
        }
        int point = -1;
        for (; at < text.length() && (text.charAt(at) | 32) != 'e'; at++) {
            char c = text.charAt(at);
            if (c == '.' && point >= 0) {
                throw new NumberFormatException("Character array contains more than one decimal point.");
            } else if (c == '.') {
                point = digits.length();
            } else if (Character.digit(c, 10) >= 0) {
                digits.append(c);
            } else {
                throw new NumberFormatException(text.length() > 18
                    ? "Character array is missing \"e\" notation exponential mark."
                    : "Character " + c
                    + " is neither a decimal digit number, decimal point, nor \"e\" notation "
                        + "exponential mark.");
            }
        }
        long scale = (point < 0 ? 0 : digits.length() - point)
            - (at < text.length() ? exponent(text, at + 1) : 0);
        if (digits.length() == 0) {
            throw new NumberFormatException("No digits found.");
        }
        if (scale != (int) scale) {
            throw new NumberFormatException("Scale out of range.");
        }
        BigInteger unscaled = new BigInteger(digits.toString());
        return new BigDecimal(text.startsWith("-") ? unscaled.negate() : unscaled, (int) scale);
    }

    private static long exponent(String text, int start) {
        boolean negative = text.startsWith("-", start);
        int at = negative || text.startsWith("+", start) ? start + 1 : start;
        if (at == text.length()) {
            throw new NumberFormatException();
        }
        long value = 0;
        for (; at < text.length(); at++) {
            int digit = Character.digit(text.charAt(at), 10);
            if (digit < 0 || value >= 1_000_000_000) {
                throw new NumberFormatException(digit < 0 ? "Not a digit."
                    : "Too many nonzero exponent digits.");
            }
            value = value * 10 + digit;
        }
        value = negative ? -value : value;
        if (value != (int) value) {
            throw new NumberFormatException("Exponent overflow.");
        }
        return value;
    }

    static String plain(BigInteger unscaled, int scale) {
        String digits = unscaled.abs().toString();
        return withPoint(unscaled, digits,
            digits.length() - (unscaled.sign == 0 ? Math.max(scale, 0) : scale));
    }

    /** Uses an exponent where the scale is negative or the number is small. */
    static String scientific(BigInteger unscaled, int scale, boolean engineering) {
        String digits = unscaled.abs().toString();
        long exponent = digits.length() - 1L - scale;
        if (scale >= 0 && exponent >= -6) {
            return withPoint(unscaled, digits, digits.length() - scale);
        }
        int shift = !engineering ? 0 : unscaled.sign == 0 ? -Math.floorMod(-exponent, 3)
            : Math.floorMod(exponent, 3);
        exponent -= shift;
        String significand = withPoint(unscaled, digits, 1 + shift);
        return exponent == 0 ? significand : significand + (exponent > 0 ? "E+" : "E") + exponent;
    }

    private static String withPoint(BigInteger signed, String digits, int point) {
        StringBuilder out = new StringBuilder(signed.sign < 0 ? "-" : "");
        if (point <= 0) {
            out.append("0.").append("0".repeat(-point)).append(digits);
        } else if (point >= digits.length()) {
            out.append(digits).append("0".repeat(point - digits.length()));
        } else {
            out.append(digits, 0, point).append('.').append(digits, point, digits.length());
        }
        return out.toString();
    }
}
