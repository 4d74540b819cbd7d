package java.time.temporal;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import tagfree.text.Zoned;

/** The standard questions. Each finds its answer from the outside, so no class need single it out. */
public final class TemporalQueries {
    private static final TemporalQuery<ZoneId> ZONE_ID = value -> value instanceof Zoned zoned
        ? zoned.getZone() : null;

    private TemporalQueries() {}

    public static TemporalQuery<ZoneId> zoneId() {
        return ZONE_ID;
    }

    public static TemporalQuery<ZoneId> zone() {
        return value -> value.query(ZONE_ID) != null ? value.query(ZONE_ID) : value.query(offset());
    }

    public static TemporalQuery<ZoneOffset> offset() {
        return value -> value.isSupported(OFFSET_SECONDS)
            ? ZoneOffset.ofTotalSeconds(value.get(OFFSET_SECONDS))
            : null;
    }

    public static TemporalQuery<LocalDate> localDate() {
        return value -> value.isSupported(EPOCH_DAY) ? LocalDate.ofEpochDay(value.getLong(EPOCH_DAY)) : null;
    }

    public static TemporalQuery<LocalTime> localTime() {
        return value -> value.isSupported(NANO_OF_DAY) ? LocalTime.ofNanoOfDay(value.getLong(NANO_OF_DAY))
            : null;
    }

    public static TemporalQuery<Chronology> chronology() {
        return value -> value.isSupported(YEAR) || value.isSupported(MONTH_OF_YEAR)
            ? IsoChronology.INSTANCE : null;
    }

    public static TemporalQuery<TemporalUnit> precision() {
        return value -> {
            for (ChronoUnit unit : ChronoUnit.values()) {
                if (value instanceof Temporal temporal && temporal.isSupported(unit)) {
                    return unit;
                }
            }
            return value instanceof Month ? MONTHS : value instanceof DayOfWeek ? DAYS : null;
        };
    }
}
