package java.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Objects;
import tagfree.text.Digits;
import tagfree.text.Rounding;

/** Formats and parses decimal numbers by a pattern. */
@SuppressWarnings("serial")
public class DecimalFormat extends NumberFormat {
    static final String GENERAL = "#,##0.###";

    /** The most digits that a primitive value is given. */
    static final int DOUBLE_INTEGER_DIGITS = 309, DOUBLE_FRACTION_DIGITS = 340;

    static final int POSITIVE_PREFIX = 0, POSITIVE_SUFFIX = 1, NEGATIVE_PREFIX = 2, NEGATIVE_SUFFIX = 3;

    DecimalFormatSymbols symbols;

    /** In the form that {@link DecimalPattern} describes. */
    String[] affixes;
    int multiplier = 1;
    int groupingSize = 3;

    /** Zero if there is no exponent. */
    int exponentDigits;
    boolean alwaysPoint;
    boolean monetary;
    private boolean parseBigDecimal;
    private RoundingMode mode = RoundingMode.HALF_EVEN;

    public DecimalFormat() {
        this(GENERAL);
    }

    public DecimalFormat(String pattern) {
        this(pattern, new DecimalFormatSymbols());
    }

    public DecimalFormat(String pattern, DecimalFormatSymbols symbols) {
        this.symbols = (DecimalFormatSymbols) symbols.clone();
        new DecimalPattern(this, false).apply(pattern);
    }

    public void applyPattern(String pattern) {
        new DecimalPattern(this, false).apply(pattern);
    }

    public void applyLocalizedPattern(String pattern) {
        new DecimalPattern(this, true).apply(pattern);
    }

    public String toPattern() {
        return new DecimalPattern(this, false).describe();
    }

    public String toLocalizedPattern() {
        return new DecimalPattern(this, true).describe();
    }

    String affix(int which) {
        return DecimalPattern.expand(affixes[which], symbols);
    }

    char decimalSeparator() {
        return monetary ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
    }

    char groupingSeparator() {
        return monetary ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
    }

    @Override
    public final StringBuffer format(Object value, StringBuffer out, FieldPosition field) {
        if (value instanceof BigInteger whole) {
            return format(new BigDecimal(whole), out, field);
        }
        if (value instanceof BigDecimal exact) {
            BigDecimal scaled = exact.multiply(new BigDecimal(multiplier));
            return write(Digits.of(scaled), scaled.signum() < 0, Double.NaN, out, field);
        }
        return super.format(value, out, field);
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition field) {
        return format(new BigDecimal(value), out, field);
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition field) {
        double scaled = value * multiplier;
        if (Double.isFinite(scaled)) {
            return write(Digits.of(scaled), Double.doubleToRawLongBits(scaled) < 0, Math.abs(scaled),
                out, field);
        }
        boolean infinite = scaled == scaled;
        int begin = out.append(infinite ? affix(scaled < 0 ? NEGATIVE_PREFIX : POSITIVE_PREFIX) : "")
            .length();
        out.append(infinite ? symbols.getInfinity() : symbols.getNaN());
        field.clear();
        field.note("integer", INTEGER_FIELD, begin, out.length());
        return out.append(infinite ? affix(scaled < 0 ? NEGATIVE_SUFFIX : POSITIVE_SUFFIX) : "");
    }

    /** The digits stand for the double {@code binary}, or are exact if that is NaN. */
    private StringBuffer write(Digits digits, boolean negative, double binary, StringBuffer out,
            FieldPosition field) {
        long kept = (long) maxFraction + (exponentDigits > 0 ? maxInteger : digits.point);
        if (kept < 0) {
            // As in OpenJDK, a value below a tenth of the last place is zero in every mode.
            digits.cut(0, false);
        } else if (kept < digits.count && (kept > 0 || exponentDigits == 0)) {
            round(digits, (int) kept, negative, binary);
        }
        field.clear();
        writeAffix(negative ? NEGATIVE_PREFIX : POSITIVE_PREFIX, out, field);
        if (exponentDigits > 0) {
            writeScientific(digits, out, field);
        } else {
            int whole = Math.min(Math.max(minInteger, digits.point), maxInteger);
            int places = Math.max(minFraction, digits.count - digits.point);
            writeDigits(digits, digits.point, whole == 0 && places == 0 ? -1 : whole, places, out, field);
        }
        writeAffix(negative ? NEGATIVE_SUFFIX : POSITIVE_SUFFIX, out, field);
        return out;
    }

    private void round(Digits digits, int kept, boolean negative, double binary) {
        int againstHalf = digits.at(kept) != '5' ? digits.at(kept) - '5' : digits.count - 1 - kept;
        if (againstHalf == 0 && binary == binary) {
            // The shortest digits look like a tie, but the double itself may lie to either side.
            // OpenJDK takes a whole number to lie above.
            againstHalf = binary == (long) binary ? 1
                : new BigDecimal(binary).compareTo(BigDecimal.valueOf(binary));
        }
        if (mode == RoundingMode.UNNECESSARY) {
            throw new ArithmeticException(
                "Rounding needed with the rounding mode being set to RoundingMode." + mode);
        }
        digits.cut(kept, Rounding.increments(mode, negative, againstHalf, (digits.at(kept - 1) & 1) != 0));
    }

