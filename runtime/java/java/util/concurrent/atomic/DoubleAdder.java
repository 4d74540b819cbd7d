package java.util.concurrent.atomic;

import java.io.Serializable;

/** A floating-point sum that many threads add to. */
public class DoubleAdder extends Number implements Serializable {
    private static final long serialVersionUID = 1;

    private final DoubleAccumulator total = new DoubleAccumulator(Double::sum, 0);

    public DoubleAdder() {}

    public void add(double addend) {
        total.accumulate(addend);
    }

    public double sum() {
        return total.get();
    }

    public void reset() {
        total.reset();
    }

    public double sumThenReset() {
        return total.getThenReset();
    }

    @Override
    public int intValue() {
        return (int) sum();
    }

    @Override
    public long longValue() {
        return (long) sum();
    }

    @Override
    public float floatValue() {
        return (float) sum();
    }

    @Override
    public double doubleValue() {
        return sum();
    }

    @Override
    public String toString() {
        return Double.toString(sum());
    }
}
