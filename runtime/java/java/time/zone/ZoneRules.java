package java.time.zone;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;

/** How a zone's offset changes. */
@SuppressWarnings("serial")
public final class ZoneRules implements Serializable {
    /** No local time is further from UTC. */
    private static final int REACH = 18 * 3600;

    private final Timeline standard;
    private final Timeline actual;

    private ZoneRules(Timeline standard, Timeline actual) {
        this.standard = standard;
        this.actual = actual;
    }

    public static ZoneRules of(ZoneOffset offset) {
        Timeline fixed = new Timeline(Objects.requireNonNull(offset, "offset"), List.of(), List.of());
        return new ZoneRules(fixed, fixed);
    }

    public static ZoneRules of(ZoneOffset firstStandard, ZoneOffset first,
            List<ZoneOffsetTransition> standardChanges, List<ZoneOffsetTransition> changes,
            List<ZoneOffsetTransitionRule> yearly) {
        Objects.requireNonNull(firstStandard, "baseStandardOffset");
        Objects.requireNonNull(first, "baseWallOffset");
        return new ZoneRules(new Timeline(firstStandard, List.copyOf(standardChanges), List.of()),
            new Timeline(first, List.copyOf(changes), List.copyOf(yearly)));
    }

    public boolean isFixedOffset() {
        return standard.recorded().isEmpty() && standard.equals(actual);
    }

    public ZoneOffset getOffset(Instant instant) {
        return actual.offsetAt(instant.getEpochSecond());
    }

    public ZoneOffset getOffset(LocalDateTime local) {
        long second = local.toEpochSecond(ZoneOffset.UTC);
        ZoneOffsetTransition change = unfinishedAt(second);
        return change == null ? actual.offsetAt(second + REACH) : change.getOffsetBefore();
    }

    public ZoneOffsetTransition getTransition(LocalDateTime local) {
        long second = local.toEpochSecond(ZoneOffset.UTC);
        ZoneOffsetTransition change = unfinishedAt(second);
        return change != null && change.localStart() <= second ? change : null;
    }

    /** The first change whose gap or overlap has not ended at a local second, or null. */
    private ZoneOffsetTransition unfinishedAt(long localSecond) {
        ZoneOffsetTransition change = actual.firstAfter(localSecond - REACH);
        while (change != null && change.localEnd() <= localSecond) {
            change = actual.firstAfter(change.toEpochSecond());
        }
        return change;
    }

    public List<ZoneOffset> getValidOffsets(LocalDateTime local) {
        ZoneOffsetTransition change = getTransition(local);
        if (change == null) {
            return List.of(getOffset(local));
        }
        return change.isGap() ? List.of() : List.of(change.getOffsetBefore(), change.getOffsetAfter());
    }

    public boolean isValidOffset(LocalDateTime local, ZoneOffset offset) {
        return offset != null && getValidOffsets(local).contains(offset);
    }

    public ZoneOffset getStandardOffset(Instant instant) {
        return standard.offsetAt(instant.getEpochSecond());
    }

    public Duration getDaylightSavings(Instant instant) {
        int standardSeconds = getStandardOffset(instant).getTotalSeconds();
        return Duration.ofSeconds(getOffset(instant).getTotalSeconds() - standardSeconds);
    }

    public boolean isDaylightSavings(Instant instant) {
        return !getOffset(instant).equals(getStandardOffset(instant));
    }

    public ZoneOffsetTransition nextTransition(Instant instant) {
        return actual.firstAfter(instant.getEpochSecond());
    }

    public ZoneOffsetTransition previousTransition(Instant instant) {
        return actual.lastUpTo(instant.getEpochSecond() - (instant.getNano() == 0 ? 1 : 0));
    }

    public List<ZoneOffsetTransition> getTransitions() {
        return actual.recorded();
    }

    public List<ZoneOffsetTransitionRule> getTransitionRules() {
        return actual.yearly();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneRules that && standard.equals(that.standard)
            && actual.equals(that.actual);
    }

    @Override
    public int hashCode() {
        return actual.hashCode();
    }

    @Override
    public String toString() {
        return "ZoneRules[currentStandardOffset=" + standard.offsetAt(Long.MAX_VALUE) + "]";
    }
}