    private void writeAffix(int which, StringBuffer out, FieldPosition field) {
        String affix = affixes[which];
        for (int i = 0; i < affix.length(); i++) {
            int begin = out.length();
            out.append(DecimalPattern.expand(affix.substring(i, i + 1), symbols));
            field.note(DecimalPattern.fieldOf(affix.charAt(i)), -1, begin, out.length());
        }
    }

    private void writeScientific(Digits digits, StringBuffer out, FieldPosition field) {
        boolean engineering = maxInteger > 1 && maxInteger > minInteger;
        int whole = !engineering ? minInteger : digits.count == 0 ? 1
            : Math.floorMod(digits.point - 1, maxInteger) + 1;
        int exponent = digits.count == 0 ? 0 : digits.point - whole;
        int places = Math.max(Math.max(digits.count, minInteger + minFraction) - whole, 0);
        writeDigits(digits, whole, whole, places, out, field);
        int begin = out.length();
        field.note("exponent symbol", -1, begin, out.append(symbols.getExponentSeparator()).length());
        if (exponent < 0) {
            field.note("exponent sign", -1, out.length(), out.append(symbols.getMinusSign()).length());
        }
        Digits power = new Digits(Integer.toString(Math.abs(exponent)), 0);
        begin = out.length();
        for (int i = Math.min(power.point - exponentDigits, 0); i < power.point; i++) {
            out.append(localised(power.at(i)));
        }
        field.note("exponent", -1, begin, out.length());
    }

    /** Writes digits on both sides of a point. A count of -1 before it asks for a lone zero. */
    private void writeDigits(Digits digits, int point, int whole, int places, StringBuffer out,
            FieldPosition field) {
        int begin = out.length();
        for (int left = Math.abs(whole); left > 0; left--) {
            out.append(localised(whole < 0 ? '0' : digits.at(point - left)));
            if (grouped && groupingSize > 0 && exponentDigits == 0 && left > 1
                && (left - 1) % groupingSize == 0) {
                field.note("grouping separator", -1, out.length(), out.append(groupingSeparator()).length());
            }
        }
        field.note("integer", INTEGER_FIELD, begin, out.length());
        if (places > 0 || alwaysPoint) {
            field.note("decimal separator", -1, out.length(), out.append(decimalSeparator()).length());
        }
        begin = out.length();
        for (int i = 0; i < places; i++) {
            out.append(localised(digits.at(point + i)));
        }
        field.note("fraction", FRACTION_FIELD, begin, out.length());
    }

    private char localised(char digit) {
        return (char) (digit - '0' + symbols.getZeroDigit());
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        return new DecimalParser(this, text).parse(position);
    }

    public DecimalFormatSymbols getDecimalFormatSymbols() {
        return (DecimalFormatSymbols) symbols.clone();
    }

    public void setDecimalFormatSymbols(DecimalFormatSymbols newSymbols) {
        symbols = (DecimalFormatSymbols) newSymbols.clone();
    }

    public String getPositivePrefix() {
        return affix(POSITIVE_PREFIX);
    }

    public void setPositivePrefix(String text) {
        affixes[POSITIVE_PREFIX] = text;
    }

    public String getPositiveSuffix() {
        return affix(POSITIVE_SUFFIX);
    }

    public void setPositiveSuffix(String text) {
        affixes[POSITIVE_SUFFIX] = text;
    }

    public String getNegativePrefix() {
        return affix(NEGATIVE_PREFIX);
    }

    public void setNegativePrefix(String text) {
        affixes[NEGATIVE_PREFIX] = text;
    }

    public String getNegativeSuffix() {
        return affix(NEGATIVE_SUFFIX);
    }

    public void setNegativeSuffix(String text) {
        affixes[NEGATIVE_SUFFIX] = text;
    }

    public int getMultiplier() {
        return multiplier;
    }

    public void setMultiplier(int value) {
        multiplier = value;
    }

    public boolean isDecimalSeparatorAlwaysShown() {
        return alwaysPoint;
    }

    public void setDecimalSeparatorAlwaysShown(boolean value) {
        alwaysPoint = value;
    }

    public boolean isParseBigDecimal() {
        return parseBigDecimal;
    }

    public void setParseBigDecimal(boolean value) {
        parseBigDecimal = value;
    }

    public int getGroupingSize() {
        return groupingSize;
    }

    public void setGroupingSize(int size) {
        if (size < 0 || size > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("newValue is out of valid range. value: " + size);
        }
        groupingSize = size;
    }

    @Override
    public Currency getCurrency() {
        return symbols.getCurrency();
    }

    @Override
    public void setCurrency(Currency currency) {
        symbols.setCurrency(currency);
    }

    @Override
    public RoundingMode getRoundingMode() {
        return mode;
    }

    @Override
    public void setRoundingMode(RoundingMode newMode) {
        mode = Objects.requireNonNull(newMode);
    }

    @Override
    public Object clone() {
        DecimalFormat copy = (DecimalFormat) super.clone();
        copy.symbols = getDecimalFormatSymbols();
        copy.affixes = affixes.clone();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return super.equals(other) && other instanceof DecimalFormat that
            && toPattern().equals(that.toPattern())
            && multiplier == that.multiplier && mode == that.mode && parseBigDecimal == that.parseBigDecimal
            && symbols.equals(that.symbols);
    }

    @Override
    public int hashCode() {
        return super.hashCode() * 37 + getPositivePrefix().hashCode();
    }
}
