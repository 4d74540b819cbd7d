package java.time.zone;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;

/** The rules of a zone whose offset never changes. */
@SuppressWarnings("serial")
public final class ZoneRules implements Serializable {
    private final ZoneOffset offset;

    private ZoneRules(ZoneOffset offset) {
        this.offset = Objects.requireNonNull(offset, "offset");
    }

    public static ZoneRules of(ZoneOffset offset) {
        return new ZoneRules(offset);
    }

    public boolean isFixedOffset() {
        return true;
    }

    public ZoneOffset getOffset(Instant instant) {
        return offset;
    }

    public ZoneOffset getOffset(LocalDateTime local) {
        return offset;
    }

    public ZoneOffset getStandardOffset(Instant instant) {
        return offset;
    }

    public List<ZoneOffset> getValidOffsets(LocalDateTime local) {
        return List.of(offset);
    }

    public boolean isValidOffset(LocalDateTime local, ZoneOffset candidate) {
        return offset.equals(candidate);
    }

    public Duration getDaylightSavings(Instant instant) {
        return Duration.ZERO;
    }

    public boolean isDaylightSavings(Instant instant) {
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneRules that && offset.equals(that.offset);
    }

    @Override
    public int hashCode() {
        return offset.hashCode();
    }

    @Override
    public String toString() {
        return "ZoneRules[currentStandardOffset=" + offset + "]";
    }
}
