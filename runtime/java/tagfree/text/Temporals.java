package tagfree.text;

import java.time.DateTimeException;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.function.Supplier;

/** What the classes of java.time share. */
public final class Temporals {
    public static final int NANOS_PER_SECOND = 1_000_000_000, SECONDS_PER_DAY = 86_400;
    public static final long NANOS_PER_DAY = (long) NANOS_PER_SECOND * SECONDS_PER_DAY;

    private Temporals() {}

    public static UnsupportedTemporalTypeException unsupported(TemporalField field) {
        return new UnsupportedTemporalTypeException("Unsupported field: " + field);
    }

    public static UnsupportedTemporalTypeException unsupported(TemporalUnit unit) {
        return new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
    }

    public static TemporalField supported(TemporalAccessor value, TemporalField field) {
        if (!value.isSupported(field)) {
            throw unsupported(field);
        }
        return field;
    }

    public static TemporalUnit supported(Temporal value, TemporalUnit unit) {
        if (!value.isSupported(unit)) {
            throw unsupported(unit);
        }
        return unit;
    }

    /** The result of converting a value to a type; a null result or a failure becomes one clear error. */
    public static <T> T obtain(String type, TemporalAccessor from, Supplier<T> conversion) {
        DateTimeException cause = null;
        try {
            T result = conversion.get();
            if (result != null) {
                return result;
            }
        } catch (DateTimeException e) {
            cause = e;
        }
        throw new DateTimeException("Unable to obtain " + type + " from TemporalAccessor: " + from
            + " of type " + from.getClass().getName(), cause);
    }

    /** The length of a unit by which a time of day can be truncated. */
    public static long truncationNanos(TemporalUnit unit) {
        if (unit.getDuration().getSeconds() > SECONDS_PER_DAY) {
            throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        }
        long nanos = unit.getDuration().toNanos();
        if (NANOS_PER_DAY % nanos != 0) {
            throw new UnsupportedTemporalTypeException(
                "Unit must divide into a standard day without remainder");
        }
        return nanos;
    }

    /** The months in a unit from months to millennia. */
    public static int monthsIn(TemporalUnit unit) {
        if (unit instanceof ChronoUnit known && known.compareTo(ChronoUnit.MONTHS) >= 0
            && known.compareTo(ChronoUnit.MILLENNIA) <= 0) {
            return (int) (unit.getDuration().getSeconds() / ChronoUnit.MONTHS.getDuration().getSeconds());
        }
        throw unsupported(unit);
    }

    /** Subtracts by adding, in two steps if the amount has no negation. */
    public static Temporal minus(Temporal from, long amount, TemporalUnit unit) {
        return amount == Long.MIN_VALUE ? from.plus(Long.MAX_VALUE, unit).plus(1, unit)
            : from.plus(-amount, unit);
    }

    /** A year with at least four digits. */
    public static StringBuilder year(int year) {
        return Civil.pad(new StringBuilder(year < 0 ? "-" : ""), Math.abs(year), 4);
    }

    public static Moment moment(TemporalAccessor value) {
        Moment moment = new Moment();
        moment.epochDay = orAbsent(value, ChronoField.EPOCH_DAY);
        moment.nanoOfDay = orAbsent(value, ChronoField.NANO_OF_DAY);
        moment.epochSecond = orAbsent(value, ChronoField.INSTANT_SECONDS);
        if (value.isSupported(ChronoField.OFFSET_SECONDS)) {
            moment.offsetSeconds = value.get(ChronoField.OFFSET_SECONDS);
            moment.zone = value.query(TemporalQueries.zone()).getId();
        }
        return moment;
    }

    private static long orAbsent(TemporalAccessor value, ChronoField field) {
        return value.isSupported(field) ? value.getLong(field) : Moment.ABSENT;
    }
}
