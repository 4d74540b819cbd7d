package java.math;

import java.io.Serializable;
import java.util.Objects;

/** A precision and a rounding mode. */
@SuppressWarnings("serial")
public final class MathContext implements Serializable {
    public static final MathContext UNLIMITED = new MathContext(0);
    public static final MathContext DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
    public static final MathContext DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

    private static final String PRECISION = "precision=", MODE = " roundingMode=";

    final int precision;
    final RoundingMode mode;

    public MathContext(int precision) {
        this(precision, RoundingMode.HALF_UP);
    }

    public MathContext(int precision, RoundingMode mode) {
        this.precision = checked(precision);
        this.mode = Objects.requireNonNull(mode, "null RoundingMode");
    }

    public MathContext(String text) {
        int split = Objects.requireNonNull(text, "null String").indexOf(MODE);
        int digits;
        try {
            String numeral = text.startsWith(PRECISION) ? text.substring(PRECISION.length(), split) : "";
            digits = Integer.parseInt(numeral);
            mode = RoundingMode.valueOf(text.substring(split + MODE.length()));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("bad string format");
        }
        precision = checked(digits);
    }

    private static int checked(int precision) {
        if (precision < 0) {
            throw new IllegalArgumentException("Digits < 0");
        }
        return precision;
    }

    public int getPrecision() {
        return precision;
    }

    public RoundingMode getRoundingMode() {
        return mode;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MathContext that && precision == that.precision && mode == that.mode;
    }

    @Override
    public int hashCode() {
        return precision + mode.hashCode() * 59;
    }

    @Override
    public String toString() {
        return PRECISION + precision + MODE + mode;
    }
}
