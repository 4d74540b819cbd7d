package java.time;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.util.Objects;
import tagfree.text.Moment;
import tagfree.text.Temporals;

/** A time of day with an offset from UTC. */
@SuppressWarnings({"serial", "exports"})
public final class OffsetTime implements Temporal, TemporalAdjuster, Comparable<OffsetTime>, Serializable,
    Moment.Source {
    public static final OffsetTime MIN = of(LocalTime.MIN, ZoneOffset.MAX);
    public static final OffsetTime MAX = of(LocalTime.MAX, ZoneOffset.MIN);

    private final LocalTime local;
    private final ZoneOffset offset;

    private OffsetTime(LocalTime local, ZoneOffset offset) {
        this.local = Objects.requireNonNull(local, "time");
        this.offset = Objects.requireNonNull(offset, "offset");
    }

    /** Times are compared as if they were on one day, and any will do. */
    private OffsetDateTime onEpochDay() {
        return atDate(LocalDate.EPOCH);
    }

    public static OffsetTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static OffsetTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static OffsetTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static OffsetTime of(LocalTime local, ZoneOffset offset) {
        return new OffsetTime(local, offset);
    }

    public static OffsetTime of(int hour, int minute, int second, int nano, ZoneOffset offset) {
        return of(LocalTime.of(hour, minute, second, nano), offset);
    }

    public static OffsetTime ofInstant(Instant instant, ZoneId zone) {
        return OffsetDateTime.ofInstant(instant, zone).toOffsetTime();
    }

    public static OffsetTime from(TemporalAccessor value) {
        return Temporals.obtain("OffsetTime", value, () -> of(LocalTime.from(value), ZoneOffset.from(value)));
    }

    public static OffsetTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_OFFSET_TIME);
    }

    public static OffsetTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, OffsetTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public ZoneOffset getOffset() {
        return offset;
    }

    public LocalTime toLocalTime() {
        return local;
    }

    public OffsetDateTime atDate(LocalDate date) {
        return date.atTime(this);
    }

    public long toEpochSecond(LocalDate date) {
        return atDate(date).toEpochSecond();
    }

    public OffsetTime withOffsetSameLocal(ZoneOffset other) {
        return of(local, other);
    }

    public OffsetTime withOffsetSameInstant(ZoneOffset other) {
        return onEpochDay().withOffsetSameInstant(other).toOffsetTime();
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
        return field == OFFSET_SECONDS || local.isSupported(field);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return local.isSupported(unit);
    }

    @Override
    public long getLong(TemporalField field) {
        return field == OFFSET_SECONDS ? offset.getTotalSeconds() : local.getLong(field);
    }

    @Override
    public OffsetTime with(TemporalField field, long value) {
        return field == OFFSET_SECONDS ? onEpochDay().with(field, value).toOffsetTime()
            : of(local.with(field, value), offset);
    }

    @Override
    public OffsetTime with(TemporalAdjuster adjuster) {
        return (OffsetTime) adjuster.adjustInto(this);
    }

    public OffsetTime withHour(int value) {
        return of(local.withHour(value), offset);
    }

    public OffsetTime withMinute(int value) {
        return of(local.withMinute(value), offset);
    }

    public OffsetTime withSecond(int value) {
        return of(local.withSecond(value), offset);
    }

    public OffsetTime withNano(int value) {
        return of(local.withNano(value), offset);
    }

    public OffsetTime truncatedTo(TemporalUnit unit) {
        return of(local.truncatedTo(unit), offset);
    }

    @Override
    public OffsetTime plus(long amount, TemporalUnit unit) {
        return of(local.plus(amount, unit), offset);
    }

    @Override
    public OffsetTime plus(TemporalAmount amount) {
        return of(local.plus(amount), offset);
    }

    public OffsetTime plusHours(long amount) {
        return of(local.plusHours(amount), offset);
    }

    public OffsetTime plusMinutes(long amount) {
        return of(local.plusMinutes(amount), offset);
    }

    public OffsetTime plusSeconds(long amount) {
        return of(local.plusSeconds(amount), offset);
    }

    public OffsetTime plusNanos(long amount) {
        return of(local.plusNanos(amount), offset);
    }

    @Override
    public OffsetTime minus(long amount, TemporalUnit unit) {
        return of(local.minus(amount, unit), offset);
    }

    @Override
    public OffsetTime minus(TemporalAmount amount) {
        return of(local.minus(amount), offset);
    }

    public OffsetTime minusHours(long amount) {
        return of(local.minusHours(amount), offset);
    }

    public OffsetTime minusMinutes(long amount) {
        return of(local.minusMinutes(amount), offset);
    }

    public OffsetTime minusSeconds(long amount) {
        return of(local.minusSeconds(amount), offset);
    }

    public OffsetTime minusNanos(long amount) {
        return of(local.minusNanos(amount), offset);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(local).with(offset);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return onEpochDay().until(from(end).onEpochDay(), Temporals.supported(this, unit));
    }

    @Override
    public Moment toMoment() {
        return Temporals.moment(this);
    }

    public boolean isAfter(OffsetTime other) {
        return onEpochDay().isAfter(other.onEpochDay());
    }

    public boolean isBefore(OffsetTime other) {
        return onEpochDay().isBefore(other.onEpochDay());
    }

    public boolean isEqual(OffsetTime other) {
        return onEpochDay().isEqual(other.onEpochDay());
    }

    @Override
    public int compareTo(OffsetTime other) {
        return onEpochDay().compareTo(other.onEpochDay());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OffsetTime that && local.equals(that.local) && offset.equals(that.offset);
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
