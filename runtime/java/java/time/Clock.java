package java.time;

import java.util.Objects;
import java.util.function.Supplier;

/** A source of the current instant, with a zone. */
public abstract class Clock implements InstantSource {
    /** Every standard clock. In its description, a percent sign stands for the zone. */
    static final class Derived extends Clock {
        private final String description;
        private final Supplier<Instant> source;
        private final ZoneId zone;

        Derived(String description, Supplier<Instant> source, ZoneId zone) {
            this.description = description;
            this.source = source;
            this.zone = Objects.requireNonNull(zone, "zone");
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId other) {
            return new Derived(description, source, other);
        }

        @Override
        public Instant instant() {
            return source.get();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Derived that && description.equals(that.description)
                && zone.equals(that.zone);
        }

        @Override
        public int hashCode() {
            return toString().hashCode();
        }

        @Override
        public String toString() {
            return description.replace("%", zone.getId());
        }
    }

    protected Clock() {}

    public static Clock systemUTC() {
        return system(ZoneOffset.UTC);
    }

    public static Clock systemDefaultZone() {
        return system(ZoneId.systemDefault());
    }

    public static Clock system(ZoneId zone) {
        return new Derived("SystemClock[%]", Instant::now, zone);
    }

    public static Clock fixed(Instant instant, ZoneId zone) {
        return new Derived("FixedClock[" + instant + ",%]", () -> instant, zone);
    }

    public static Clock offset(Clock base, Duration shift) {
        return new Derived("OffsetClock[" + base + "," + shift + "]", () -> base.instant().plus(shift),
            base.getZone());
    }

    public static Clock tickMillis(ZoneId zone) {
        return tick(system(zone), Duration.ofMillis(1));
    }

    public static Clock tickSeconds(ZoneId zone) {
        return tick(system(zone), Duration.ofSeconds(1));
    }

    public static Clock tickMinutes(ZoneId zone) {
        return tick(system(zone), Duration.ofMinutes(1));
    }

    public static Clock tick(Clock base, Duration tick) {
        if (tick.isNegative()) {
            throw new IllegalArgumentException("Tick duration must not be negative");
        }
        return tick.isZero() ? base : new Derived("TickClock[" + base + "," + tick + "]", () -> {
            long ticks = Duration.between(Instant.EPOCH, base.instant()).dividedBy(tick);
            return Instant.EPOCH.plus(tick.multipliedBy(ticks));
        }, base.getZone());
    }

    public abstract ZoneId getZone();

    @Override
    public abstract Clock withZone(ZoneId zone);

    @Override
    public abstract Instant instant();
}
