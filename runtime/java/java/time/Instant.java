package java.time;

import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MILLIS;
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
import java.time.temporal.TemporalUnit;
import tagfree.text.Civil;
import tagfree.text.Temporals;

/** A point on the time line, held as its distance from the epoch. */
@SuppressWarnings("serial")
public final class Instant implements Temporal, TemporalAdjuster, Comparable<Instant>, Serializable {
    private static final long MIN_SECOND = -31_557_014_167_219_200L, MAX_SECOND = 31_556_889_864_403_199L;

    public static final Instant EPOCH = ofEpochSecond(0);
    public static final Instant MIN = ofEpochSecond(MIN_SECOND);
    public static final Instant MAX = ofEpochSecond(MAX_SECOND, 999_999_999);

    private final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        if (sinceEpoch.getSeconds() < MIN_SECOND || sinceEpoch.getSeconds() > MAX_SECOND) {
            throw new DateTimeException("Instant exceeds minimum or maximum instant");
        }
        this.sinceEpoch = sinceEpoch;
    }

    public static Instant now() {
        return ofEpochMilli(System.currentTimeMillis());
    }

    public static Instant now(Clock clock) {
        return clock.instant();
    }

    public static Instant ofEpochSecond(long seconds) {
        return ofEpochSecond(seconds, 0);
    }

    public static Instant ofEpochSecond(long seconds, long nanos) {
        return new Instant(Duration.ofSeconds(seconds, nanos));
    }

    public static Instant ofEpochMilli(long millis) {
        return new Instant(Duration.ofMillis(millis));
    }

    public static Instant from(TemporalAccessor value) {
        return Temporals.obtain("Instant", value,
            () -> ofEpochSecond(value.getLong(INSTANT_SECONDS), value.get(NANO_OF_SECOND)));
    }

    public static Instant parse(CharSequence text) {
        return DateTimeFormatter.ISO_INSTANT.parse(text, Instant::from);
    }

    public long getEpochSecond() {
        return sinceEpoch.getSeconds();
    }

    public int getNano() {
        return sinceEpoch.getNano();
    }

    public long toEpochMilli() {
        return Math.addExact(Math.multiplyExact(getEpochSecond(), 1000), getNano() / 1_000_000);
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == INSTANT_SECONDS || field.getRangeUnit() == SECONDS
            : field != null && field.isSupportedBy(this);
    }

    @Override
    public boolean isSupported(TemporalUnit unit) {
        return unit instanceof ChronoUnit ? unit.isTimeBased() || unit == DAYS
            : unit != null && unit.isSupportedBy(this);
    }

    @Override
    public long getLong(TemporalField field) {
        if (!(field instanceof ChronoField)) {
            return field.getFrom(this);
        }
        range(field);
        return field == INSTANT_SECONDS ? getEpochSecond()
            : getNano() / field.getBaseUnit().getDuration().getNano();
    }

    @Override
    public Instant with(TemporalField field, long value) {
        if (!(field instanceof ChronoField)) {
            return field.adjustInto(this, value);
        }
        range(field).checkValidValue(value, field);
        return field == INSTANT_SECONDS ? ofEpochSecond(value, getNano())
            : ofEpochSecond(getEpochSecond(), value * field.getBaseUnit().getDuration().getNano());
    }

    public Instant truncatedTo(TemporalUnit unit) {
        long ofDay = getEpochSecond() % Temporals.SECONDS_PER_DAY * Temporals.NANOS_PER_SECOND + getNano();
        return minusNanos(Math.floorMod(ofDay, Temporals.truncationNanos(unit)));
    }

    @Override
    public Instant plus(long amount, TemporalUnit unit) {
        return unit instanceof ChronoUnit known ? new Instant(sinceEpoch.plus(amount, supported(known)))
            : unit.addTo(this, amount);
    }

    private ChronoUnit supported(ChronoUnit unit) {
        return (ChronoUnit) Temporals.supported(this, unit);
    }

    @Override
    public Instant with(TemporalAdjuster adjuster) {
        return (Instant) adjuster.adjustInto(this);
    }

    @Override
    public Instant plus(TemporalAmount amount) {
        return (Instant) amount.addTo(this);
    }

    @Override
    public Instant minus(TemporalAmount amount) {
        return (Instant) amount.subtractFrom(this);
    }

    @Override
    public Instant minus(long amount, TemporalUnit unit) {
        return (Instant) Temporals.minus(this, amount, unit);
    }

    public Instant plusSeconds(long amount) {
        return new Instant(sinceEpoch.plusSeconds(amount));
    }

    public Instant minusSeconds(long amount) {
        return new Instant(sinceEpoch.minusSeconds(amount));
    }

    public Instant plusMillis(long amount) {
        return new Instant(sinceEpoch.plusMillis(amount));
    }

    public Instant minusMillis(long amount) {
        return new Instant(sinceEpoch.minusMillis(amount));
    }

    public Instant plusNanos(long amount) {
        return new Instant(sinceEpoch.plusNanos(amount));
    }

    public Instant minusNanos(long amount) {
        return new Instant(sinceEpoch.minusNanos(amount));
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(INSTANT_SECONDS, getEpochSecond()).with(NANO_OF_SECOND, getNano());
    }

    @Override
    public long until(Temporal end, TemporalUnit unit) {
        if (unit == MILLIS) {
            return Math.subtractExact(from(end).toEpochMilli(), toEpochMilli());
        }
        return unit instanceof ChronoUnit known
            ? from(end).sinceEpoch.minus(sinceEpoch).count(supported(known))
            : unit.between(this, from(end));
    }

    public OffsetDateTime atOffset(ZoneOffset offset) {
        return OffsetDateTime.ofInstant(this, offset);
    }

    public ZonedDateTime atZone(ZoneId zone) {
        return ZonedDateTime.ofInstant(this, zone);
    }

    public boolean isAfter(Instant other) {
        return compareTo(other) > 0;
    }

    public boolean isBefore(Instant other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Instant other) {
        return sinceEpoch.compareTo(other.sinceEpoch);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instant that && sinceEpoch.equals(that.sinceEpoch);
    }

    @Override
    public int hashCode() {
        return sinceEpoch.hashCode();
    }

    @Override
    public String toString() {
        StringBuilder out =
            LocalDate.text(new Civil(Math.floorDiv(getEpochSecond(), Temporals.SECONDS_PER_DAY), false));
        int second = Math.floorMod(getEpochSecond(), Temporals.SECONDS_PER_DAY);
        Civil.pad(out.append('T'), second / 3600, 2);
        Civil.pad(out.append(':'), second / 60 % 60, 2);
        Civil.pad(out.append(':'), second % 60, 2);
        return LocalTime.appendFraction(out, getNano(), 1000).append('Z').toString();
    }
}
