package java.text;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import tagfree.text.NumberData;
import tagfree.text.Table;

/** Formats and parses numbers. */
@SuppressWarnings("serial")
public abstract class NumberFormat extends Format {
    public static final int INTEGER_FIELD = 0, FRACTION_FIELD = 1;

    /** Names a part of a formatted number. */
    public static class Field extends Format.Field {
        public static final Field INTEGER = new Field("integer");
        public static final Field FRACTION = new Field("fraction");
        public static final Field EXPONENT = new Field("exponent");
        public static final Field DECIMAL_SEPARATOR = new Field("decimal separator");
        public static final Field SIGN = new Field("sign");
        public static final Field GROUPING_SEPARATOR = new Field("grouping separator");
        public static final Field EXPONENT_SYMBOL = new Field("exponent symbol");
        public static final Field PERCENT = new Field("percent");
        public static final Field PERMILLE = new Field("per mille");
        public static final Field CURRENCY = new Field("currency");
        public static final Field EXPONENT_SIGN = new Field("exponent sign");

        protected Field(String name) {
            super(name);
        }
    }

    /** Whether a compact number ends in a letter or a word. */
    public enum Style { SHORT, LONG }

    boolean grouped = true;
    boolean integerOnly;
    int minInteger = 1;
    int maxInteger = 40;
    int minFraction;
    int maxFraction = 3;

    protected NumberFormat() {}

    public static final NumberFormat getInstance() {
        return getInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getCompactNumberInstance() {
        return getCompactNumberInstance(Locale.getDefault(Locale.Category.FORMAT), Style.SHORT);
    }

    public static NumberFormat getCompactNumberInstance(Locale locale, Style style) {
        return new CompactNumberFormat(locale, style);
    }

    public static final NumberFormat getNumberInstance() {
        return getNumberInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static final NumberFormat getIntegerInstance() {
        return getIntegerInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static final NumberFormat getPercentInstance() {
        return getPercentInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static final NumberFormat getCurrencyInstance() {
        return getCurrencyInstance(Locale.getDefault(Locale.Category.FORMAT));
    }

    public static NumberFormat getInstance(Locale locale) {
        return getNumberInstance(locale);
    }

    public static NumberFormat getNumberInstance(Locale locale) {
        return new DecimalFormat(DecimalFormat.GENERAL, new DecimalFormatSymbols(locale));
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = getNumberInstance(locale);
        format.maxFraction = 0;
        format.integerOnly = true;
        return format;
    }

    public static NumberFormat getPercentInstance(Locale locale) {
        return localised(locale, NumberData.PERCENT_PATTERN);
    }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        NumberFormat format = localised(locale, NumberData.CURRENCY_PATTERN);
        int digits = format.getCurrency().getDefaultFractionDigits();
        if (digits >= 0) {
            format.minFraction = digits;
            format.maxFraction = digits;
        }
        return format;
    }

    private static NumberFormat localised(Locale locale, int column) {
        String pattern = Table.cell(NumberData.LOCALES, locale, column).replace('~', ';');
        return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    @Override
    public StringBuffer format(Object value, StringBuffer out, FieldPosition field) {
        if (!(value instanceof Number number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Number");
        }
        boolean whole = value instanceof Long || value instanceof Integer || value instanceof Short
            || value instanceof Byte || value instanceof BigInteger big && big.bitLength() < Long.SIZE
            || value instanceof AtomicLong;
        return whole ? format(number.longValue(), out, field) : format(number.doubleValue(), out, field);
    }

    public final String format(double value) {
        return format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public final String format(long value) {
        return format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract StringBuffer format(double value, StringBuffer out, FieldPosition field);

    public abstract StringBuffer format(long value, StringBuffer out, FieldPosition field);

    public abstract Number parse(String text, ParsePosition position);

    public Number parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        return parsed(parse(text, position), position, "Unparseable number: \"" + text + "\"");
    }

    @Override
    public final Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public boolean isParseIntegerOnly() {
        return integerOnly;
    }

    public void setParseIntegerOnly(boolean value) {
        integerOnly = value;
    }

    public boolean isGroupingUsed() {
        return grouped;
    }

    public void setGroupingUsed(boolean value) {
        grouped = value;
    }

    public int getMinimumIntegerDigits() {
        return minInteger;
    }

    public void setMinimumIntegerDigits(int digits) {
        minInteger = Math.max(digits, 0);
        maxInteger = Math.max(minInteger, maxInteger);
    }

    public int getMaximumIntegerDigits() {
        return maxInteger;
    }

    public void setMaximumIntegerDigits(int digits) {
        maxInteger = Math.max(digits, 0);
        minInteger = Math.min(minInteger, maxInteger);
    }

    public int getMinimumFractionDigits() {
        return minFraction;
    }

    public void setMinimumFractionDigits(int digits) {
        minFraction = Math.max(digits, 0);
        maxFraction = Math.max(minFraction, maxFraction);
    }

    public int getMaximumFractionDigits() {
        return maxFraction;
    }

    public void setMaximumFractionDigits(int digits) {
        maxFraction = Math.max(digits, 0);
        minFraction = Math.min(minFraction, maxFraction);
    }

    public Currency getCurrency() {
        throw new UnsupportedOperationException();
    }

    public void setCurrency(Currency currency) {
        throw new UnsupportedOperationException();
    }

    public RoundingMode getRoundingMode() {
        throw new UnsupportedOperationException();
    }

    public void setRoundingMode(RoundingMode mode) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NumberFormat that && getClass() == that.getClass() && grouped == that.grouped
            && integerOnly == that.integerOnly && minInteger == that.minInteger
            && maxInteger == that.maxInteger
            && minFraction == that.minFraction && maxFraction == that.maxFraction;
    }

    @Override
    public int hashCode() {
        return Math.min(maxInteger, DecimalFormat.DOUBLE_INTEGER_DIGITS) * 37 + maxFraction;
    }
}
