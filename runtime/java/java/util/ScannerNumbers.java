package java.util;

import tagfree.text.NumberData;
import tagfree.text.Table;

/** The syntax of the numbers that a Scanner reads, checked by hand since most input is numbers. */
final class ScannerNumbers {
    private char decimal = '.';
    private char grouping = ',';

    ScannerNumbers(Locale locale) {
        if (locale != Locale.US) {
            decimal = Table.cell(NumberData.LOCALES, locale, NumberData.DECIMAL).charAt(0);
            grouping = Table.cell(NumberData.LOCALES, locale, NumberData.GROUPING).charAt(0);
        }
    }

    /** The token without group separators, or null if it is no integer. */
    String integer(String token, int radix) {
        int start = skipSign(token, 0);
        int end = skipNumeral(token, start, radix);
        return end > start && end == token.length() ? ungrouped(token) : null;
    }

    /** The token as BigDecimal's constructor reads it, or null if it is no decimal number. */
    String decimal(String token) {
        int start = skipSign(token, 0);
        int end = skipNumeral(token, start, 10);
        int digits = end - start;
        if (end < token.length() && token.charAt(end) == decimal) {
            int fraction = end + 1;
            end = skipDigits(token, fraction, 10);
            digits += end - fraction;
        }
        if (end < token.length() && (token.charAt(end) | 32) == 'e') {
            int exponent = skipSign(token, end + 1);
            end = skipDigits(token, exponent, 10);
            digits = end > exponent ? digits : 0;
        }
        return digits > 0 && end == token.length() ? ungrouped(token).replace(decimal, '.') : null;
    }

    /** The token as parseDouble reads it, or null if it is no floating-point number. */
    String floating(String token) {
        String magnitude = token.substring(skipSign(token, 0));
        if (magnitude.equals("NaN") || magnitude.equals("Infinity") || magnitude.equals("\u221e")) {
            return token.replace("\u221e", "Infinity");
        }
        if (!magnitude.startsWith("0x") && !magnitude.startsWith("0X")) {
            return decimal(token);
        }
        int point = skipDigits(magnitude, 2, 16);
        int mark = skipDigits(magnitude, point + 1, 16);
        int exponent = skipSign(magnitude, mark + 1);
        boolean wellFormed = exponent < magnitude.length() && magnitude.charAt(point) == '.'
            && mark > point + 1 && (magnitude.charAt(mark) | 32) == 'p'
            && skipDigits(magnitude, exponent, 10) == magnitude.length();
        return wellFormed ? token : null;
    }

    private String ungrouped(String token) {
        return token.indexOf(grouping) < 0 ? token : token.replace(String.valueOf(grouping), "");
    }

    private int skipNumeral(String token, int start, int radix) {
        int end = skipDigits(token, start, radix);
        if (end > start && end - start <= 3 && token.charAt(start) != '0') {
            while (end < token.length() && token.charAt(end) == grouping
                && skipDigits(token, end + 1, radix) == end + 4) {
                end += 4;
            }
        }
        return end;
    }

    private static int skipSign(String token, int at) {
        return at < token.length() && (token.charAt(at) == '-' || token.charAt(at) == '+') ? at + 1 : at;
    }

    private static int skipDigits(String token, int at, int radix) {
        while (at < token.length() && Character.digit(token.charAt(at), radix) >= 0) {
            at++;
        }
        return at;
    }
}
