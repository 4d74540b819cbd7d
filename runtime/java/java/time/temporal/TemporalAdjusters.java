package java.time.temporal;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.UnaryOperator;

/** The usual ways to move a date. */
public final class TemporalAdjusters {
    private TemporalAdjusters() {}

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> change) {
        return date -> date.with(change.apply(LocalDate.from(date)));
    }

    public static TemporalAdjuster firstDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, 1);
    }

    public static TemporalAdjuster lastDayOfMonth() {
        return date -> date.with(DAY_OF_MONTH, date.range(DAY_OF_MONTH).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextMonth() {
        return date -> date.with(DAY_OF_MONTH, 1).plus(1, MONTHS);
    }

    public static TemporalAdjuster firstDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, 1);
    }

    public static TemporalAdjuster lastDayOfYear() {
        return date -> date.with(DAY_OF_YEAR, date.range(DAY_OF_YEAR).getMaximum());
    }

    public static TemporalAdjuster firstDayOfNextYear() {
        return date -> date.with(DAY_OF_YEAR, 1).plus(1, YEARS);
    }

    public static TemporalAdjuster firstInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(1, day);
    }

    public static TemporalAdjuster lastInMonth(DayOfWeek day) {
        return dayOfWeekInMonth(-1, day);
    }

    public static TemporalAdjuster dayOfWeekInMonth(int ordinal, DayOfWeek day) {
        return date -> date.with(ordinal >= 0 ? firstDayOfMonth() : firstDayOfNextMonth())
            .with(nextOrSame(day))
            .plus(7L * (ordinal >= 0 ? ordinal - 1 : ordinal), DAYS);
    }

    public static TemporalAdjuster next(DayOfWeek day) {
        return within(1, day.getValue());
    }

    public static TemporalAdjuster nextOrSame(DayOfWeek day) {
        return within(0, day.getValue());
    }

    public static TemporalAdjuster previous(DayOfWeek day) {
        return within(-7, day.getValue());
    }

    public static TemporalAdjuster previousOrSame(DayOfWeek day) {
        return within(-6, day.getValue());
    }

    /** Finds a weekday in the seven days that start some days from the date. */
    private static TemporalAdjuster within(int first, int weekday) {
        return date -> date.plus(first + Math.floorMod(weekday - date.get(DAY_OF_WEEK) - first, 7), DAYS);
    }
}
