package java.util;

import static java.util.FormatSpecifier.ALTERNATE;
import static java.util.FormatSpecifier.GROUP;
import static java.util.FormatSpecifier.PARENTHESES;
import static java.util.FormatSpecifier.PLUS;
import static java.util.FormatSpecifier.SPACE;
import static java.util.FormatSpecifier.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import tagfree.text.Digits;
import tagfree.text.NumberData;
import tagfree.text.Table;

/**
 * The numeric conversions of a format string. Big numbers are reached through instance methods only, so
 * that they are linked only into programs that make one.
 */
final class NumberConversion {
    private final FormatSpecifier specifier;
    private final StringBuilder out = new StringBuilder();
    private char decimal = '.';
    private char grouping = ',';

    NumberConversion(FormatSpecifier specifier, Locale locale) {
        this.specifier = specifier;
        if (locale != null && locale != Locale.US && locale != Locale.ROOT) {
            decimal = Table.cell(NumberData.LOCALES, locale, NumberData.DECIMAL).charAt(0);
            grouping = Table.cell(NumberData.LOCALES, locale, NumberData.GROUPING).charAt(0);
        }
    }

    String integral(Object argument) {
        int radix = specifier.conversion == 'd' ? 10 : specifier.conversion == 'o' ? 8 : 16;
        String digits = argument instanceof BigInteger big ? big.toString(radix) : primitive(argument, radix);
        boolean negative = digits.charAt(0) == '-';
        sign(negative);
        if (specifier.has(ALTERNATE)) {
            out.append(radix == 8 ? "0" : "0x");
        }
        int start = out.length();
        for (int i = negative ? 1 : 0; i < digits.length(); i++) {
            groupedDigit(digits.charAt(i), digits.length() - 1 - i);
        }
        return finish(start, negative);
    }

    private String primitive(Object argument, int radix) {
        long mask = argument instanceof Integer ? 0xffffffffL : argument instanceof Long ? -1
            : argument instanceof Short ? 0xffff : argument instanceof Byte ? 0xff : 0;
        if (mask == 0) {
            throw specifier.mismatch(argument);
        }
        long value = ((Number) argument).longValue();
        if (radix == 10) {
            return Long.toString(value);
        }
        specifier.refuse(PARENTHESES);
        specifier.refuse(SPACE);
        specifier.refuse(PLUS);
        return radix == 8 ? Long.toOctalString(value & mask) : Long.toHexString(value & mask);
    }

    String floating(Object argument) {
        if (argument instanceof BigDecimal big && specifier.conversion != 'a') {
            return decimal(Digits.of(big), big.signum() < 0);
        }
        if (!(argument instanceof Double || argument instanceof Float)) {
            throw specifier.mismatch(argument);
        }
        double value = ((Number) argument).doubleValue();
        if (value != value) {
            return "NaN";
        }
        boolean negative = Double.doubleToRawLongBits(value) < 0;
        if (Double.isInfinite(value)) {
            sign(negative);
            return out.append(negative && specifier.has(PARENTHESES) ? "Infinity)" : "Infinity").toString();
        }
        return specifier.conversion == 'a' ? hexadecimal(value, negative)
            : decimal(Digits.of(value), negative);
    }

    private String decimal(Digits digits, boolean negative) {
        int places = specifier.precision < 0 ? 6 : specifier.precision;
        boolean scientific = specifier.conversion == 'e';
        if (specifier.conversion == 'g') {
            int significant = Math.max(places, 1);
            digits.roundHalfUp(significant);
            scientific = digits.point < -3 || digits.point > significant;
            places = significant - (scientific || digits.count == 0 ? 1 : digits.point);
        }
        digits.roundHalfUp((scientific ? 1 : digits.point) + places);
        sign(negative);
        int start = out.length();
        int point = scientific ? 1 : digits.point;
        for (int i = Math.min(point - 1, 0); i < point; i++) {
            groupedDigit(digits.at(i), point - 1 - i);
        }
        if (places > 0 || specifier.has(ALTERNATE)) {
            digits.appendTo(out.append(decimal), point, point + places);
        }
        if (scientific) {
            int exponent = digits.count == 0 ? 0 : digits.point - 1;
            out.append(exponent < 0 ? "e-" : "e+").append(Math.abs(exponent) < 10 ? "0" : "");
            out.append(Math.abs(exponent));
        }
        return finish(start, negative);
    }

    private String hexadecimal(double value, boolean negative) {
        long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
        long one = 1L << 52;
        long significand = bits < one ? bits : bits & one - 1 | one;
        int exponent = bits == 0 ? 0 : Math.max((int) (bits >> 52), 1) - 1023;
        int places = specifier.precision < 0 ? 1 : Math.max(specifier.precision, 1);
        if (specifier.precision >= 0 && places < 13 && bits != 0) {
            int shift = Long.numberOfLeadingZeros(significand) - 11;
            long unit = 1L << 52 - 4 * places;
            significand <<= shift;
            significand = significand + unit / 2 - ((significand & unit) == 0 ? 1 : 0) & -unit;
            int carry = (int) (significand >> 53);
            significand >>= carry;
            exponent += carry - shift;
        }
        sign(negative);
        int start = out.append("0x").length();
        out.append(significand >> 52).append('.');
        for (long rest = significand & one - 1; rest != 0 || places > 0; rest = rest << 4 & one - 1) {
            out.append("0123456789abcdef".charAt((int) (rest >> 48)));
            places--;
        }
        out.append('p').append(exponent);
        return finish(start, negative);
    }

    private void groupedDigit(char digit, int following) {
        out.append(digit);
        if (specifier.has(GROUP) && following > 0 && following % 3 == 0) {
            out.append(grouping);
        }
    }

    private void sign(boolean negative) {
        if (negative) {
            out.append(specifier.has(PARENTHESES) ? '(' : '-');
        } else if (specifier.has(PLUS | SPACE)) {
            out.append(specifier.has(PLUS) ? '+' : ' ');
        }
    }

    private String finish(int firstDigit, boolean negative) {
        if (negative && specifier.has(PARENTHESES)) {
            out.append(')');
        }
        if (specifier.has(ZERO) && out.length() < specifier.width) {
            out.insert(firstDigit, "0".repeat(specifier.width - out.length()));
        }
        return out.toString();
    }
}
