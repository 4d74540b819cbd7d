package java.time;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static java.time.temporal.ChronoUnit.YEARS;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDateTime;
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
import java.util.Objects;
import tagfree.text.Moment;
import tagfree.text.Temporals;

/** A date and a time of day. */
@SuppressWarnings({"serial", "exports"})
public final class LocalDateTime implements Temporal, TemporalAdjuster, ChronoLocalDateTime<LocalDate>,
    Serializable, Moment.Source {
    public static final LocalDateTime MIN = of(LocalDate.MIN, LocalTime.MIN);
    public static final LocalDateTime MAX = of(LocalDate.MAX, LocalTime.MAX);

    private final LocalDate date;
    private final LocalTime time;

    private LocalDateTime(LocalDate date, LocalTime time) {
        this.date = Objects.requireNonNull(date, "date");
        this.time = Objects.requireNonNull(time, "time");
    }

    public static LocalDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalDateTime of(LocalDate date, LocalTime time) {
        return new LocalDateTime(date, time);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute) {
        return LocalDate.of(year, month, day).atTime(hour, minute);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second);
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute) {
        return LocalDate.of(year, month, day).atTime(hour, minute);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second,
            int nano) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
    }

    public static LocalDateTime ofInstant(Instant instant, ZoneId zone) {
        return ofEpochSecond(instant.getEpochSecond(), instant.getNano(), zone.offsetAt(instant));
    }

    public static LocalDateTime ofEpochSecond(long second, int nano, ZoneOffset offset) {
        return LocalDate.EPOCH.atTime(0, 0, 0, nano).plusSeconds(second + offset.getTotalSeconds());
    }

    public static LocalDateTime from(TemporalAccessor value) {
        return Temporals.obtain("LocalDateTime", value,
            () -> of(LocalDate.from(value), LocalTime.from(value)));
    }

    public static LocalDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    public static LocalDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalDateTime::from);
    }

    @Override
    public LocalDate toLocalDate() {
        return date;
    }

    @Override
    public LocalTime toLocalTime() {
        return time;
    }

    public int getYear() {
        return date.getYear();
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

    public int getDayOfYear() {
        return date.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return date.getDayOfWeek();
    }

    public int getHour() {
        return time.getHour();
    }

    public int getMinute() {
        return time.getMinute();
    }

    public int getSecond() {
        return time.getSecond();
    }

    public int getNano() {
        return time.getNano();
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return date.isSupported(field) || time.isSupported(field);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return field instanceof ChronoField ? partWith(field).range(field) : field.rangeRefinedBy(this);
    }

    @Override
    public long getLong(TemporalField field) {
        return field instanceof ChronoField ? partWith(field).getLong(field) : field.getFrom(this);
    }

    private Temporal partWith(TemporalField field) {
        return field.isTimeBased() ? time : date;
    }

    @Override
    public LocalDateTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField)) {
            return field.adjustInto(this, value);
        }
        return field.isTimeBased() ? of(date, time.with(field, value)) : of(date.with(field, value), time);
    }

    public LocalDateTime withYear(int value) {
        return with(YEAR, value);
    }

    public LocalDateTime withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public LocalDateTime withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public LocalDateTime withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    public LocalDateTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public LocalDateTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public LocalDateTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public LocalDateTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public LocalDateTime truncatedTo(TemporalUnit unit) {
        return of(date, time.truncatedTo(unit));
    }

    @Override
    public LocalDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        if (!unit.isTimeBased()) {
            return of(date.plus(amount, unit), time);
        }
        LocalTime moved = time.plus(amount, unit);
        long days = Math.floorDiv(amount, Temporals.NANOS_PER_DAY / unit.getDuration().toNanos());
        return of(date.plusDays(moved.isBefore(time) ? days + 1 : days), moved);
    }

    @Override
    public LocalDateTime with(TemporalAdjuster adjuster) {
        return (LocalDateTime) adjuster.adjustInto(this);
    }

    @Override
    public LocalDateTime plus(TemporalAmount amount) {
        return (LocalDateTime) amount.addTo(this);
    }

    @Override
    public LocalDateTime minus(TemporalAmount amount) {
        return (LocalDateTime) amount.subtractFrom(this);
    }

    @Override
    public LocalDateTime minus(long amount, TemporalUnit unit) {
        return (LocalDateTime) Temporals.minus(this, amount, unit);
    }

    public LocalDateTime plusYears(long amount) {
        return plus(amount, YEARS);
    }

    public LocalDateTime plusMonths(long amount) {
        return plus(amount, MONTHS);
    }

    public LocalDateTime plusWeeks(long amount) {
        return plus(amount, WEEKS);
    }

    public LocalDateTime plusDays(long amount) {
        return plus(amount, DAYS);
    }

    public LocalDateTime plusHours(long amount) {
        return plus(amount, HOURS);
    }

    public LocalDateTime plusMinutes(long amount) {
        return plus(amount, MINUTES);
    }

    public LocalDateTime plusSeconds(long amount) {
        return plus(amount, SECONDS);
    }

    public LocalDateTime plusNanos(long amount) {
        return plus(amount, NANOS);
    }

    public LocalDateTime minusYears(long amount) {
        return minus(amount, YEARS);
    }

    public LocalDateTime minusMonths(long amount) {
        return minus(amount, MONTHS);
    }

    public LocalDateTime minusWeeks(long amount) {
        return minus(amount, WEEKS);
    }

    public LocalDateTime minusDays(long amount) {
        return minus(amount, DAYS);
    }

    public LocalDateTime minusHours(long amount) {
        return minus(amount, HOURS);
    }

    public LocalDateTime minusMinutes(long amount) {
        return minus(amount, MINUTES);
    }

    public LocalDateTime minusSeconds(long amount) {
        return minus(amount, SECONDS);
    }

    public LocalDateTime minusNanos(long amount) {
        return minus(amount, NANOS);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        LocalDateTime other = from(end);
        if (!(unit instanceof ChronoUnit)) {
            return unit.between(this, other);
        }
        if (unit.isTimeBased()) {
            long nanos = other.time.toNanoOfDay() - time.toNanoOfDay();
            return Duration.ofDays(date.until(other.date, DAYS)).plusNanos(nanos).count((ChronoUnit) unit);
        }
        int direction = Integer.signum(other.date.compareTo(date));
        boolean lastDayUnfinished = other.time.compareTo(time) == -direction;
        return date.until(lastDayUnfinished ? other.date.minusDays(direction) : other.date, unit);
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.of(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.of(this, zone);
    }

    @Override
    public Moment toMoment() {
        return Temporals.moment(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalDateTime that && date.equals(that.date) && time.equals(that.time);
    }

    @Override
    public int hashCode() {
        return date.hashCode() ^ time.hashCode();
    }

    @Override
    public String toString() {
        return date + "T" + time;
    }
}
