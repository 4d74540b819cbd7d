package java.util.stream;

import java.util.OptionalDouble;

/** The mean of some integers. The summary statistics would do, but their toString links the formatter. */
final class Mean {
    private long count;
    private long sum;

    void add(long value) {
        count++;
        sum += value;
    }

    void include(Mean other) {
        count += other.count;
        sum += other.sum;
    }

    OptionalDouble value() {
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) sum / count);
    }
}
