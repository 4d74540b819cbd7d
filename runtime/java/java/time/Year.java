package java.time;

import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.YEARS;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import tagfree.text.Civil;
import tagfree.text.Temporals;

/** A year of the ISO calendar, held as its first day. */
@SuppressWarnings("serial")
public final class Year implements Temporal, TemporalAdjuster, Comparable<Year>, Serializable {
    public static final int MIN_VALUE = -999_999_999, MAX_VALUE = 999_999_999;

    private final LocalDate first;

    private Year(LocalDate first) {
        this.first = first;
    }

    public static Year now() {
        return now(Clock.systemDefaultZone());
    }

    public static Year now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static Year now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static Year of(int year) {
        return new Year(LocalDate.of(year, 1, 1));
    }

    public static Year from(TemporalAccessor value) {
        return Temporals.obtain("Year", value, () -> of(value.get(YEAR)));
    }

    public static Year parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("u"));
    }

    public static Year parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, Year::from);
    }

    public static boolean isLeap(long year) {
        return Civil.isLeap(year);
    }

    public int getValue() {
        return first.getYear();
    }

    public boolean isLeap() {
        return first.isLeapYear();
    }

    public boolean isValidMonthDay(MonthDay day) {
        return day != null && day.isValidYear(getValue());
    }

    public int length() {
        return first.lengthOfYear();
    }

    public LocalDate atDay(int dayOfYear) {
        return first.withDayOfYear(dayOfYear);
    }

    public YearMonth atMonth(int month) {
        return YearMonth.of(getValue(), month);
    }

    public YearMonth atMonth(Month month) {
        return YearMonth.of(getValue(), month);
    }

    public LocalDate atMonthDay(MonthDay day) {
        return day.atYear(getValue());
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? isSupported(field.getBaseUnit())
            : field != null && field.isSupportedBy(this);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit known ? known.compareTo(YEARS) >= 0 && unit != FOREVER
            : unit != null && unit.isSupportedBy(this);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return first.range(Temporals.supported(this, field));
    }

    @Override
    public long getLong(TemporalField field) {
        return first.getLong(Temporals.supported(this, field));
    }

    @Override
    public Year with(TemporalField field, long value) {
        return new Year(first.with(Temporals.supported(this, field), value));
    }

    @Override
    public Year plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? new Year(first.plus(amount, Temporals.supported(this, unit)))
            : unit.addTo(this, amount);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return first.until(from(end).first, Temporals.supported(this, unit));
    }

    @Override
    public Year with(TemporalAdjuster adjuster) {
        return (Year) adjuster.adjustInto(this);
    }

    @Override
    public Year plus(TemporalAmount amount) {
        return (Year) amount.addTo(this);
    }

    @Override
    public Year minus(TemporalAmount amount) {
        return (Year) amount.subtractFrom(this);
    }

    @Override
    public Year minus(long amount, TemporalUnit unit) {
        return (Year) Temporals.minus(this, amount, unit);
    }

    public boolean isAfter(Year other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Year other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Year other) {
        return first.compareTo(other.first);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Year that && first.equals(that.first);
    }

    public Year plusYears(long amount) {
        return plus(amount, YEARS);
    }

    public Year minusYears(long amount) {
        return minus(amount, YEARS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(YEAR, getValue());
    }

    @Override
    public int hashCode() {
        return getValue();
    }

    @Override
    public String toString() {
        return Integer.toString(getValue());
    }
}
