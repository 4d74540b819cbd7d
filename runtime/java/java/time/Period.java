package java.time;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.io.Serializable;
import java.time.chrono.ChronoPeriod;
import java.time.chrono.IsoChronology;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;
import tagfree.text.Temporals;

/** An amount of years, months and days. */
@SuppressWarnings("serial")
public final class Period implements ChronoPeriod, Serializable {
    public static final Period ZERO = new Period(0, 0, 0);

    private final int years;
    private final int months;
    private final int days;

    private Period(int years, int months, int days) {
        this.years = years;
        this.months = months;
        this.days = days;
    }

    public static Period of(int years, int months, int days) {
        return (years | months | days) == 0 ? ZERO : new Period(years, months, days);
    }

    private static Period exact(long years, long months, long days) {
        return of(Math.toIntExact(years), Math.toIntExact(months), Math.toIntExact(days));
    }

    public static Period ofYears(int years) {
        return of(years, 0, 0);
    }

    public static Period ofMonths(int months) {
        return of(0, months, 0);
    }

    public static Period ofWeeks(int weeks) {
        return exact(0, 0, weeks * 7L);
    }

    public static Period ofDays(int days) {
        return of(0, 0, days);
    }

    public static Period between(LocalDate start, LocalDate end) {
        return start.until(end);
    }

    public static Period from(TemporalAmount amount) {
        Period sum = ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            if (unit != YEARS && unit != MONTHS && unit != DAYS) {
                throw new DateTimeException("Unit must be Years, Months or Days, but was " + unit);
            }
            long count = amount.get(unit);
            sum = unit == YEARS ? sum.plusYears(count) : unit == MONTHS ? sum.plusMonths(count)
                : sum.plusDays(count);
        }
        return sum;
    }

    public static Period parse(CharSequence text) {
        AmountParser parser = new AmountParser(text, "Period");
        try {
            Period sum = exact(parser.part('Y'), parser.part('M'), Math.multiplyExact(parser.part('W'), 7));
            sum = sum.plusDays(parser.part('D'));
            return parser.finish() ? sum.negated() : sum;
        } catch (ArithmeticException e) {
            throw parser.failure("");
        }
    }

    @Override
    public long get(TemporalUnit unit) {
        if (unit != YEARS && unit != MONTHS && unit != DAYS) {
            throw Temporals.unsupported(unit);
        }
        return unit == YEARS ? years : unit == MONTHS ? months : days;
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(YEARS, MONTHS, DAYS);
    }

    @Override
    public IsoChronology getChronology() {
        return IsoChronology.INSTANCE;
    }

    @Override
    public boolean isZero() {
        return this == ZERO;
    }

    @Override
    public boolean isNegative() {
        return (years | months | days) < 0;
    }

    public int getYears() {
        return years;
    }

    public int getMonths() {
        return months;
    }

    public int getDays() {
        return days;
    }

    public Period withYears(int value) {
        return of(value, months, days);
    }

    public Period withMonths(int value) {
        return of(years, value, days);
    }

    public Period withDays(int value) {
        return of(years, months, value);
    }

    public Period plus(TemporalAmount amount) {
        Period other = from(amount);
        return plusYears(other.years).plusMonths(other.months).plusDays(other.days);
    }

    public Period plusYears(long amount) {
        return exact(Math.addExact(years, amount), months, days);
    }

    public Period plusMonths(long amount) {
        return exact(years, Math.addExact(months, amount), days);
    }

    public Period plusDays(long amount) {
        return exact(years, months, Math.addExact(days, amount));
    }

    public Period minus(TemporalAmount amount) {
        Period other = from(amount);
        return minusYears(other.years).minusMonths(other.months).minusDays(other.days);
    }

    public Period minusYears(long amount) {
        return exact(Math.subtractExact(years, amount), months, days);
    }

    public Period minusMonths(long amount) {
        return exact(years, Math.subtractExact(months, amount), days);
    }

    public Period minusDays(long amount) {
        return exact(years, months, Math.subtractExact(days, amount));
    }

    public Period multipliedBy(int factor) {
        return exact((long) years * factor, (long) months * factor, (long) days * factor);
    }

    public Period negated() {
        return multipliedBy(-1);
    }

    public Period normalized() {
        return exact(toTotalMonths() / 12, toTotalMonths() % 12, days);
    }

    public long toTotalMonths() {
        return years * 12L + months;
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        return move(temporal, 1);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return move(temporal, -1);
    }

    /** Skips parts that are zero, whose units the target may lack. */
    private Temporal move(Temporal target, long sign) {
        Temporal moved = months != 0 ? target.plus(sign * toTotalMonths(), MONTHS)
            : years != 0 ? target.plus(sign * years, YEARS) : target;
        return days == 0 ? moved : moved.plus(sign * days, DAYS);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Period that && years == that.years && months == that.months
            && days == that.days;
    }

    @Override
    public int hashCode() {
        return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
    }

    @Override
    public String toString() {
        return "P" + (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M")
            + (days == 0 && !isZero() ? "" : days + "D");
    }
}
