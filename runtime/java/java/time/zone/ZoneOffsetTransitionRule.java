package java.time.zone;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Objects;
import tagfree.text.Civil;
import tagfree.text.Temporals;

/** A change of the clocks that comes every year. */
@SuppressWarnings("serial")
public final class ZoneOffsetTransitionRule implements Serializable {
    /** The clock by which a rule's time is read. */
    public enum TimeDefinition {
        UTC, WALL, STANDARD;

        public LocalDateTime createDateTime(LocalDateTime local, ZoneOffset standard, ZoneOffset wall) {
            return local.plusSeconds(wall.getTotalSeconds() - offsetSeconds(standard, wall));
        }

        int offsetSeconds(ZoneOffset standard, ZoneOffset wall) {
            return this == UTC ? 0 : (this == WALL ? wall : standard).getTotalSeconds();
        }
    }

    private final Month month;

    /** Negative to count from the end of the month, and then to look backwards for the weekday. */
    private final int day;

    /** Null if the day is fixed. */
    private final DayOfWeek weekday;
    private final int secondOfDay;
    private final TimeDefinition clock;
    private final ZoneOffset standard;
    private final ZoneOffset before;
    private final ZoneOffset after;

    private ZoneOffsetTransitionRule(Month month, int day, DayOfWeek weekday, int secondOfDay,
            TimeDefinition clock, ZoneOffset standard, ZoneOffset before, ZoneOffset after) {
        this.month = Objects.requireNonNull(month, "month");
        this.day = day;
        this.weekday = weekday;
        this.secondOfDay = secondOfDay;
        this.clock = Objects.requireNonNull(clock, "timeDefinition");
        this.standard = Objects.requireNonNull(standard, "standardOffset");
        this.before = Objects.requireNonNull(before, "offsetBefore");
        this.after = Objects.requireNonNull(after, "offsetAfter");
    }

    public static ZoneOffsetTransitionRule of(Month month, int day, DayOfWeek weekday, LocalTime time,
            boolean endOfDay, TimeDefinition clock, ZoneOffset standard, ZoneOffset before,
            ZoneOffset after) {
        if (day < -28 || day > 31 || day == 0) {
            throw new IllegalArgumentException("The day of the month must be from -28 to 31, and not zero");
        }
        if (time.getNano() != 0 || endOfDay && !time.equals(LocalTime.MIDNIGHT)) {
            throw new IllegalArgumentException("The time must be whole seconds, and 0:00 at a day's end");
        }
        int second = endOfDay ? Temporals.SECONDS_PER_DAY : time.toSecondOfDay();
        return new ZoneOffsetTransitionRule(month, day, weekday, second, clock, standard, before, after);
    }

    public Month getMonth() {
        return month;
    }

    public int getDayOfMonthIndicator() {
        return day;
    }

    public DayOfWeek getDayOfWeek() {
        return weekday;
    }

    public LocalTime getLocalTime() {
        return LocalTime.MIDNIGHT.plusSeconds(secondOfDay);
    }

    public boolean isMidnightEndOfDay() {
        return secondOfDay == Temporals.SECONDS_PER_DAY;
    }

    public TimeDefinition getTimeDefinition() {
        return clock;
    }

    public ZoneOffset getStandardOffset() {
        return standard;
    }

    public ZoneOffset getOffsetBefore() {
        return before;
    }

    public ZoneOffset getOffsetAfter() {
        return after;
    }

    public ZoneOffsetTransition createTransition(int year) {
        long epochDay = day > 0 ? Civil.epochDay(year, month.getValue(), day, false)
            : Civil.epochDay(year, month.getValue() + 1, day + 1, false);
        if (weekday != null) {
            int direction = Integer.signum(day);
            int distance = weekday.getValue() - Civil.weekday(epochDay);
            epochDay += direction * Math.floorMod(direction * distance, 7);
        }
        long local = epochDay * Temporals.SECONDS_PER_DAY + secondOfDay;
        return new ZoneOffsetTransition(local - clock.offsetSeconds(standard, before), before, after);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffsetTransitionRule && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Shows every field, which {@link #equals} relies on. */
    @Override
    public String toString() {
        String fromEnd = day == -1 ? "last day" : "last day minus " + (-day - 1);
        String date = weekday == null ? month + " " + day
            : day > 0 ? weekday + " on or after " + month + " " + day
            : weekday + " on or before " + fromEnd + " of " + month;
        String kind = after.getTotalSeconds() > before.getTotalSeconds() ? "Gap " : "Overlap ";
        return "TransitionRule[" + kind + before + " to " + after + ", " + date + " at "
            + (isMidnightEndOfDay() ? "24:00" : getLocalTime()) + " " + clock
            + ", standard offset " + standard + "]";
    }
}
