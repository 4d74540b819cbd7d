package java.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;

/** Writes numbers in thousands, millions, billions or trillions, in English. */
@SuppressWarnings("serial")
public final class CompactNumberFormat extends NumberFormat {
    private static final String[] LETTERS = {"", "K", "M", "B", "T"};
    private static final String[] WORDS = {"", " thousand", " million", " billion", " trillion"};
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

    private final Locale locale;
    private final String[] suffixes;
    private RoundingMode rounding = RoundingMode.HALF_EVEN;

    CompactNumberFormat(Locale locale, Style style) {
        if (!locale.getLanguage().equals("en")) {
            throw new UnsupportedOperationException(
                "tagfree has compact numbers in English only, not for " + locale.toLanguageTag());
        }
        this.locale = locale;
        suffixes = Objects.requireNonNull(style) == Style.SHORT ? LETTERS : WORDS;
        grouped = false;
        maxFraction = 0;
    }

    /** The format of what stands before the suffix. */
    private NumberFormat plain() {
        NumberFormat plain = getNumberInstance(locale);
        plain.setGroupingUsed(grouped);
        plain.setMinimumIntegerDigits(minInteger);
        plain.setMaximumFractionDigits(maxFraction);
        plain.setMinimumFractionDigits(minFraction);
        plain.setRoundingMode(rounding);
        return plain;
    }

    @Override
    public RoundingMode getRoundingMode() {
        return rounding;
    }

    @Override
    public void setRoundingMode(RoundingMode mode) {
        rounding = Objects.requireNonNull(mode);
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition field) {
        return Double.isFinite(value) ? compact(BigDecimal.valueOf(value), out, field)
            : plain().format(value, out, field);
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition field) {
        return compact(BigDecimal.valueOf(value), out, field);
    }

    private StringBuffer compact(BigDecimal value, StringBuffer out, FieldPosition field) {
        // The suffix is chosen before rounding, as in OpenJDK 17: 999,999 is 1000K.
        int step = 0;
        while (step < suffixes.length - 1 && value.abs().compareTo(THOUSAND) >= 0) {
            value = value.movePointLeft(3);
            step++;
        }
        return plain().format(value, out, field).append(suffixes[step]);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
        Number number = plain().parse(text, position);
        for (int step = 1; number != null && step < suffixes.length; step++) {
            if (text.startsWith(suffixes[step], position.getIndex())) {
                position.setIndex(position.getIndex() + suffixes[step].length());
                BigDecimal whole = new BigDecimal(number.toString()).movePointRight(3 * step);
                if (whole.compareTo(BigDecimal.valueOf(whole.longValue())) == 0) {
                    return whole.longValue();
                }
                return whole.doubleValue();
            }
        }
        return number;
    }
}
