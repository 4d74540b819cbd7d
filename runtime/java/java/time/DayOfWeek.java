package java.time;

import static java.time.temporal.ChronoField.DAY_OF_WEEK;

import java.time.format.DateTimeFormatterBuilder;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.util.Locale;
import tagfree.text.Temporals;

/** A day of the week. */
public enum DayOfWeek implements TemporalAccessor, TemporalAdjuster {
    MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY;

    private static final DayOfWeek[] ALL = values();

    public static DayOfWeek of(int value) {
        if (value < 1 || value > ALL.length) {
            throw new DateTimeException("Invalid value for DayOfWeek: " + value);
        }
        return ALL[value - 1];
    }

    public static DayOfWeek from(TemporalAccessor value) {
        return Temporals.obtain("DayOfWeek", value, () -> of(value.get(DAY_OF_WEEK)));
    }

    public int getValue() {
        return ordinal() + 1;
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        return new DateTimeFormatterBuilder().appendText(DAY_OF_WEEK, style).toFormatter(locale).format(this);
    }

    public DayOfWeek plus(long amount) {
        return ALL[Math.floorMod(ordinal() + amount % ALL.length, ALL.length)];
    }

    public DayOfWeek minus(long amount) {
        return plus(-(amount % ALL.length));
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == DAY_OF_WEEK
            : field != null && field.isSupportedBy(this);
    }

    @Override
    public long getLong(TemporalField field) {
        if (field instanceof ChronoField && field != DAY_OF_WEEK) {
            throw Temporals.unsupported(field);
        }
        return field == DAY_OF_WEEK ? getValue() : field.getFrom(this);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(DAY_OF_WEEK, getValue());
    }
}
