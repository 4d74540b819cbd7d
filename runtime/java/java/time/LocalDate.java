package java.time;

import static java.time.temporal.ChronoField.ALIGNED_WEEK_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.ERAS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.IsoChronology;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.time.zone.ZoneOffsetTransition;
import java.util.stream.Stream;
import tagfree.text.Civil;
import tagfree.text.Moment;
import tagfree.text.Temporals;

/** A date in the ISO calendar. */
@SuppressWarnings({"serial", "exports"})
public final class LocalDate implements Temporal, TemporalAdjuster, ChronoLocalDate, Serializable,
    Moment.Source {
    public static final LocalDate MIN = new LocalDate(Year.MIN_VALUE, 1, 1);
    public static final LocalDate MAX = new LocalDate(Year.MAX_VALUE, 12, 31);
    public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);

    private final int year;
    private final int month;
    private final int day;

    private LocalDate(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    public static LocalDate now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalDate now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDate now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDate of(int year, Month month, int day) {
        return of(year, month.getValue(), day);
    }

    public static LocalDate of(int year, int month, int day) {
        LocalDate date = clamped(year, month, day);
        if (date.day != DAY_OF_MONTH.checkValidValue(day)) {
            throw new DateTimeException(day == 29 ? "Invalid date 'February 29' as '" + year
                + "' is not a leap year"
                : "Invalid date '" + date.getMonth() + " " + day + "'");
        }
        return date;
    }

    /** Takes the month's last day if it has too few. */
    private static LocalDate clamped(long year, long month, int day) {
        int checkedYear = YEAR.checkValidIntValue(year);
        Month checkedMonth = Month.of(MONTH_OF_YEAR.checkValidIntValue(month));
        return new LocalDate(checkedYear, (int) month,
            Math.min(day, checkedMonth.length(Civil.isLeap(year))));
    }

    public static LocalDate ofYearDay(int year, int dayOfYear) {
        LocalDate date = of(year, 1, 1).plusDays(DAY_OF_YEAR.checkValidValue(dayOfYear) - 1);
        if (date.year != year) {
            throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
        }
        return date;
    }

    public static LocalDate ofEpochDay(long epochDay) {
        Civil date = new Civil(EPOCH_DAY.checkValidValue(epochDay), false);
        return new LocalDate(date.year, date.month, date.day);
    }

    public static LocalDate ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalDate();
    }

    public static LocalDate from(TemporalAccessor value) {
        return value instanceof LocalDate date ? date
            : Temporals.obtain("LocalDate", value, () -> value.query(TemporalQueries.localDate()));
    }

    public static LocalDate parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE);
    }

    public static LocalDate parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDate::from);
    }

    @Override
    public IsoChronology getChronology() {
        return IsoChronology.INSTANCE;
    }

    public IsoEra getEra() {
        return year > 0 ? IsoEra.CE : IsoEra.BCE;
    }

    public int getYear() {
        return year;
    }

    public int getMonthValue() {
        return month;
    }

    public Month getMonth() {
        return Month.of(month);
    }

    public int getDayOfMonth() {
        return day;
    }

    public int getDayOfYear() {
        return getMonth().firstDayOfYear(isLeapYear()) + day - 1;
    }

    public DayOfWeek getDayOfWeek() {
        return DayOfWeek.of(Civil.weekday(toEpochDay()));
    }

    @Override
    public boolean isLeapYear() {
        return Civil.isLeap(year);
    }

    @Override
    public int lengthOfMonth() {
        return getMonth().length(isLeapYear());
    }

    @Override
    public long toEpochDay() {
        return Civil.epochDay(year, month, day, false);
    }

    public long toEpochSecond(LocalTime time, ZoneOffset offset) {
        return atTime(time).toEpochSecond(offset);
    }

    private long prolepticMonth() {
        return year * 12L + month - 1;
    }

    @Override
    public ValueRange range(TemporalField field) {
        long greatest = field == DAY_OF_MONTH ? lengthOfMonth() : field == DAY_OF_YEAR ? lengthOfYear()
            : field == ALIGNED_WEEK_OF_MONTH ? (lengthOfMonth() + 6) / 7
            : field == YEAR_OF_ERA ? Year.MAX_VALUE + (year > 0 ? 0 : 1) : 0;
        return greatest > 0 ? ValueRange.of(1, greatest) : ChronoLocalDate.super.range(field);
    }

    @Override
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField known)) {
            return field.getFrom(this);
        }
        return switch (known) {
            case DAY_OF_WEEK -> getDayOfWeek().getValue();
            case ALIGNED_DAY_OF_WEEK_IN_MONTH -> (day - 1) % 7 + 1;
            case ALIGNED_DAY_OF_WEEK_IN_YEAR -> (getDayOfYear() - 1) % 7 + 1;
            case DAY_OF_MONTH -> day;
            case DAY_OF_YEAR -> getDayOfYear();
            case EPOCH_DAY -> toEpochDay();
            case ALIGNED_WEEK_OF_MONTH -> (day + 6) / 7;
            case ALIGNED_WEEK_OF_YEAR -> (getDayOfYear() + 6) / 7;
            case MONTH_OF_YEAR -> month;
            case PROLEPTIC_MONTH -> prolepticMonth();
            case YEAR_OF_ERA -> year > 0 ? year : 1 - year;
            case YEAR -> year;
            case ERA -> year > 0 ? 1 : 0;
            default -> throw Temporals.unsupported(field);
        };
    }

    @Override
    public LocalDate with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        long change = known.checkValidValue(value) - getLong(field);
        return switch (known) {
            case DAY_OF_MONTH -> of(year, month, (int) value);
            case DAY_OF_YEAR -> ofYearDay(year, (int) value);
            case YEAR_OF_ERA -> plusYears(year > 0 ? change : -change);
            case ERA -> change == 0 ? this : withYear(1 - year);
            default -> plus(change, field.getBaseUnit());
        };
    }

    public LocalDate withYear(int value) {
        return with(YEAR, value);
    }

    public LocalDate withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public LocalDate withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public LocalDate withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    @Override
    public LocalDate plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        if (unit == DAYS || unit == WEEKS) {
            return ofEpochDay(Math.addExact(toEpochDay(), Math.multiplyExact(amount, unit == DAYS ? 1 : 7)));
        }
        if (unit == ERAS) {
            return with(ERA, Math.addExact(getLong(ERA), amount));
        }
        long months = Math.addExact(prolepticMonth(), Math.multiplyExact(amount, Temporals.monthsIn(unit)));
        return clamped(Math.floorDiv(months, 12), Math.floorMod(months, 12) + 1, day);
    }

    @Override
    public LocalDate with(TemporalAdjuster adjuster) {
        return (LocalDate) adjuster.adjustInto(this);
    }

    @Override
    public LocalDate plus(TemporalAmount amount) {
        return (LocalDate) amount.addTo(this);
    }

    @Override
    public LocalDate minus(TemporalAmount amount) {
        return (LocalDate) amount.subtractFrom(this);
    }

    @Override
    public LocalDate minus(long amount, TemporalUnit unit) {
        return (LocalDate) Temporals.minus(this, amount, unit);
    }

    public LocalDate plusYears(long amount) {
        return plus(amount, YEARS);
    }

    public LocalDate plusMonths(long amount) {
        return plus(amount, MONTHS);
    }

    public LocalDate plusWeeks(long amount) {
        return plus(amount, WEEKS);
    }

    public LocalDate plusDays(long amount) {
        return plus(amount, DAYS);
    }

    public LocalDate minusYears(long amount) {
        return minus(amount, YEARS);
    }

    public LocalDate minusMonths(long amount) {
        return minus(amount, MONTHS);
    }

    public LocalDate minusWeeks(long amount) {
        return minus(amount, WEEKS);
    }

    public LocalDate minusDays(long amount) {
        return minus(amount, DAYS);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalDate other = from(end);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, other);
        }
        if (unit == DAYS || unit == WEEKS) {
            return (other.toEpochDay() - toEpochDay()) / (unit == DAYS ? 1 : 7);
        }
        // No month has 32 days, so the division drops an unfinished month in either direction.
        long months = ((other.prolepticMonth() - prolepticMonth()) * 32 + other.day - day) / 32;
        return unit == ERAS ? other.getLong(ERA) - getLong(ERA) : months / Temporals.monthsIn(unit);
    }

    @Override
    public Period until(ChronoLocalDate end) {
        LocalDate other = from(end);
        long months = until(other, MONTHS);
        long days = other.day - day;
        if (months < other.prolepticMonth() - prolepticMonth()) {
            days = plusMonths(months).until(other, DAYS);
        } else if (months > other.prolepticMonth() - prolepticMonth()) {
            days -= other.lengthOfMonth();
        }
        return Period.of(Math.toIntExact(months / 12), (int) (months % 12), (int) days);
    }

    public Stream<LocalDate> datesUntil(LocalDate end) {
        return datesUntil(end, Period.ofDays(1));
    }

    public Stream<LocalDate> datesUntil(LocalDate end, Period step) {
        int sign = Integer.signum(Long.signum(step.toTotalMonths()) + Integer.signum(step.getDays()));
        if (sign == 0) {
            throw new IllegalArgumentException(
                step.isZero() ? "step is zero" : "period months and days are of opposite sign");
        }
        if (compareTo(end) * sign > 0) {
            throw new IllegalArgumentException(end + (sign > 0 ? " < " : " > ") + this);
        }
        return Stream.iterate(0, steps -> steps + 1).map(steps -> plus(step.multipliedBy(steps)))
            .takeWhile(date -> date.compareTo(end) * sign < 0);
    }

    public LocalDateTime atTime(LocalTime time) {
        return LocalDateTime.of(this, time);
    }

    public LocalDateTime atTime(int hour, int minute) {
        return atTime(LocalTime.of(hour, minute));
    }

    public LocalDateTime atTime(int hour, int minute, int second) {
        return atTime(LocalTime.of(hour, minute, second));
    }

    public LocalDateTime atTime(int hour, int minute, int second, int nano) {
        return atTime(LocalTime.of(hour, minute, second, nano));
    }

    public LocalDateTime atStartOfDay() {
        return atTime(LocalTime.MIDNIGHT);
    }

    public OffsetDateTime atTime(OffsetTime time) {
        return OffsetDateTime.of(this, time.toLocalTime(), time.getOffset());
    }

    public ZonedDateTime atStartOfDay(ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(atStartOfDay());
        return (change != null && change.isGap() ? change.getDateTimeAfter() : atStartOfDay()).atZone(zone);
    }

    @Override
    public Moment toMoment() {
        return Temporals.moment(this);
    }

    @Override
    public int compareTo(ChronoLocalDate other) {
        LocalDate that = from(other);
        return year != that.year ? year - that.year : month != that.month ? month - that.month
            : day - that.day;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDate that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return year & -2048 ^ (year << 11) + (month << 6) + day;
    }

    @Override
    public String toString() {
        return text(new Civil(toEpochDay(), false)).toString();
    }

    static StringBuilder text(Civil date) {
        StringBuilder out = Temporals.year(date.year).insert(0, date.year > 9999 ? "+" : "");
        return Civil.pad(Civil.pad(out.append('-'), date.month, 2).append('-'), date.day, 2);
    }
}
