package java.text;

import static java.text.DecimalFormat.NEGATIVE_PREFIX;
import static java.text.DecimalFormat.NEGATIVE_SUFFIX;
import static java.text.DecimalFormat.POSITIVE_PREFIX;
import static java.text.DecimalFormat.POSITIVE_SUFFIX;

/**
 * Reads a pattern into a DecimalFormat, and writes it back. In a stored affix, noncharacters stand for the
 * symbols, which can still change, and all else is literal.
 */
final class DecimalPattern {
    private static final char MINUS = '\ufdd0', PERCENT = '\ufdd1', PER_MILLE = '\ufdd2', CURRENCY = '\ufdd3',
        CURRENCY_CODE = '\ufdd4';

    private final DecimalFormat format;

    /** The pattern's spelling of the placeholders from MINUS to CURRENCY. */
    private final String placeholders;
    private final char zero;
    private final char digit;
    private final char comma;
    private final char point;
    private final char separator;
    private final String exponent;
    private String pattern;
    private int at;

    DecimalPattern(DecimalFormat format, boolean localised) {
        this.format = format;
        DecimalFormatSymbols symbols = format.symbols;
        placeholders = (localised ? expand("" + MINUS + PERCENT + PER_MILLE, symbols) : "-%\u2030")
            + '\u00a4';
        zero = localised ? symbols.getZeroDigit() : '0';
        digit = localised ? symbols.getDigit() : '#';
        comma = localised ? symbols.getGroupingSeparator() : ',';
        point = localised ? symbols.getDecimalSeparator() : '.';
        separator = localised ? symbols.getPatternSeparator() : ';';
        exponent = localised ? symbols.getExponentSeparator() : "E";
    }

    static String expand(String affix, DecimalFormatSymbols symbols) {
        StringBuilder out = new StringBuilder();
        for (char c : affix.toCharArray()) {
            switch (c) {
                case MINUS -> out.append(symbols.getMinusSign());
                case PERCENT -> out.append(symbols.getPercent());
                case PER_MILLE -> out.append(symbols.getPerMill());
                case CURRENCY -> out.append(symbols.getCurrencySymbol());
                case CURRENCY_CODE -> out.append(symbols.getInternationalCurrencySymbol());
                default -> out.append(c);
            }
        }
        return out.toString();
    }

    /** The name of the field that a character of an affix makes, or null. */
    static String fieldOf(char c) {
        return switch (c) {
            case MINUS -> "sign";
            case PERCENT -> "percent";
            case PER_MILLE -> "per mille";
            case CURRENCY, CURRENCY_CODE -> "currency";
            default -> null;
        };
    }

    void apply(String text) {
        pattern = text;
        String prefix = affix(true);
        number();
        String suffix = affix(false);
        String[] affixes = {prefix, suffix, MINUS + prefix, suffix};
        if (accept(separator) && at < pattern.length()) {
            String negativePrefix = affix(true);
            while (at < pattern.length() && isNumeric(pattern.charAt(at))
                || pattern.startsWith(exponent, at)) {
                at++;
            }
            String negativeSuffix = affix(false);
            if (at < pattern.length()) {
                throw error("Unquoted special character '" + separator + "' in");
            }
            if (!negativePrefix.equals(prefix) || !negativeSuffix.equals(suffix)) {
                affixes[NEGATIVE_PREFIX] = negativePrefix;
                affixes[NEGATIVE_SUFFIX] = negativeSuffix;
            }
        }
        String both = prefix + suffix;
        String scales = both.replace(PER_MILLE, PERCENT);
        if (scales.indexOf(PERCENT) != scales.lastIndexOf(PERCENT)) {
            throw error("Too many percent/per mille characters in");
        }
        format.affixes = affixes;
        format.multiplier = both.indexOf(PERCENT) >= 0 ? 100 : both.indexOf(PER_MILLE) >= 0 ? 1000 : 1;
        format.monetary = both.indexOf(CURRENCY) >= 0 || both.indexOf(CURRENCY_CODE) >= 0;
    }

    private boolean isNumeric(char c) {
        return c == zero || c == digit || c == comma || c == point;
    }

    private boolean accept(char c) {
        boolean found = at < pattern.length() && pattern.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private IllegalArgumentException error(String fault) {
        return new IllegalArgumentException(fault + " pattern \"" + pattern + "\"");
    }

    private String affix(boolean prefix) {
        StringBuilder out = new StringBuilder();
        boolean quoted = false;
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (!quoted && (c == separator || prefix && isNumeric(c))) {
                if (c == separator && prefix) {
                    throw error("Unquoted special character '" + c + "' in");
                }
                break;
            }
            at++;
            int placeholder = quoted ? -1 : placeholders.indexOf(c);
            if (c == '\'' && !accept(c)) {
                quoted = !quoted;
            } else if (placeholder >= 0) {
                out.append(c == '\u00a4' && accept(c) ? CURRENCY_CODE : (char) (MINUS + placeholder));
            } else if (quoted || !isNumeric(c)) {
                out.append(c);
            }
        }
        if (quoted) {
            throw error("Malformed");
        }
        return out.toString();
    }

