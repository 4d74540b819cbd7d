package java.util;

import java.util.function.DoubleConsumer;

/** The count, sum and extremes of some doubles. The sum is Kahan's compensated one. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private long count;
    private double sum;
    /** By how much rounding has made the sum too large. */
    private double excess;
    /** Compensation turns an infinite sum into NaN, and this one then has the answer. */
    private double plainSum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public DoubleSummaryStatistics() {
    }

    public DoubleSummaryStatistics(long count, double min, double max, double sum) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative count value");
        }
        if (count > 0) {
            if (min > max) {
                throw new IllegalArgumentException("Minimum greater than maximum");
            }
            if (Double.isNaN(min) != Double.isNaN(max) || Double.isNaN(min) != Double.isNaN(sum)) {
                throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
            }
            include(count, min, max, sum);
            add(sum);
        }
    }

    private void include(long number, double least, double greatest, double total) {
        count += number;
        plainSum += total;
        min = Math.min(min, least);
        max = Math.max(max, greatest);
    }

    private void add(double value) {
        double corrected = value - excess;
        double total = sum + corrected;
        excess = (total - sum) - corrected;
        sum = total;
    }

    @Override
    public void accept(double value) {
        include(1, value, value, value);
        add(value);
    }

    public void combine(DoubleSummaryStatistics other) {
        double otherExcess = other.excess;
        include(other.count, other.min, other.max, other.plainSum);
        add(other.sum);
        add(-otherExcess);
    }

    public final long getCount() {
        return count;
    }

    public final double getSum() {
        double total = sum - excess;
        return Double.isNaN(total) && Double.isInfinite(plainSum) ? plainSum : total;
    }

    public final double getMin() {
        return min;
    }

    public final double getMax() {
        return max;
    }

    public final double getAverage() {
        return count == 0 ? 0 : getSum() / count;
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "{count=" + count
                + String.format(", sum=%f, min=%f, average=%f, max=%f}", getSum(), min, getAverage(), max);
    }
}
