package java.util.concurrent;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import tagfree.vm.Clock;

/** Units of time. Conversions saturate. */
public enum TimeUnit {
    NANOSECONDS(1),
    MICROSECONDS(1_000),
    MILLISECONDS(1_000_000),
    SECONDS(1_000_000_000),
    MINUTES(60 * 1_000_000_000L),
    HOURS(3_600 * 1_000_000_000L),
    DAYS(86_400 * 1_000_000_000L);

    private final long nanos;

    TimeUnit(long nanos) {
        this.nanos = nanos;
    }

    public long convert(long amount, TimeUnit from) {
        if (from.nanos <= nanos) {
            return amount / (nanos / from.nanos);
        }
        long factor = from.nanos / nanos;
        long most = Long.MAX_VALUE / factor;
        return amount > most ? Long.MAX_VALUE : amount < -most ? Long.MIN_VALUE : amount * factor;
    }

    public long convert(Duration duration) {
        // With both parts of one sign, each rounds towards zero as their sum does.
        boolean borrows = duration.getSeconds() < 0 && duration.getNano() > 0;
        long whole = convert(duration.getSeconds() + (borrows ? 1 : 0), SECONDS);
        long part = convert(duration.getNano() - (borrows ? SECONDS.nanos : 0), NANOSECONDS);
        long sum = whole + part;
        return part > 0 && sum < whole ? Long.MAX_VALUE : part < 0 && sum > whole ? Long.MIN_VALUE : sum;
    }

    public long toNanos(long amount) {
        return NANOSECONDS.convert(amount, this);
    }

    public long toMicros(long amount) {
        return MICROSECONDS.convert(amount, this);
    }

    public long toMillis(long amount) {
        return MILLISECONDS.convert(amount, this);
    }

    public long toSeconds(long amount) {
        return SECONDS.convert(amount, this);
    }

    public long toMinutes(long amount) {
        return MINUTES.convert(amount, this);
    }

    public long toHours(long amount) {
        return HOURS.convert(amount, this);
    }

    public long toDays(long amount) {
        return DAYS.convert(amount, this);
    }

    public void timedWait(Object monitor, long timeout) throws InterruptedException {
        if (timeout > 0) {
            monitor.wait(toMillis(timeout), oddNanos(timeout));
        }
    }

    public void timedJoin(Thread thread, long timeout) throws InterruptedException {
        if (timeout > 0) {
            thread.join(toMillis(timeout), oddNanos(timeout));
        }
    }

    public void sleep(long timeout) throws InterruptedException {
        if (timeout > 0) {
            Thread.sleep(toMillis(timeout), oddNanos(timeout));
        }
    }

    private int oddNanos(long amount) {
        return (int) (toNanos(amount) % MILLISECONDS.nanos);
    }

    /** The reading of the clock when this much time has passed. */
    long deadline(long timeout) {
        return Clock.after(toNanos(timeout));
    }

    public ChronoUnit toChronoUnit() {
        ChronoUnit[] units = {
            ChronoUnit.NANOS, ChronoUnit.MICROS, ChronoUnit.MILLIS, ChronoUnit.SECONDS, ChronoUnit.MINUTES,
            ChronoUnit.HOURS, ChronoUnit.DAYS,
        };
        return units[ordinal()];
    }

    public static TimeUnit of(ChronoUnit unit) {
        Objects.requireNonNull(unit, "chronoUnit");
        for (TimeUnit candidate : values()) {
            if (candidate.toChronoUnit() == unit) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("No TimeUnit equivalent for " + unit);
    }
}
