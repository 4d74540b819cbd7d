package java.time.chrono;

import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import tagfree.text.Temporals;

/** A stretch of time within which a calendar counts years. */
public interface Era extends TemporalAccessor, TemporalAdjuster {
    int getValue();

    @Override
    default boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == ChronoField.ERA
            : field != null && field.isSupportedBy(this);
    }

    @Override
    default long getLong(TemporalField field) {
        return Temporals.supported(this, field) == ChronoField.ERA ? getValue() : field.getFrom(this);
    }

    @Override
    default Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.ERA, getValue());
    }
}
