package java.time;

import static java.time.temporal.ChronoField.MONTH_OF_YEAR;

import java.time.format.DateTimeFormatterBuilder;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;
import tagfree.text.Civil;
import tagfree.text.Temporals;

/** A month of the year. */
public enum Month implements TemporalAccessor, TemporalAdjuster {
    JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER;

    private static final Month[] ALL = values();

    public static Month of(int value) {
        if (value < 1 || value > ALL.length) {
            throw new DateTimeException("Invalid value for MonthOfYear: " + value);
        }
        return ALL[value - 1];
    }

    public static Month from(TemporalAccessor value) {
        return Temporals.obtain("Month", value, () -> of(value.get(MONTH_OF_YEAR)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return new DateTimeFormatterBuilder().appendText(MONTH_OF_YEAR, style).toFormatter(locale)
            .format(this);
    }

    public Month plus(long amount) {
        return ALL[Math.floorMod(ordinal() + amount % ALL.length, ALL.length)];
    }

    public Month minus(long amount) {
        return plus(-(amount % ALL.length));
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == MONTH_OF_YEAR
            : field != null && field.isSupportedBy(this);
    }

    @Override
    public long getLong(TemporalField field) {
        if (field instanceof ChronoField && field != MONTH_OF_YEAR) {
            throw Temporals.unsupported(field);
        }
        return field == MONTH_OF_YEAR ? getValue() : field.getFrom(this);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(MONTH_OF_YEAR, getValue());
    }

    public int length(boolean leapYear) {
        return this == FEBRUARY ? leapYear ? 29 : 28 : 31 - ordinal() % 7 % 2;
    }

    public int minLength() {
        return length(false);
    }

    public int maxLength() {
        return length(true);
    }

    public int firstDayOfYear(boolean leapYear) {
        return (int) Civil.epochDay(1970, getValue(), 1, false) + (leapYear && ordinal() > 1 ? 2 : 1);
    }

    public Month firstMonthOfQuarter() {
        return minus(ordinal() % 3);
    }
}