    private void number() {
        int leading = 0;
        int zeros = 0;
        int trailing = 0;
        int pointAt = -1;
        int group = -1;
        int exponentDigits = 0;
        // Digits that stray into the suffix still count.
        int suffixStart = -1;
        for (boolean quoted = false; at < pattern.length()
            && (quoted || pattern.charAt(at) != separator); at++) {
            char c = pattern.charAt(at);
            quoted ^= c == '\'';
            if (suffixStart < 0 && pattern.startsWith(exponent, at)) {
                at += exponent.length();
                while (accept(zero)) {
                    exponentDigits++;
                }
                if (leading + zeros == 0 || exponentDigits == 0) {
                    throw error("Malformed exponential");
                }
                break;
            } else if (quoted || !isNumeric(c)) {
                suffixStart = suffixStart < 0 ? at : suffixStart;
            } else if (c == comma) {
                group = 0;
            } else if (c == point) {
                if (pointAt >= 0) {
                    throw error("Multiple decimal separators in");
                }
                pointAt = leading + zeros + trailing;
            } else {
                if (c == zero && trailing > 0) {
                    throw error("Unexpected '0' in");
                }
                leading += c == digit && zeros == 0 ? 1 : 0;
                trailing += c == digit && zeros > 0 ? 1 : 0;
                zeros += c == zero ? 1 : 0;
                group += group >= 0 && pointAt < 0 ? 1 : 0;
            }
        }
        at = suffixStart < 0 ? at : suffixStart;
        int total = leading + zeros + trailing;
        if (zeros == 0 && leading > 0 && pointAt >= 0) {
            // With a point, the digit next to it is required.
            leading = Math.max(pointAt, 1) - 1;
            zeros = 1;
        }
        int whole = pointAt < 0 ? total : pointAt;
        if (whole < leading || whole > leading + zeros || group == 0) {
            throw error("Malformed");
        }
        format.minInteger = whole - leading;
        format.maxInteger = exponentDigits > 0 ? whole : Integer.MAX_VALUE;
        format.minFraction = pointAt < 0 ? 0 : leading + zeros - whole;
        format.maxFraction = pattern.isEmpty() ? Integer.MAX_VALUE : total - whole;
        format.grouped = group > 0 || pattern.isEmpty();
        format.groupingSize = pattern.isEmpty() ? 3 : Math.max(group, 0);
        format.alwaysPoint = pointAt == 0 || pointAt == total;
        format.exponentDigits = exponentDigits;
    }

    String describe() {
        StringBuilder number = new StringBuilder();
        int size = format.groupingSize;
        int whole = format.exponentDigits > 0 ? format.maxInteger : Math.max(size, format.minInteger) + 1;
        for (int left = whole; left > 0; left--) {
            if (left < whole && format.grouped && size > 0 && left % size == 0) {
                number.append(comma);
            }
            number.append(left <= format.minInteger ? zero : digit);
        }
        if (format.maxFraction > 0 || format.alwaysPoint) {
            number.append(point);
        }
        for (int i = 0; i < Math.min(format.maxFraction, DecimalFormat.DOUBLE_FRACTION_DIGITS); i++) {
            number.append(i < format.minFraction ? zero : digit);
        }
        if (format.exponentDigits > 0) {
            number.append(exponent).append(String.valueOf(zero).repeat(format.exponentDigits));
        }
        String positive = spell(POSITIVE_PREFIX) + number + spell(POSITIVE_SUFFIX);
        boolean implied = format.affix(NEGATIVE_SUFFIX).equals(format.affix(POSITIVE_SUFFIX))
            && format.affix(NEGATIVE_PREFIX)
            .equals(format.symbols.getMinusSign() + format.affix(POSITIVE_PREFIX));
        return implied ? positive : positive + separator + spell(NEGATIVE_PREFIX) + number
            + spell(NEGATIVE_SUFFIX);
    }

    /** An affix as in a pattern. A run of literal text is quoted whole if any of it is special. */
    private String spell(int which) {
        StringBuilder out = new StringBuilder();
        String run = "";
        boolean special = false;
        for (char c : (format.affixes[which] + MINUS).toCharArray()) {
            if (fieldOf(c) == null) {
                run += c == '\'' ? "''" : String.valueOf(c);
                special |= isNumeric(c) || c == separator || placeholders.indexOf(c) >= 0;
            } else {
                out.append(special ? "'" + run + "'" : run);
                out.append(c == CURRENCY_CODE ? "\u00a4\u00a4"
                    : String.valueOf(placeholders.charAt(c - MINUS)));
                run = "";
                special = false;
            }
        }
        return out.substring(0, out.length() - 1);
    }
}
