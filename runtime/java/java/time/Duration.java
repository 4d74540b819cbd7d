package java.time;

import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.NANOS;
import static java.time.temporal.ChronoUnit.SECONDS;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import tagfree.text.Temporals;

/** An amount of seconds and nanoseconds. It uses no units or big numbers for what timeouts need. */
@SuppressWarnings("serial")
public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    private static final int BILLION = Temporals.NANOS_PER_SECOND;

    private final long seconds;

    /** Never negative. */
    private final int nanos;

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long amount) {
        return ofSeconds(Math.multiplyExact(amount, Temporals.SECONDS_PER_DAY));
    }

    public static Duration ofHours(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 3600));
    }

    public static Duration ofMinutes(long amount) {
        return ofSeconds(Math.multiplyExact(amount, 60));
    }

    public static Duration ofSeconds(long seconds) {
        return ofSeconds(seconds, 0);
    }

    public static Duration ofSeconds(long seconds, long nanos) {
        long whole = Math.addExact(seconds, Math.floorDiv(nanos, BILLION));
        int rest = Math.floorMod(nanos, BILLION);
        return whole == 0 && rest == 0 ? ZERO : new Duration(whole, rest);
    }

    public static Duration ofMillis(long millis) {
        return ofSeconds(millis / 1000, millis % 1000 * 1_000_000);
    }

    public static Duration ofNanos(long nanos) {
        return ofSeconds(0, nanos);
    }

    public static Duration of(long amount, TemporalUnit unit) {
        if (unit.isDurationEstimated() && unit != DAYS) {
            throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        }
        return unit.getDuration().multipliedBy(amount);
    }

    public static Duration from(TemporalAmount amount) {
        Duration sum = ZERO;
        for (TemporalUnit unit : amount.getUnits()) {
            sum = sum.plus(amount.get(unit), unit);
        }
        return sum;
    }

    public static Duration between(Temporal start, Temporal end) {
        long whole = start.until(end, SECONDS);
        return ofSeconds(whole, start.plus(whole, SECONDS).until(end, NANOS));
    }

    public static Duration parse(CharSequence text) {
        AmountParser parser = new AmountParser(text, "Duration");
        try {
            Duration sum = ofDays(parser.part('D'));
            if (parser.startOfTime()) {
                sum = sum.plusHours(parser.part('H')).plusMinutes(parser.part('M'));
                sum = sum.plus(ofSeconds(parser.part('S'), parser.nanos));
            }
            return parser.finish() ? sum.negated() : sum;
        } catch (ArithmeticException e) {
            throw parser.failure(": overflow");
        }
    }

    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(SECONDS, NANOS);
    }

    @Override
    public long get(TemporalUnit unit) {
        if (unit != SECONDS && unit != NANOS) {
            throw Temporals.unsupported(unit);
        }
        return unit == SECONDS ? seconds : nanos;
    }

    public boolean isZero() {
        return seconds == 0 && nanos == 0;
    }

    public boolean isNegative() {
        return seconds < 0;
    }

    public long getSeconds() {
        return seconds;
    }

    public int getNano() {
        return nanos;
    }

    public Duration withSeconds(long value) {
        return ofSeconds(value, nanos);
    }

    public Duration withNanos(int value) {
        return ofSeconds(seconds, NANO_OF_SECOND.checkValidValue(value));
    }

    public Duration plus(Duration other) {
        return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos);
    }

    public Duration plus(long amount, TemporalUnit unit) {
        return plus(of(amount, unit));
    }

    public Duration plusDays(long amount) {
        return plus(ofDays(amount));
    }

    public Duration plusHours(long amount) {
        return plus(ofHours(amount));
    }

    public Duration plusMinutes(long amount) {
        return plus(ofMinutes(amount));
    }

    public Duration plusSeconds(long amount) {
        return plus(ofSeconds(amount));
    }

    public Duration plusMillis(long amount) {
        return plus(ofMillis(amount));
    }

    public Duration plusNanos(long amount) {
        return plus(ofNanos(amount));
    }

    public Duration minus(Duration other) {
        return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos);
    }

    public Duration minus(long amount, TemporalUnit unit) {
        return minus(of(amount, unit));
    }

    public Duration minusDays(long amount) {
        return minus(ofDays(amount));
    }

    public Duration minusHours(long amount) {
        return minus(ofHours(amount));
    }

    public Duration minusMinutes(long amount) {
        return minus(ofMinutes(amount));
    }

    public Duration minusSeconds(long amount) {
        return minus(ofSeconds(amount));
    }

    public Duration minusMillis(long amount) {
        return minus(ofMillis(amount));
    }

    public Duration minusNanos(long amount) {
        return minus(ofNanos(amount));
    }

    public Duration multipliedBy(long factor) {
        // With both parts of one sign, no partial product is larger than the whole.
        long part = signedNanos();
        long whole = Math.addExact(Math.multiplyExact(signedSeconds(), factor), part * (factor / BILLION));
        return ofSeconds(whole, part * (factor % BILLION));
    }

    public Duration dividedBy(long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("Cannot divide by zero");
        }
        BigInteger quotient = totalNanos().divide(BigInteger.valueOf(divisor));
        BigInteger[] parts = quotient.divideAndRemainder(BigInteger.valueOf(BILLION));
        return ofSeconds(parts[0].longValueExact(), parts[1].longValue());
    }

    public long dividedBy(Duration divisor) {
        return totalNanos().divide(divisor.totalNanos()).longValueExact();
    }

    private BigInteger totalNanos() {
        return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(BILLION))
            .add(BigInteger.valueOf(nanos));
    }

    /** The seconds, rounded towards zero. */
    private long signedSeconds() {
        return seconds < 0 && nanos > 0 ? seconds + 1 : seconds;
    }

    private int signedNanos() {
        return seconds < 0 && nanos > 0 ? nanos - BILLION : nanos;
    }

    /** How many whole units of at most a day there are. */
    long count(ChronoUnit unit) {
        Duration length = unit.getDuration();
        if (length.seconds > 0) {
            return signedSeconds() / length.seconds;
        }
        return Math.addExact(Math.multiplyExact(signedSeconds(), BILLION / length.nanos),
            signedNanos() / length.nanos);
    }

    public Duration negated() {
        return multipliedBy(-1);
    }

    public Duration abs() {
        return isNegative() ? negated() : this;
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        return temporal.plus(seconds, SECONDS).plus(nanos, NANOS);
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return temporal.minus(seconds, SECONDS).minus(nanos, NANOS);
    }

    public long toDays() {
        return seconds / Temporals.SECONDS_PER_DAY;
    }

    public long toHours() {
        return seconds / 3600;
    }

    public long toMinutes() {
        return seconds / 60;
    }

    public long toSeconds() {
        return seconds;
    }

    public long toMillis() {
        return Math.addExact(Math.multiplyExact(signedSeconds(), 1000), signedNanos() / 1_000_000);
    }

    public long toNanos() {
        return Math.addExact(Math.multiplyExact(signedSeconds(), BILLION), signedNanos());
    }

    public long toDaysPart() {
        return toDays();
    }

    public int toHoursPart() {
        return (int) (toHours() % 24);
    }

    public int toMinutesPart() {
        return (int) (toMinutes() % 60);
    }

    public int toSecondsPart() {
        return (int) (seconds % 60);
    }

    public int toMillisPart() {
        return nanos / 1_000_000;
    }

    public int toNanosPart() {
        return nanos;
    }

    public Duration truncatedTo(TemporalUnit unit) {
        long ofDay = signedSeconds() % Temporals.SECONDS_PER_DAY * BILLION + signedNanos();
        return minusNanos(ofDay % Temporals.truncationNanos(unit));
    }

    @Override
    public int compareTo(Duration other) {
        return seconds != other.seconds ? Long.compare(seconds, other.seconds) : nanos - other.nanos;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Duration that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(seconds) + 51 * nanos;
    }

    @Override
    public String toString() {
        long whole = signedSeconds();
        StringBuilder out = new StringBuilder("PT");
        out.append(whole / 3600 == 0 ? "" : whole / 3600 + "H").append(whole / 60 % 60 == 0 ? ""
            : whole / 60 % 60 + "M");
        if (whole % 60 != 0 || nanos != 0 || whole == 0) {
            out.append(seconds < 0 ? "-" : "").append(Math.abs(whole % 60));
            LocalTime.appendFraction(out, Math.abs(signedNanos()), 10).append('S');
        }
        return out.toString();
    }
}
