package java.time.temporal;

import java.io.Serializable;
import java.time.DateTimeException;
import java.util.Objects;

/** The values that a field can have. Either end may vary. */
@SuppressWarnings("serial")
public final class ValueRange implements Serializable {
    private final long min;
    private final long largestMin;
    private final long smallestMax;
    private final long max;

    private ValueRange(long min, long largestMin, long smallestMax, long max) {
        if (min > largestMin || smallestMax > max || largestMin > max || min > smallestMax) {
            throw new IllegalArgumentException("Minimum value must be less than maximum value");
        }
        this.min = min;
        this.largestMin = largestMin;
        this.smallestMax = smallestMax;
        this.max = max;
    }

    public static ValueRange of(long min, long max) {
        return of(min, max, max);
    }

    public static ValueRange of(long min, long smallestMax, long max) {
        return of(min, min, smallestMax, max);
    }

    public static ValueRange of(long min, long largestMin, long smallestMax, long max) {
        return new ValueRange(min, largestMin, smallestMax, max);
    }

    public boolean isFixed() {
        return min == largestMin && smallestMax == max;
    }

    public long getMinimum() {
        return min;
    }

    public long getLargestMinimum() {
        return largestMin;
    }

    public long getSmallestMaximum() {
        return smallestMax;
    }

    public long getMaximum() {
        return max;
    }

    public boolean isIntValue() {
        return min == (int) min && max == (int) max;
    }

    public boolean isValidValue(long value) {
        return min <= value && value <= max;
    }

    public boolean isValidIntValue(long value) {
        return isIntValue() && isValidValue(value);
    }

    public long checkValidValue(long value, TemporalField field) {
        return checked(isValidValue(value), value, field);
    }

    public int checkValidIntValue(long value, TemporalField field) {
        return (int) checked(isValidIntValue(value), value, field);
    }

    private long checked(boolean valid, long value, TemporalField field) {
        if (!valid) {
            throw new DateTimeException(
                "Invalid value" + (field == null ? "" : " for " + field) + " (valid values " + this + "): "
                + value);
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValueRange && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return Objects.hash(min, largestMin, smallestMax, max);
    }

    @Override
    public String toString() {
        return min + (largestMin == min ? "" : "/" + largestMin) + " - " + smallestMax
            + (smallestMax == max ? "" : "/" + max);
    }
}
