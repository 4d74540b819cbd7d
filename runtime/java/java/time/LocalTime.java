package java.time;

import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_DAY;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;

import java.io.Serializable;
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
import tagfree.text.Civil;
import tagfree.text.Moment;
import tagfree.text.Temporals;

/** A time of day. */
@SuppressWarnings({"serial", "exports"})
public final class LocalTime implements Temporal, TemporalAdjuster, Comparable<LocalTime>, Serializable,
    Moment.Source {
    private static final long DAY = Temporals.NANOS_PER_DAY, SECOND = Temporals.NANOS_PER_SECOND;

    public static final LocalTime MIDNIGHT = new LocalTime(0);
    public static final LocalTime NOON = new LocalTime(DAY / 2);
    public static final LocalTime MIN = MIDNIGHT;
    public static final LocalTime MAX = new LocalTime(DAY - 1);

    private final long nanoOfDay;

    private LocalTime(long nanoOfDay) {
        this.nanoOfDay = nanoOfDay;
    }

    public static LocalTime now() {
        return now(Clock.systemDefaultZone());
    }

    public static LocalTime now(ZoneId zone) {
        return now(Clock.system(zone));
    }

    public static LocalTime now(Clock clock) {
        return ofInstant(clock.instant(), clock.getZone());
    }

    public static LocalTime of(int hour, int minute) {
        return of(hour, minute, 0, 0);
    }

    public static LocalTime of(int hour, int minute, int second) {
        return of(hour, minute, second, 0);
    }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        long minutes = HOUR_OF_DAY.checkValidValue(hour) * 60 + MINUTE_OF_HOUR.checkValidValue(minute);
        long seconds = minutes * 60 + SECOND_OF_MINUTE.checkValidValue(second);
        return new LocalTime(seconds * SECOND + NANO_OF_SECOND.checkValidValue(nano));
    }

    public static LocalTime ofInstant(Instant instant, ZoneId zone) {
        return LocalDateTime.ofInstant(instant, zone).toLocalTime();
    }

    public static LocalTime ofSecondOfDay(long second) {
        return new LocalTime(SECOND_OF_DAY.checkValidValue(second) * SECOND);
    }

    public static LocalTime ofNanoOfDay(long nano) {
        return new LocalTime(NANO_OF_DAY.checkValidValue(nano));
    }

    public static LocalTime from(TemporalAccessor value) {
        return Temporals.obtain("LocalTime", value, () -> value.query(TemporalQueries.localTime()));
    }

    public static LocalTime parse(CharSequence text) {
        return parse(text, DateTimeFormatter.ISO_LOCAL_TIME);
    }

    public static LocalTime parse(CharSequence text, DateTimeFormatter formatter) {
        return formatter.parse(text, LocalTime::from);
    }

    public String format(DateTimeFormatter formatter) {
        return formatter.format(this);
    }

    public int getHour() {
        return toSecondOfDay() / 3600;
    }

    public int getMinute() {
        return toSecondOfDay() / 60 % 60;
    }

    public int getSecond() {
        return toSecondOfDay() % 60;
    }

    public int getNano() {
        return (int) (nanoOfDay % SECOND);
    }

    public int toSecondOfDay() {
        return (int) (nanoOfDay / SECOND);
    }

    public long toNanoOfDay() {
        return nanoOfDay;
    }

    public long toEpochSecond(LocalDate date, ZoneOffset offset) {
        return atDate(date).toEpochSecond(offset);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field.isTimeBased()
            : field != null && field.isSupportedBy(this);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() : unit != null && unit.isSupportedBy(this);
    }

    /** Every field counts its base unit within its range unit; clocks show the greatest value for zero. */
    @Override
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.getFrom(this);
        }
        ValueRange range = range(field);
        long value = nanoOfDay % field.getRangeUnit().getDuration().toNanos() / nanosIn(field.getBaseUnit());
        return value < range.getMinimum() ? range.getMaximum() : value;
    }

    @Override
    public LocalTime with(TemporalField field, long value) {
        if (!(field instanceof ChronoField known)) {
            return field.adjustInto(this, value);
        }
        known.checkValidValue(value);
        range(field);
        long unit = nanosIn(field.getBaseUnit());
        long within = field.getRangeUnit().getDuration().toNanos();
        // Setting a fraction of a second drops the finer ones.
        long finer = unit < SECOND ? 0 : nanoOfDay % unit;
        return new LocalTime(nanoOfDay - nanoOfDay % within + value * unit % within + finer);
    }

    private static long nanosIn(TemporalUnit unit) {
        if (!unit.isTimeBased()) {
            throw Temporals.unsupported(unit);
        }
        return unit.getDuration().toNanos();
    }

    public LocalTime withHour(int value) {
        return with(HOUR_OF_DAY, value);
    }

    public LocalTime withMinute(int value) {
        return with(MINUTE_OF_HOUR, value);
    }

    public LocalTime withSecond(int value) {
        return with(SECOND_OF_MINUTE, value);
    }

    public LocalTime withNano(int value) {
        return with(NANO_OF_SECOND, value);
    }

    public LocalTime truncatedTo(TemporalUnit unit) {
        return new LocalTime(nanoOfDay - nanoOfDay % Temporals.truncationNanos(unit));
    }

    @Override
    public LocalTime plus(long amount, TemporalUnit unit) {
        if (!(unit instanceof ChronoUnit)) {
            return unit.addTo(this, amount);
        }
        return new LocalTime(Math.floorMod(nanoOfDay + amount % (DAY / nanosIn(unit)) * nanosIn(unit), DAY));
    }

    @Override
    public LocalTime with(TemporalAdjuster adjuster) {
        return (LocalTime) adjuster.adjustInto(this);
    }

    @Override
    public LocalTime plus(TemporalAmount amount) {
        return (LocalTime) amount.addTo(this);
    }

    @Override
    public LocalTime minus(TemporalAmount amount) {
        return (LocalTime) amount.subtractFrom(this);
    }

    @Override
    public LocalTime minus(long amount, TemporalUnit unit) {
        return (LocalTime) Temporals.minus(this, amount, unit);
    }

    public LocalTime plusHours(long amount) {
        return plus(amount, HOURS);
    }

    public LocalTime plusMinutes(long amount) {
        return plus(amount, MINUTES);
    }

    public LocalTime plusSeconds(long amount) {
        return plus(amount, SECONDS);
    }

    public LocalTime plusNanos(long amount) {
        return plus(amount, NANOS);
    }

    public LocalTime minusHours(long amount) {
        return minus(amount, HOURS);
    }

    public LocalTime minusMinutes(long amount) {
        return minus(amount, MINUTES);
    }

    public LocalTime minusSeconds(long amount) {
        return minus(amount, SECONDS);
    }

    public LocalTime minusNanos(long amount) {
        return minus(amount, NANOS);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(NANO_OF_DAY, nanoOfDay);
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        return unit instanceof ChronoUnit ? (from(end).nanoOfDay - nanoOfDay) / nanosIn(unit)
            : unit.between(this, from(end));
    }

    public OffsetTime atOffset(ZoneOffset offset) {
        return OffsetTime.of(this, offset);
    }

    public LocalDateTime atDate(LocalDate date) {
        return LocalDateTime.of(date, this);
    }

    @Override
    public Moment toMoment() {
        return Temporals.moment(this);
    }

    public boolean isAfter(LocalTime other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(LocalTime other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(LocalTime other) {
        return Long.compare(nanoOfDay, other.nanoOfDay);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LocalTime that && nanoOfDay == that.nanoOfDay;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(nanoOfDay);
    }

    @Override
    public String toString() {
        StringBuilder out = Civil.pad(new StringBuilder(), getHour(), 2);
        Civil.pad(out.append(':'), getMinute(), 2);
        if (nanoOfDay % (60 * SECOND) != 0) {
            appendFraction(Civil.pad(out.append(':'), getSecond(), 2), getNano(), 1000);
        }
        return out.toString();
    }

    /** Appends a point and the nanoseconds, unless zero, dropping trailing zeros by factors of 10 or 1000. */
    static StringBuilder appendFraction(StringBuilder out, int nanos, int factor) {
        if (nanos == 0) {
            return out;
        }
        int marked = Temporals.NANOS_PER_SECOND + nanos;
        while (marked % factor == 0) {
            marked /= factor;
        }
        return out.append('.').append(Integer.toString(marked).substring(1));
    }
}
