package java.time.temporal;

import java.time.DayOfWeek;
import java.time.Duration;

/** Quarters, and the weeks of ISO 8601. */
public final class IsoFields {
    public static final TemporalUnit WEEK_BASED_YEARS = Unit.WEEK_BASED_YEARS;
    public static final TemporalUnit QUARTER_YEARS = Unit.QUARTER_YEARS;

    public static final TemporalField DAY_OF_QUARTER = new DerivedField(
        "DayOfQuarter", ChronoUnit.DAYS, QUARTER_YEARS, ValueRange.of(1, 90, 92),
        date -> date.getDayOfYear() - date.getMonth().firstMonthOfQuarter().firstDayOfYear(date.isLeapYear())
        + 1L);
    public static final TemporalField QUARTER_OF_YEAR = new DerivedField(
        "QuarterOfYear", QUARTER_YEARS, ChronoUnit.YEARS, ValueRange.of(1, 4),
        date -> (date.getMonthValue() + 2L) / 3);
    public static final TemporalField WEEK_OF_WEEK_BASED_YEAR = new WeekFields.Week(DayOfWeek.MONDAY, 4, "");
    public static final TemporalField WEEK_BASED_YEAR = ((WeekFields.Week) WEEK_OF_WEEK_BASED_YEAR).year;

    private IsoFields() {}

    enum Unit implements TemporalUnit {
        WEEK_BASED_YEARS, QUARTER_YEARS;

        @Override
        public Duration getDuration() {
            return ChronoUnit.YEARS.getDuration().dividedBy(this == QUARTER_YEARS ? 4 : 1);
        }

        @Override
        public boolean isDurationEstimated() {
            return true;
        }

        @Override
        public boolean isDateBased() {
            return true;
        }

        @Override
        public boolean isTimeBased() {
            return false;
        }

        @Override
        public <R extends Temporal> R addTo(R temporal, long amount) {
            if (this == QUARTER_YEARS) {
                return ChronoUnit.MONTHS.addTo(temporal, Math.multiplyExact(amount, 3));
            }
            long year = Math.addExact(temporal.getLong(WEEK_BASED_YEAR), amount);
            return WEEK_BASED_YEAR.adjustInto(temporal, year);
        }

        @Override
        public long between(Temporal start, Temporal end) {
            return this == QUARTER_YEARS ? start.until(end, ChronoUnit.MONTHS) / 3
                : end.getLong(WEEK_BASED_YEAR) - start.getLong(WEEK_BASED_YEAR);
        }

        @Override
        public String toString() {
            return this == QUARTER_YEARS ? "QuarterYears" : "WeekBasedYears";
        }
    }
}
