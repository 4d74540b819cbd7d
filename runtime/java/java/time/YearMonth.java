package java.time;

import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.PROLEPTIC_MONTH;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.MONTHS;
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

/** A month of a given year, held as its first day. */
@SuppressWarnings("serial")
public final class YearMonth implements Temporal, TemporalAdjuster, Comparable<YearMonth>, Serializable {
    private final LocalDate first;

    private YearMonth(LocalDate first) {
        this.first = first;
    }

    public static YearMonth now() {
        return now(Clock.systemDefaultZone());
    }

    public static YearMonth now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static YearMonth now(Clock clock) {
        return from(LocalDate.now(clock));
    }

    public static YearMonth of(int year, int month) {
        return new YearMonth(LocalDate.of(year, month, 1));
    }

    public static YearMonth of(int year, Month month) {
        return of(year, month.getValue());
    }

    public static YearMonth from(TemporalAccessor value) {
        return Temporals.obtain("YearMonth", value, () -> of(value.get(YEAR), value.get(MONTH_OF_YEAR)));
    }

    public static YearMonth parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ofPattern("uuuu-MM"));
    }

    public static YearMonth parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, YearMonth::from);
    }

    public int getYear() {
        return first.getYear();
    }

    public int getMonthValue() {
        return first.getMonthValue();
    }

    public Month getMonth() {
        return first.getMonth();
    }

    public boolean isLeapYear() {
        return first.isLeapYear();
    }

    public boolean isValidDay(int day) {
        return day >= 1 && day <= lengthOfMonth();
    }

    public int lengthOfMonth() {
        return first.lengthOfMonth();
    }

    public int lengthOfYear() {
        return first.lengthOfYear();
    }

    public LocalDate atDay(int day) {
        return first.withDayOfMonth(day);
    }

    public LocalDate atEndOfMonth() {
        return atDay(lengthOfMonth());
    }

    public YearMonth withYear(int year) {
        return with(YEAR, year);
    }

    public YearMonth withMonth(int month) {
        return with(MONTH_OF_YEAR, month);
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
        return unit instanceof ChronoUnit known ? known.compareTo(MONTHS) >= 0 && unit != FOREVER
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
    public YearMonth with(TemporalField field, long value) {
        return new YearMonth(first.with(Temporals.supported(this, field), value));
    }

    @Override
    public YearMonth plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? new YearMonth(first.plus(amount, Temporals.supported(this, unit)))
            : unit.addTo(this, amount);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return first.until(from(end).first, Temporals.supported(this, unit));
    }

    @Override
    public YearMonth with(TemporalAdjuster adjuster) {
        return (YearMonth) adjuster.adjustInto(this);
    }

    @Override
    public YearMonth plus(TemporalAmount amount) {
        return (YearMonth) amount.addTo(this);
    }

    @Override
    public YearMonth minus(TemporalAmount amount) {
        return (YearMonth) amount.subtractFrom(this);
    }

    @Override
    public YearMonth minus(long amount, TemporalUnit unit) {
        return (YearMonth) Temporals.minus(this, amount, unit);
    }

    public boolean isAfter(YearMonth other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(YearMonth other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(YearMonth other) {
        return first.compareTo(other.first);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof YearMonth that && first.equals(that.first);
    }

    public YearMonth plusYears(long amount) {
        return plus(amount, YEARS);
    }

    public YearMonth plusMonths(long amount) {
        return plus(amount, MONTHS);
    }

    public YearMonth minusYears(long amount) {
        return minus(amount, YEARS);
    }

    public YearMonth minusMonths(long amount) {
        return minus(amount, MONTHS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(PROLEPTIC_MONTH, getLong(PROLEPTIC_MONTH));
    }

    @Override
    public int hashCode() {
        return getYear() ^ getMonthValue() << 27;
    }

    @Override
    public String toString() {
        return Civil.pad(Temporals.year(getYear()).append('-'), getMonthValue(), 2).toString();
    }
}
