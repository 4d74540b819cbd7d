package java.time.temporal;

import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;

import java.time.LocalDate;
import java.util.function.Function;
import tagfree.text.Temporals;

/** A field that is worked out from a date, and changed by adding its base unit. */
class DerivedField implements TemporalField {
    private final String title;
    private final TemporalUnit base;
    private final TemporalUnit within;
    private final ValueRange range;
    private final Function<LocalDate, Long> reader;

    DerivedField(String title, TemporalUnit base, TemporalUnit within, ValueRange range,
            Function<LocalDate, Long> reader) {
        this.title = title;
        this.base = base;
        this.within = within;
        this.range = range;
        this.reader = reader;
    }

    @Override
    public TemporalUnit getBaseUnit() {
        return base;
    }

    @Override
    public TemporalUnit getRangeUnit() {
        return within;
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public boolean isDateBased() {
        return true;
    }

    @Override
    public boolean isTimeBased() {
        return false;
    }

    @Override
    public boolean isSupportedBy(TemporalAccessor temporal) {
        return temporal.isSupported(this == IsoFields.QUARTER_OF_YEAR ? MONTH_OF_YEAR : EPOCH_DAY);
    }

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor temporal) {
        if (range.isFixed()) {
            return range;
        }
        // The field counts up until its period ends, so its range is that of the run around the date.
        LocalDate first = dateOf(temporal);
        LocalDate last = first;
        while (getFrom(first.minusDays(1)) <= getFrom(first)) {
            first = first.minusDays(1);
        }
        while (getFrom(last.plusDays(1)) >= getFrom(last)) {
            last = last.plusDays(1);
        }
        return ValueRange.of(getFrom(first), getFrom(last));
    }

    private LocalDate dateOf(TemporalAccessor temporal) {
        if (!isSupportedBy(temporal)) {
            throw Temporals.unsupported(title.endsWith("]") ? DAY_OF_WEEK : this);
        }
        return temporal.isSupported(EPOCH_DAY) ? LocalDate.from(temporal)
            : LocalDate.EPOCH.withMonth(temporal.get(MONTH_OF_YEAR));
    }

    @Override
    public long getFrom(TemporalAccessor temporal) {
        return reader.apply(dateOf(temporal));
    }

    @Override
    public <R extends Temporal> R adjustInto(R temporal, long value) {
        return base.addTo(temporal, range.checkValidValue(value, this) - getFrom(temporal));
    }

    @Override
    public String toString() {
        return title;
    }
}
