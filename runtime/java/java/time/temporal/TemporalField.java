package java.time.temporal;

import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Map;

/** A field of a date or time. */
public interface TemporalField {
    TemporalUnit getBaseUnit();

    TemporalUnit getRangeUnit();

    ValueRange range();

    boolean isDateBased();

    boolean isTimeBased();

    boolean isSupportedBy(TemporalAccessor temporal);

    ValueRange rangeRefinedBy(TemporalAccessor temporal);

    long getFrom(TemporalAccessor temporal);

    <R extends Temporal> R adjustInto(R temporal, long value);

    default String getDisplayName(Locale locale) {
        return toString();
    }

    default TemporalAccessor resolve(Map<TemporalField, Long> values, TemporalAccessor partial,
            ResolverStyle style) {
        return null;
    }
}
