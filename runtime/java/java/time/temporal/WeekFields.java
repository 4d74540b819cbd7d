package java.time.temporal;

import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.FOREVER;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.ResolverStyle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import tagfree.text.Civil;
import tagfree.text.WeekRules;

/** The fields of weeks that start on a given day. */
@SuppressWarnings("serial")
public final class WeekFields implements Serializable {
    private static final Map<Integer, WeekFields> INSTANCES = new HashMap<>();

    public static final TemporalUnit WEEK_BASED_YEARS = IsoFields.Unit.WEEK_BASED_YEARS;
    public static final WeekFields ISO = of(DayOfWeek.MONDAY, 4);
    public static final WeekFields SUNDAY_START = of(DayOfWeek.SUNDAY, 1);

    /** The week of a year of whole weeks, which holds that year's field too. */
    static final class Week extends DerivedField {
        final TemporalField year;
        private final DayOfWeek first;
        private final int minimal;

        Week(DayOfWeek first, int minimal, String suffix) {
            super("WeekOfWeekBasedYear" + suffix, WEEKS, IsoFields.Unit.WEEK_BASED_YEARS,
                ValueRange.of(1, 52, 53),
                date -> (date.toEpochDay() - weekOne(yearOf(date, first, minimal), first, minimal)) / 7 + 1);
            this.first = first;
            this.minimal = minimal;
            year = new DerivedField("WeekBasedYear" + suffix, getRangeUnit(), FOREVER, YEAR.range(),
                date -> yearOf(date, first, minimal)) {
                @Override
                public <R extends Temporal> R adjustInto(R temporal, long value) {
                    long start = weekOne(range().checkValidValue(value, this), first, minimal);
                    long weeks = (weekOne(value + 1, first, minimal) - start) / 7;
                    long day = start + 7 * (Math.min(Week.this.getFrom(temporal), weeks) - 1)
                        + position(temporal.get(DAY_OF_WEEK));
                    return EPOCH_DAY.adjustInto(temporal, day);
                }
            };
        }

        private int position(long weekday) {
            return Math.floorMod(weekday - first.getValue(), 7);
        }

        private static long weekOne(long year, DayOfWeek first, int minimal) {
            return WeekRules.weekOne(Civil.epochDay(year, 1, 1, false), first.getValue(), minimal);
        }

        private static long yearOf(LocalDate date, DayOfWeek first, int minimal) {
            long year = date.getYear() + 1L;
            while (date.toEpochDay() < weekOne(year, first, minimal)) {
                year--;
            }
            return year;
        }

        @Override
        public TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
                ResolverStyle style) {
            TemporalField localDay = of(first, minimal).dayOfWeek;
            if (!values.containsKey(year) || !values.containsKey(DAY_OF_WEEK)
                && !values.containsKey(localDay)) {
                return null;
            }
            long week = values.remove(this);
            long weekday = values.containsKey(localDay)
                ? localDay.range().checkValidValue(values.remove(localDay), localDay) - 1
                : position(DAY_OF_WEEK.checkValidValue(values.remove(DAY_OF_WEEK)));
            long day = weekOne(values.remove(year), first, minimal) + 7 * (week - 1) + weekday;
            if (style != ResolverStyle.LENIENT) {
                LocalDate inYear = LocalDate.ofEpochDay(day - 7 * (week - 1));
                ValueRange weeks = style == ResolverStyle.STRICT ? rangeRefinedBy(inYear) : range();
                weeks.checkValidValue(week, this);
            }
            return LocalDate.ofEpochDay(day);
        }
    }

    private final DayOfWeek first;
    private final int minimal;
    private final Week week;
    private final TemporalField dayOfWeek;
    private final TemporalField weekOfMonth;
    private final TemporalField weekOfYear;

    private WeekFields(DayOfWeek first, int minimal) {
        this.first = first;
        this.minimal = minimal;
        String suffix = "[" + this + "]";
        week = new Week(first, minimal, suffix);
        dayOfWeek = new DerivedField("DayOfWeek" + suffix, DAYS, WEEKS, ValueRange.of(1, 7),
            date -> week.position(date.get(DAY_OF_WEEK)) + 1L);
        weekOfMonth = new DerivedField("WeekOfMonth" + suffix, WEEKS, MONTHS, ValueRange.of(0, 1, 4, 6),
            date -> weekWithin(date.toEpochDay(), date.getDayOfMonth()));
        weekOfYear = new DerivedField("WeekOfYear" + suffix, WEEKS, YEARS, ValueRange.of(0, 1, 52, 54),
            date -> weekWithin(date.toEpochDay(), date.getDayOfYear()));
    }

    private long weekWithin(long day, int dayOfPeriod) {
        return Math.floorDiv(day - WeekRules.weekOne(day - dayOfPeriod + 1, first.getValue(), minimal),
            7) + 1;
    }

    public static WeekFields of(Locale locale) {
        return of(DayOfWeek.of(WeekRules.firstDay(locale)), WeekRules.minimalDays(locale));
    }

    public static synchronized WeekFields of(DayOfWeek first, int minimal) {
        if (minimal < 1 || minimal > 7) {
            throw new IllegalArgumentException("Minimal number of days is invalid");
        }
        return INSTANCES.computeIfAbsent(first.ordinal() * 7 + minimal,
            key -> new WeekFields(first, minimal));
    }

    public DayOfWeek getFirstDayOfWeek() {
        return first;
    }

    public int getMinimalDaysInFirstWeek() {
        return minimal;
    }

    public TemporalField dayOfWeek() {
        return dayOfWeek;
    }

    public TemporalField weekOfMonth() {
        return weekOfMonth;
    }

    public TemporalField weekOfYear() {
        return weekOfYear;
    }

    public TemporalField weekOfWeekBasedYear() {
        return week;
    }

    public TemporalField weekBasedYear() {
        return week.year;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return first.ordinal() * 7 + minimal;
    }

    @Override
    public String toString() {
        return "WeekFields[" + first + "," + minimal + "]";
    }
}
