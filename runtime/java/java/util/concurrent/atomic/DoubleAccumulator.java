package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;

/** A double that many threads combine values into. */
public class DoubleAccumulator extends Number implements Serializable {
    private static final long serialVersionUID = 1;

    private final LongAccumulator bits;

    public DoubleAccumulator(DoubleBinaryOperator function, double identity) {
        LongBinaryOperator onBits = (left, right) -> Double.doubleToRawLongBits(
            function.applyAsDouble(Double.longBitsToDouble(left), Double.longBitsToDouble(right)));
        bits = new LongAccumulator(onBits, Double.doubleToRawLongBits(identity));
    }

    public void accumulate(double operand) {
        bits.accumulate(Double.doubleToRawLongBits(operand));
    }

    public double get() {
        return Double.longBitsToDouble(bits.get());
    }

    public void reset() {
        bits.reset();
    }

    public double getThenReset() {
        return Double.longBitsToDouble(bits.getThenReset());
    }

    @Override
    public int intValue() {
        return (int) get();
    }

    @Override
    public long longValue() {
        return (long) get();
    }

    @Override
    public float floatValue() {
        return (float) get();
    }

    @Override
    public double doubleValue() {
        return get();
    }

    @Override
    public String toString() {
        return Double.toString(get());
    }
}
