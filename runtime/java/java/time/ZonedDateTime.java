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
import java.time.chrono.ChronoZonedDateTime;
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
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Objects;
import tagfree.text.Moment;
import tagfree.text.Temporals;
import tagfree.text.Zoned;

/** A date and time in a zone. */
@SuppressWarnings({"serial", "exports"})
public final class ZonedDateTime implements Temporal, ChronoZonedDateTime<LocalDate>, Serializable,
    Moment.Source, Zoned {
    private final LocalDateTime local;
    private final ZoneOffset offset;
    private final ZoneId zone;

    private ZonedDateTime(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        this.local = local;
        this.offset = offset;
        this.zone = zone;
    }

    public static ZonedDateTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static ZonedDateTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static ZonedDateTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static ZonedDateTime of(LocalDateTime local, ZoneId zone) {
        return ofLocal(local, zone, null);
    }

    public static ZonedDateTime of(LocalDate date, LocalTime time, ZoneId zone) {
        return of(date.atTime(time), zone);
    }

    public static ZonedDateTime of(int year, int month, int day, int hour, int minute, int second, int nano,
            ZoneId zone) {
        return of(LocalDateTime.of(year, month, day, hour, minute, second, nano), zone);
    }

    public static ZonedDateTime ofLocal(LocalDateTime local, ZoneId zone, ZoneOffset preferred) {
        Objects.requireNonNull(local, "localDateTime");
        ZoneRules rules = Objects.requireNonNull(zone, "zone").getRules();
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change != null && change.isGap()) {
            return ofInstant(local, change.getOffsetBefore(), zone);
        }
        boolean kept = change != null && change.isValidOffset(preferred);
        return new ZonedDateTime(local, kept ? preferred : rules.getOffset(local), zone);
    }

    public static ZonedDateTime ofInstant(Instant instant, ZoneId zone) {
        ZoneOffset offset = Objects.requireNonNull(zone, "zone").offsetAt(instant);
        return new ZonedDateTime(LocalDateTime.ofInstant(instant, offset), offset, zone);
    }

    public static ZonedDateTime ofInstant(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        return ofInstant(local.toInstant(offset), zone);
    }

    public static ZonedDateTime ofStrict(LocalDateTime local, ZoneOffset offset, ZoneId zone) {
        if (zone.getRules().isValidOffset(local, Objects.requireNonNull(offset, "offset"))) {
            return new ZonedDateTime(local, offset, zone);
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new DateTimeException("LocalDateTime '" + local + "' does not exist in zone '" + zone
                + "' due to a gap in the local time-line, typically caused by daylight savings");
        }
        throw new DateTimeException(
            "ZoneOffset '" + offset + "' is not valid for '" + local + "' in zone '" + zone + "'");
    }

    private ZonedDateTime withLocal(LocalDateTime other) {
        return ofLocal(other, zone, offset);
    }

    /** Changes the offset only where the local time has two. */
    private ZonedDateTime withOffset(ZoneOffset other) {
        return zone.getRules().isValidOffset(local, other) ? new ZonedDateTime(local, other, zone) : this;
    }

    public static ZonedDateTime from(TemporalAccessor value) {
        return Temporals.obtain("ZonedDateTime", value,
            () -> ofInstant(Instant.from(value), ZoneId.from(value)));
    }

    public static ZonedDateTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
    }

    public static ZonedDateTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, ZonedDateTime::from);
    }

    @Override
    public ZoneOffset getOffset() {
        return offset;
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public LocalDateTime toLocalDateTime() {
        return local;
    }

    @Override
    public LocalDate toLocalDate() {
        return local.toLocalDate();
    }

    public OffsetDateTime toOffsetDateTime() {
        return local.atOffset(getOffset());
    }

    public ZonedDateTime withZoneSameLocal(ZoneId other) {
        return ofLocal(local, other, offset);
    }

    public ZonedDateTime withZoneSameInstant(ZoneId other) {
        return ofInstant(toInstant(), other);
    }

    public ZonedDateTime withFixedOffsetZone() {
        return of(local, getOffset());
    }

    public ZonedDateTime withEarlierOffsetAtOverlap() {
        return of(local, zone);
    }

    public ZonedDateTime withLaterOffsetAtOverlap() {
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        return change == null ? this : withOffset(change.getOffsetAfter());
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
        return toOffsetDateTime().isSupported(field);
    }

    @Override
    public ValueRange range(TemporalField field) {
        return toOffsetDateTime().range(field);
    }

    @Override
    public long getLong(TemporalField field) {
        return toOffsetDateTime().getLong(field);
    }

    @Override
    public ZonedDateTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField)) {
            return field.adjustInto(this, value);
        }
        OffsetDateTime changed = toOffsetDateTime().with(field, value);
        return field == ChronoField.INSTANT_SECONDS ? changed.atZoneSameInstant(zone)
            : field == ChronoField.OFFSET_SECONDS ? withOffset(changed.getOffset())
            : withLocal(changed.toLocalDateTime());
    }

    public ZonedDateTime withYear(int value) {
        return with(YEAR, value);
    }

    public ZonedDateTime withMonth(int value) {
        return with(MONTH_OF_YEAR, value);
    }

    public ZonedDateTime withDayOfMonth(int value) {
        return with(DAY_OF_MONTH, value);
    }

    public ZonedDateTime withDayOfYear(int value) {
        return with(DAY_OF_YEAR, value);
    }

    public ZonedDateTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public ZonedDateTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public ZonedDateTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public ZonedDateTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public ZonedDateTime truncatedTo(TemporalUnit unit) {
        return withLocal(local.truncatedTo(unit));
    }

    @Override
    public ZonedDateTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        LocalDateTime sum = local.plus(amount, unit);
        return unit.isDateBased() ? withLocal(sum) : ofInstant(sum, offset, zone);
    }

    @Override
    public ZonedDateTime with(TemporalAdjuster adjuster) {
        return (ZonedDateTime) adjuster.adjustInto(this);
    }

    @Override
    public ZonedDateTime plus(TemporalAmount amount) {
        // A period is added in one step, so that a gap on the way does not move the time of day.
        return amount instanceof Period ? withLocal(local.plus(amount)) : (ZonedDateTime) amount.addTo(this);
    }

    @Override
    public ZonedDateTime minus(TemporalAmount amount) {
        return amount instanceof Period ? withLocal(local.minus(amount))
            : (ZonedDateTime) amount.subtractFrom(this);
    }

    @Override
    public ZonedDateTime minus(long amount, TemporalUnit unit) {
        return (ZonedDateTime) Temporals.minus(this, amount, unit);
    }

    public ZonedDateTime plusYears(long amount) {
        return plus(amount, YEARS);
    }

    public ZonedDateTime plusMonths(long amount) {
        return plus(amount, MONTHS);
    }

    public ZonedDateTime plusWeeks(long amount) {
        return plus(amount, WEEKS);
    }

    public ZonedDateTime plusDays(long amount) {
        return plus(amount, DAYS);
    }

    public ZonedDateTime plusHours(long amount) {
        return plus(amount, HOURS);
    }

    public ZonedDateTime plusMinutes(long amount) {
        return plus(amount, MINUTES);
    }

    public ZonedDateTime plusSeconds(long amount) {
        return plus(amount, SECONDS);
    }

    public ZonedDateTime plusNanos(long amount) {
        return plus(amount, NANOS);
    }

    public ZonedDateTime minusYears(long amount) {
        return minus(amount, YEARS);
    }

    public ZonedDateTime minusMonths(long amount) {
        return minus(amount, MONTHS);
    }

    public ZonedDateTime minusWeeks(long amount) {
        return minus(amount, WEEKS);
    }

    public ZonedDateTime minusDays(long amount) {
        return minus(amount, DAYS);
    }

    public ZonedDateTime minusHours(long amount) {
        return minus(amount, HOURS);
    }

    public ZonedDateTime minusMinutes(long amount) {
        return minus(amount, MINUTES);
    }

    public ZonedDateTime minusSeconds(long amount) {
        return minus(amount, SECONDS);
    }

    public ZonedDateTime minusNanos(long amount) {
        return minus(amount, NANOS);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        ZonedDateTime other = from(end).withZoneSameInstant(zone);
        return unit.isDateBased() ? local.until(other.local, unit) : toOffsetDateTime().until(other, unit);
    }

    @Override
    public Moment toMoment() {
        Moment moment = Temporals.moment(this);
        moment.zone = zone.shortNameAt(toInstant());
        return moment;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZonedDateTime that && local.equals(that.local) && offset.equals(that.offset)
            && zone.equals(that.zone);
    }

    @Override
    public int hashCode() {
        return toOffsetDateTime().hashCode() ^ Integer.rotateLeft(zone.hashCode(), 3);
    }

    @Override
    public String toString() {
        return toOffsetDateTime() + (zone instanceof ZoneOffset ? "" : "[" + zone + "]");
    }
}
