package tagfree.vm;

/**
 * The time that programs see: the machine's ticks as nanoseconds, plus the time in which all threads slept.
 */
public final class Clock {
    /** The deadline of a wait that has none. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final long NANOS_PER_MILLI = 1_000_000;

    private static volatile long skipped;

    private Clock() {}

    public static long now() {
        return Host.clock() + skipped;
    }

    /** The deadline after a time, which may be negative. */
    public static long after(long nanos) {
        long now = now();
        return nanos >= NEVER - now ? NEVER : now + Math.max(nanos, -NEVER / 2);
    }

    /** The deadline after a time as {@link Thread#sleep} takes it. */
    public static long after(long millis, int nanos) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        if (nanos < 0 || nanos >= NANOS_PER_MILLI) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        return millis >= NEVER / NANOS_PER_MILLI ? NEVER : after(millis * NANOS_PER_MILLI + nanos);
    }

    /** The deadline at a reading of {@link System#currentTimeMillis}. */
    public static long at(long epochMillis) {
        long current = System.currentTimeMillis();
        return epochMillis <= current ? now() : after(epochMillis - current, 0);
    }

    /** Only for when no thread is running. */
    static void skipTo(long deadline) {
        skipped += Math.max(deadline - now(), 0);
    }
}
