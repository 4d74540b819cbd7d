package java.time;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.ValueRange;
import tagfree.text.Temporals;

/** A day that recurs each year, held as that day of a leap year. */
@SuppressWarnings("serial")
public final class MonthDay implements TemporalAccessor, TemporalAdjuster, Comparable<MonthDay>,
    Serializable {
    private static final int LEAP_YEAR = 2000;

    private final LocalDate date;

    private MonthDay(LocalDate date) {
        this.date = date;
    }

    public static MonthDay now() {
        return now(Clock.systemDefaultZone());
    }

    public static MonthDay now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static MonthDay now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static MonthDay of(int month, int day) {
        return of(Month.of(month), day);
    }

    public static MonthDay of(Month month, int day) {
        if (DAY_OF_MONTH.checkValidValue(day) > month.maxLength()) {
            throw new DateTimeException(
                "Illegal value for DayOfMonth field, value " + day + " is not valid for month " + month);
        }
        return new MonthDay(LocalDate.of(LEAP_YEAR, month, day));
    }

    public static MonthDay from(TemporalAccessor value) {
        return Temporals.obtain("MonthDay", value,
            () -> of(value.get(MONTH_OF_YEAR), value.get(DAY_OF_MONTH)));
    }

    public static MonthDay parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("--MM-dd"));
    }

    public static MonthDay parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, MonthDay::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int getMonthValue() {
        return date.getMonthValue();
    }

    public Month getMonth() {
        return date.getMonth();
    }

    public int getDayOfMonth() {
        return date.getDayOfMonth();
    }

    public boolean isValidYear(int year) {
        return atYear(year).getDayOfMonth() == getDayOfMonth();
    }

    public MonthDay withMonth(int month) {
        return with(Month.of(month));
    }

    public MonthDay with(Month month) {
        return new MonthDay(date.with(month));
    }

    public MonthDay withDayOfMonth(int day) {
        return of(getMonth(), day);
    }

    public LocalDate atYear(int year) {
        return date.withYear(year);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == MONTH_OF_YEAR || field == DAY_OF_MONTH
            : field != null && field.isSupportedBy(this);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return field == DAY_OF_MONTH ? ValueRange.of(1, getMonth().minLength(), getMonth().maxLength())
            : TemporalAccessor.super.range(field);
    }

    @Override
    public long getLong(TemporalField field) {
        return date.getLong(Temporals.supported(this, field));
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        Temporal inMonth = temporal.with(getMonth());
        return inMonth.with(DAY_OF_MONTH,
            Math.min(getDayOfMonth(), inMonth.range(DAY_OF_MONTH).getMaximum()));
    }

    public boolean isAfter(MonthDay other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(MonthDay other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(MonthDay other) {
        return date.compareTo(other.date);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MonthDay that && date.equals(that.date);
    }

    @Override
    public int hashCode() {
        return (getMonthValue() << 6) + getDayOfMonth();
    }

    @Override
    public String toString() {
        return "-" + date.toString().substring(4);
    }
}
