package java.time;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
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
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.ValueRange;
import java.util.Comparator;
import java.util.Objects;
import tagfree.text.Moment;
import tagfree.text.Temporals;

/** A date and time with an offset from UTC. */
@SuppressWarnings({"serial", "exports"})
public final class OffsetDateTime implements Temporal, TemporalAdjuster, Comparable<OffsetDateTime>,
    Serializable, Moment.Source {
    public static final OffsetDateTime MIN = of(LocalDateTime.MIN, ZoneOffset.MAX);
    public static final OffsetDateTime MAX = of(LocalDateTime.MAX, ZoneOffset.MIN);

    private final LocalDateTime local;
    private final ZoneOffset offset;

    private OffsetDateTime(LocalDateTime local, ZoneOffset offset) {
        this.local = Objects.requireNonNull(local, "dateTime");
        this.offset = Objects.requireNonNull(offset, "offset");
    }

    public static Comparator<OffsetDateTime> timeLineOrder() {
        return Comparator.comparing(OffsetDateTime::toInstant);
    }

    public static OffsetDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static OffsetDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static OffsetDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static OffsetDateTime of(LocalDateTime local, ZoneOffset offset) {
        return new OffsetDateTime(local, offset);
    }

    public static OffsetDateTime of(LocalDate date, LocalTime time, ZoneOffset offset) {
        return of(date.atTime(time), offset);
    }

    public static OffsetDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneOffset offset) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), offset);
    }

    public static OffsetDateTime ofInstant(Instant instant, ZoneId zone) {
        return of(LocalDateTime.ofInstant(instant, zone), zone.offsetAt(instant));
    }

    public static OffsetDateTime from(TemporalAccessor value) {
        return Temporals.obtain("OffsetDateTime", value,
            () -> ofInstant(Instant.from(value), ZoneOffset.from(value)));
    }

    public static OffsetDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    }

    public static OffsetDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, OffsetDateTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public ZoneOffset getOffset() {
        return offset;
    }

    public LocalDateTime toLocalDateTime() {
        return local;
    }

    public LocalDate toLocalDate() {
        return local.toLocalDate();
    }

    public LocalTime toLocalTime() {
        return local.toLocalTime();
    }

    public OffsetTime toOffsetTime() {
        return toLocalTime().atOffset(offset);
    }

    public Instant toInstant() {
        return local.toInstant(offset);
    }

    public long toEpochSecond() {
        return local.toEpochSecond(offset);
    }

    public ZonedDateTime toZonedDateTime() {
        return local.atZone(offset);
    }

    public ZonedDateTime atZoneSameInstant(ZoneId zone) {
        return toInstant().atZone(zone);
    }

    public ZonedDateTime atZoneSimilarLocal(ZoneId zone) {
        return local.atZone(zone);
    }

    public OffsetDateTime withOffsetSameLocal(ZoneOffset other) {
        return of(local, other);
    }

    public OffsetDateTime withOffsetSameInstant(ZoneOffset other) {
        return ofInstant(toInstant(), other);
    }

    public int getYear() {
        return local.getYear();
    }

    public int getMonthValue() {
        return local.getMonthValue();
    }

    public Month getMonth() {
        return local.getMonth();
    }

    public int getDayOfMonth() {
        return local.getDayOfMonth();
    }

    public int getDayOfYear() {
        return local.getDayOfYear();
    }

    public DayOfWeek getDayOfWeek() {
        return local.getDayOfWeek();
    }

    public int getHour() {
        return local.getHour();
    }

    public int getMinute() {
        return local.getMinute();
    }

    public int getSecond() {
        return local.getSecond();
    }

    public int getNano() {
        return local.getNano();
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField || field != null && field.isSupportedBy(this);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return local.isSupported(unit);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return field == INSTANT_SECONDS || field == OFFSET_SECONDS ? field.range() : local.range(field);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == INSTANT_SECONDS ? toEpochSecond()
            : field == OFFSET_SECONDS ? offset.getTotalSeconds() : local.getLong(field);
    }

    @Override
    public OffsetDateTime with(TemporalField field, long value) {
        if (field == OFFSET_SECONDS) {
            return of(local, ZoneOffset.ofTotalSeconds(OFFSET_SECONDS.checkValidIntValue(value)));
        }
        return field == INSTANT_SECONDS ? ofInstant(toInstant().with(field, value), offset)
            : of(local.with(field, value), offset);
    }

    public OffsetDateTime withYear(int value) {
        return with(YEAR, value);
    }

    public OffsetDateTime withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public OffsetDateTime withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public OffsetDateTime withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    public OffsetDateTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public OffsetDateTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public OffsetDateTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public OffsetDateTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public OffsetDateTime truncatedTo(TemporalUnit unit) {
        return of(local.truncatedTo(unit), offset);
    }

    @Override
    public OffsetDateTime plus(long amount, TemporalUnit unit) {
        return of(local.plus(amount, unit), offset);
    }

    @Override
    public OffsetDateTime with(TemporalAdjuster adjuster) {
        return (OffsetDateTime) adjuster.adjustInto(this);
    }

    @Override
    public OffsetDateTime plus(TemporalAmount amount) {
        return (OffsetDateTime) amount.addTo(this);
    }

    @Override
    public OffsetDateTime minus(TemporalAmount amount) {
        return (OffsetDateTime) amount.subtractFrom(this);
    }

    @Override
    public OffsetDateTime minus(long amount, TemporalUnit unit) {
        return (OffsetDateTime) Temporals.minus(this, amount, unit);
    }

    public OffsetDateTime plusYears(long amount) {
        return plus(amount, YEARS);
    }

    public OffsetDateTime plusMonths(long amount) {
        return plus(amount, MONTHS);
    }

    public OffsetDateTime plusWeeks(long amount) {
        return plus(amount, WEEKS);
    }

    public OffsetDateTime plusDays(long amount) {
        return plus(amount, DAYS);
    }

    public OffsetDateTime plusHours(long amount) {
        return plus(amount, HOURS);
    }

    public OffsetDateTime plusMinutes(long amount) {
        return plus(amount, MINUTES);
    }

    public OffsetDateTime plusSeconds(long amount) {
        return plus(amount, SECONDS);
    }

    public OffsetDateTime plusNanos(long amount) {
        return plus(amount, NANOS);
    }

    public OffsetDateTime minusYears(long amount) {
        return minus(amount, YEARS);
    }

    public OffsetDateTime minusMonths(long amount) {
        return minus(amount, MONTHS);
    }

    public OffsetDateTime minusWeeks(long amount) {
        return minus(amount, WEEKS);
    }

    public OffsetDateTime minusDays(long amount) {
        return minus(amount, DAYS);
    }

    public OffsetDateTime minusHours(long amount) {
        return minus(amount, HOURS);
    }

    public OffsetDateTime minusMinutes(long amount) {
        return minus(amount, MINUTES);
    }

    public OffsetDateTime minusSeconds(long amount) {
        return minus(amount, SECONDS);
    }

    public OffsetDateTime minusNanos(long amount) {
        return minus(amount, NANOS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(local).with(offset);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return local.until(from(end).withOffsetSameInstant(offset).local, unit);
    }

    @Override
    public Moment toMoment() {
        return Temporals.moment(this);
    }

    public boolean isAfter(OffsetDateTime other) {
        return toInstant().isAfter(other.toInstant());
    }

    public boolean isBefore(OffsetDateTime other) {
        return toInstant().isBefore(other.toInstant());
    }

    public boolean isEqual(OffsetDateTime other) {
        return toInstant().equals(other.toInstant());
    }

    @Override
    public int compareTo(OffsetDateTime other) {
        return offset.equals(other.offset) || isEqual(other) ? local.compareTo(other.local)
            : toInstant().compareTo(other.toInstant());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OffsetDateTime that && local.equals(that.local) && offset.equals(that.offset);
    }

    @Override
    public int hashCode() {
        return local.hashCode() ^ offset.hashCode();
    }

    @Override
    public String toString() {
        return local.toString() + offset;
    }
}
