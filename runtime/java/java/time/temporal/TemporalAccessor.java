package java.time.temporal;

import tagfree.text.Temporals;

/** A date or time whose fields can be read. */
public interface TemporalAccessor {
    boolean isSupported(TemporalField field);

    long getLong(TemporalField field);

    default ValueRange range(TemporalField field) {
        return field instanceof ChronoField ? Temporals.supported(this, field).range()
            : field.rangeRefinedBy(this);
    }

    default int get(TemporalField field) {
        if (!range(field).isIntValue()) {
            throw new UnsupportedTemporalTypeException(
                "Invalid field '" + field + "' for get() method, use getLong() instead");
        }
        return range(field).checkValidIntValue(getLong(field), field);
    }

    default <R> R query(TemporalQuery<R> query) {
        return query.queryFrom(this);
    }
}
