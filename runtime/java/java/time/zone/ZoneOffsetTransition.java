package java.time.zone;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;

/** A change of the clocks, which skips some local times or repeats them. */
@SuppressWarnings("serial")
public final class ZoneOffsetTransition implements Comparable<ZoneOffsetTransition>, Serializable {
    private final long epochSecond;
    private final ZoneOffset before;
    private final ZoneOffset after;

    ZoneOffsetTransition(long epochSecond, ZoneOffset before, ZoneOffset after) {
        this.epochSecond = epochSecond;
        this.before = before;
        this.after = after;
    }

    public static ZoneOffsetTransition of(LocalDateTime local, ZoneOffset before, ZoneOffset after) {
        if (before.equals(Objects.requireNonNull(after, "offsetAfter"))) {
            throw new IllegalArgumentException("Offsets must not be equal");
        }
        if (local.getNano() != 0) {
            throw new IllegalArgumentException("Nano-of-second must be zero");
        }
        return new ZoneOffsetTransition(local.toEpochSecond(before), before, after);
    }

    public Instant getInstant() {
        return Instant.ofEpochSecond(epochSecond);
    }

    public long toEpochSecond() {
        return epochSecond;
    }

    public LocalDateTime getDateTimeBefore() {
        return LocalDateTime.ofEpochSecond(epochSecond, 0, before);
    }

    public LocalDateTime getDateTimeAfter() {
        return LocalDateTime.ofEpochSecond(epochSecond, 0, after);
    }

    public ZoneOffset getOffsetBefore() {
        return before;
    }

    public ZoneOffset getOffsetAfter() {
        return after;
    }

    public Duration getDuration() {
        return Duration.ofSeconds(after.getTotalSeconds() - before.getTotalSeconds());
    }

    public boolean isGap() {
        return after.getTotalSeconds() > before.getTotalSeconds();
    }

    public boolean isOverlap() {
        return !isGap();
    }

    public boolean isValidOffset(ZoneOffset offset) {
        return isOverlap() && (before.equals(offset) || after.equals(offset));
    }

    /** The first local second that is skipped or repeated. */
    long localStart() {
        return epochSecond + (isGap() ? before : after).getTotalSeconds();
    }

    /** The first local second after those. */
    long localEnd() {
        return epochSecond + (isGap() ? after : before).getTotalSeconds();
    }

    @Override
    public int compareTo(ZoneOffsetTransition other) {
        return Long.compare(epochSecond, other.epochSecond);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffsetTransition that && epochSecond == that.epochSecond
            && before.equals(that.before) && after.equals(that.after);
    }

    @Override
    public int hashCode() {
        return Objects.hash(epochSecond, before, after);
    }

    @Override
    public String toString() {
        return "Transition[" + (isGap() ? "Gap" : "Overlap") + " at " + getDateTimeBefore() + before + " to "
            + after + "]";
    }
}
