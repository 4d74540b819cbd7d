package java.math;

import java.util.Objects;

/** A decimal number of any precision: an integer times ten to the negated scale. */
@SuppressWarnings("serial")
public class BigDecimal extends Number implements Comparable<BigDecimal> {
    public static final BigDecimal ZERO = new BigDecimal(0);
    public static final BigDecimal ONE = new BigDecimal(1);
    public static final BigDecimal TEN = new BigDecimal(10);

    public static final int ROUND_UP = 0, ROUND_DOWN = 1, ROUND_CEILING = 2, ROUND_FLOOR = 3,
        ROUND_HALF_UP = 4,
        ROUND_HALF_DOWN = 5, ROUND_HALF_EVEN = 6, ROUND_UNNECESSARY = 7;

    private static final int MAX_EXPONENT = 999_999_999;

    private final BigInteger unscaled;
    private final int scale;

    /** Zero until it has been asked for. */
    private int precision;

    public BigDecimal(BigInteger unscaled, int scale) {
        this.unscaled = Objects.requireNonNull(unscaled);
        this.scale = scale;
    }

    private BigDecimal(BigDecimal value) {
        this(value.unscaled, value.scale);
    }

    public BigDecimal(BigInteger unscaled, int scale, MathContext context) {
        this(new BigDecimal(unscaled, scale).round(context));
    }

    public BigDecimal(BigInteger value) {
        this(value, 0);
    }

    public BigDecimal(BigInteger value, MathContext context) {
        this(value, 0, context);
    }

    public BigDecimal(int value) {
        this(BigInteger.valueOf(value));
    }

    public BigDecimal(int value, MathContext context) {
        this(BigInteger.valueOf(value), context);
    }

    public BigDecimal(long value) {
        this(BigInteger.valueOf(value));
    }

    public BigDecimal(long value, MathContext context) {
        this(BigInteger.valueOf(value), context);
    }

    public BigDecimal(double value) {
        this(exactly(value));
    }

    public BigDecimal(double value, MathContext context) {
        this(exactly(value).round(context));
    }

    public BigDecimal(String text) {
        this(DecimalText.parse(text));
    }

    public BigDecimal(String text, MathContext context) {
        this(DecimalText.parse(text).round(context));
    }

    public BigDecimal(char[] text) {
        this(new String(text));
    }

    public BigDecimal(char[] text, MathContext context) {
        this(new String(text), context);
    }

    public BigDecimal(char[] text, int offset, int length) {
        this(text, offset, length, MathContext.UNLIMITED);
    }

    public BigDecimal(char[] text, int offset, int length, MathContext context) {
        this(part(text, offset, length), context);
    }

    private static String part(char[] text, int offset, int length) {
        if (offset < 0 || length < 0 || length > text.length - offset) {
            throw new NumberFormatException("Bad offset or length arguments for char[] input.");
        }
        return new String(text, offset, length);
    }

    private static BigDecimal exactly(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException("Infinite or NaN");
        }
        if (value == 0) {
            return ZERO;
        }
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        long significand = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(significand);
        BigInteger odd = BigInteger.valueOf(significand >> zeros);
        exponent += zeros;
        return exponent >= 0 ? new BigDecimal(odd.shiftLeft(exponent))
            : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
    }

    public static BigDecimal valueOf(long unscaled, int scale) {
        return scale == 0 ? valueOf(unscaled) : new BigDecimal(BigInteger.valueOf(unscaled), scale);
    }

    public static BigDecimal valueOf(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : value == 10 ? TEN : new BigDecimal(value);
    }

    public static BigDecimal valueOf(double value) {
        return new BigDecimal(Double.toString(value));
    }

    /** Zero takes the nearest scale that there is; any other value must fit. */
    private static BigDecimal of(BigInteger unscaled, long scale) {
        if (scale != (int) scale && unscaled.sign != 0) {
            throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
        }
        return new BigDecimal(unscaled,
            (int) Math.max(Math.min(scale, Integer.MAX_VALUE), Integer.MIN_VALUE));
    }

    /** The number of digits before the point; negative if zeros follow it. */
    private long order() {
        return (long) precision() - scale;
    }

    private BigInteger unscaledAt(long largerScale) {
        return Decimals.scaleUp(unscaled, largerScale - scale);
    }

    public BigDecimal add(BigDecimal other) {
        int common = Math.max(scale, other.scale);
        return new BigDecimal(unscaledAt(common).add(other.unscaledAt(common)), common);
    }

    public BigDecimal add(BigDecimal other, MathContext context) {
        if (context.precision == 0) {
            return add(other);
        }
        return negligibleBeside(other, context).add(other.negligibleBeside(this, context)).round(context);
    }

    /** Replaces an addend that is too small to do more than tip the rounding, lest it cost many digits. */
    private BigDecimal negligibleBeside(BigDecimal large, MathContext context) {
        long beyond = Math.max(large.scale, context.precision - large.order()) + 3;
        return large.signum() != 0 && order() < -beyond ? of(BigInteger.valueOf(signum()), beyond) : this;
    }

    public BigDecimal subtract(BigDecimal other) {
        return add(other.negate());
    }

    public BigDecimal subtract(BigDecimal other, MathContext context) {
        return add(other.negate(), context);
    }

    public BigDecimal multiply(BigDecimal other) {
        return of(unscaled.multiply(other.unscaled), (long) scale + other.scale);
    }

    public BigDecimal multiply(BigDecimal other, MathContext context) {
        return multiply(other).round(context);
    }

    public BigDecimal divide(BigDecimal divisor, int newScale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        if (divisor.signum() == 0) {
            long shift = (long) newScale + divisor.scale - scale;
            boolean small = Math.abs(shift) < 19 && Decimals.scaleUp(unscaled, shift).bitLength() < 64;
            throw new ArithmeticException(small ? "/ by zero" : "BigInteger divide by zero");
        }
        return quotient(divisor, newScale, mode);
    }

    private BigDecimal quotient(BigDecimal divisor, long newScale, RoundingMode mode) {
        long shift = newScale - scale + divisor.scale;
        BigInteger dividend = Decimals.scaleUp(unscaled, shift);
        // A divisor with two digits more than the dividend rounds like any larger one.
        long divisorShift = shift >= 0 ? 0 : Math.min(-shift, precision() + 2L);
        return of(Decimals.divide(dividend, Decimals.scaleUp(divisor.unscaled, divisorShift), mode),
            newScale);
    }

    public BigDecimal divide(BigDecimal divisor, int newScale, int mode) {
        return divide(divisor, newScale, legacyMode(mode));
    }

    public BigDecimal divide(BigDecimal divisor, RoundingMode mode) {
        return divide(divisor, scale, mode);
    }

    public BigDecimal divide(BigDecimal divisor, int mode) {
        return divide(divisor, scale, mode);
    }

    private static RoundingMode legacyMode(int mode) {
        if (mode < ROUND_UP || mode > ROUND_UNNECESSARY) {
            throw new IllegalArgumentException("Invalid rounding mode");
        }
        return RoundingMode.valueOf(mode);
    }

    private long preferredScale(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException(signum() == 0 ? "Division undefined" : "Division by zero");
        }
        return (long) scale - divisor.scale;
    }

    public BigDecimal divide(BigDecimal divisor) {
        long preferred = preferredScale(divisor);
        // A quotient that ends has one more place for each factor 2 or 5 of the divisor, at most.
        int places = divisor.unscaled.bitLength();
        BigInteger[] division = Decimals.scaleUp(unscaled, places).divideAndRemainder(divisor.unscaled);
        if (division[1].sign != 0) {
            throw new ArithmeticException(
                "Non-terminating decimal expansion; no exact representable decimal result.");
        }
        return of(division[0], preferred + places).stripTo(preferred);
    }

    public BigDecimal divide(BigDecimal divisor, MathContext context) {
        if (context.precision == 0) {
            return divide(divisor);
        }
        long preferred = preferredScale(divisor);
        if (signum() == 0) {
            return of(unscaled, preferred);
        }
        int excess = precision() - divisor.precision();
        boolean leadsHigher = Natural.compare(Decimals.scaleUp(unscaled, -excess).magnitude,
            Decimals.scaleUp(divisor.unscaled, excess).magnitude) >= 0;
        long newScale = preferred + context.precision - excess - (leadsHigher ? 1 : 0);
        BigDecimal rounded = quotient(divisor, newScale, context.mode).round(context);
        boolean exact = !rounded.unscaled.testBit(0) && rounded.multiply(divisor).compareTo(this) == 0;
        return exact ? rounded.stripTo(preferred) : rounded;
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor) {
        return divideToIntegralValue(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal divideToIntegralValue(BigDecimal divisor, MathContext context) {
        long preferred = preferredScale(divisor);
        BigDecimal whole = quotient(divisor, 0, RoundingMode.DOWN);
        if (context.precision > 0 && whole.stripTrailingZeros().precision() > context.precision) {
            throw new ArithmeticException("Division impossible");
        }
        long newScale = context.precision == 0 || whole.signum() == 0 ? preferred
            : Math.min(preferred, context.precision - whole.precision());
        return newScale > 0 ? of(whole.unscaledAt(newScale), newScale) : whole.stripTo(newScale);
    }

    public BigDecimal remainder(BigDecimal divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigDecimal remainder(BigDecimal divisor, MathContext context) {
        return divideAndRemainder(divisor, context)[1];
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor) {
        return divideAndRemainder(divisor, MathContext.UNLIMITED);
    }

    public BigDecimal[] divideAndRemainder(BigDecimal divisor, MathContext context) {
        BigDecimal whole = divideToIntegralValue(divisor, context);
        return new BigDecimal[] {whole, subtract(whole.multiply(divisor))};
    }

    public BigDecimal sqrt(MathContext context) {
        if (signum() < 0) {
            throw new ArithmeticException("Attempted square root of negative BigDecimal");
        }
        int preferred = scale / 2;
        long rootScale = Math.max(preferred + 1L, context.precision + 2 - order() / 2);
        BigInteger[] root = unscaledAt(2 * rootScale).sqrtAndRemainder();
        boolean exact = root[1].sign == 0;
        // A further digit stands for the remainder, so that the result is rounded once and correctly.
        BigDecimal marked = of(root[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(root[1].sign)),
            rootScale + 1);
        if (context.precision == 0 && !exact || context.mode == RoundingMode.UNNECESSARY
            && context.precision > 0
            && marked.stripTrailingZeros().precision() > context.precision) {
            throw new ArithmeticException("Computed square root not exact.");
        }
        return marked.round(context).stripTo(preferred);
    }

    public BigDecimal pow(int exponent) {
        if (exponent < 0 || exponent > MAX_EXPONENT) {
            throw new ArithmeticException("Invalid operation");
        }
        return of(unscaled.pow(exponent), (long) scale * exponent);
    }

    /** ANSI X3.274's method, whose intermediate roundings are part of the specification. */
    public BigDecimal pow(int exponent, MathContext context) {
        if (context.precision == 0 || exponent == 0) {
            return pow(exponent);
        }
        int count = Math.abs(exponent);
        int digits = Integer.toString(count).length();
        if (count < 0 || count > MAX_EXPONENT || digits > context.precision) {
            throw new ArithmeticException("Invalid operation");
        }
        MathContext working = new MathContext(context.precision + digits + 1, context.mode);
        BigDecimal power = ONE;
        for (int bit = Integer.highestOneBit(count); bit != 0; bit >>= 1) {
            power = power.multiply(power, working);
            if ((count & bit) != 0) {
                power = power.multiply(this, working);
            }
        }
        return (exponent < 0 ? ONE.divide(power, working) : power).round(context);
    }

    public BigDecimal abs() {
        return signum() < 0 ? negate() : this;
    }

    public BigDecimal abs(MathContext context) {
        return abs().round(context);
    }

    public BigDecimal negate() {
        return new BigDecimal(unscaled.negate(), scale);
    }

    public BigDecimal negate(MathContext context) {
        return negate().round(context);
    }

    public BigDecimal plus() {
        return this;
    }

    public BigDecimal plus(MathContext context) {
        return round(context);
    }

    public int signum() {
        return unscaled.sign;
    }

    public int scale() {
        return scale;
    }

    public int precision() {
        if (precision == 0) {
            precision = Decimals.digitCount(unscaled);
        }
        return precision;
    }

    public BigInteger unscaledValue() {
        return unscaled;
    }

    public BigDecimal round(MathContext context) {
        BigDecimal value = this;
        // Rounding 999 up gives one digit too many, which a second pass drops.
        while (context.precision > 0 && value.precision() > context.precision) {
            value = value.quotient(ONE, context.precision - value.order(), context.mode);
        }
        return value;
    }

    public BigDecimal setScale(int newScale, RoundingMode mode) {
        Objects.requireNonNull(mode);
        return newScale >= scale ? new BigDecimal(unscaledAt(newScale), newScale)
            : quotient(ONE, newScale, mode);
    }

    public BigDecimal setScale(int newScale, int mode) {
        return setScale(newScale, legacyMode(mode));
    }

    public BigDecimal setScale(int newScale) {
        return setScale(newScale, RoundingMode.UNNECESSARY);
    }

    public BigDecimal movePointLeft(int places) {
        return movePoint(places);
    }

    public BigDecimal movePointRight(int places) {
        return movePoint(-(long) places);
    }

    private BigDecimal movePoint(long left) {
        BigDecimal moved = of(unscaled, scale + left);
        return moved.scale < 0 && left != 0 ? moved.setScale(0) : moved;
    }

    public BigDecimal scaleByPowerOfTen(int exponent) {
        return of(unscaled, (long) scale - exponent);
    }

    public BigDecimal stripTrailingZeros() {
        return signum() == 0 ? ZERO : stripTo(Long.MIN_VALUE / 2);
    }

    /** Drops trailing zeros while the scale is above a floor, in strides that halve. Zero takes the floor. */
    private BigDecimal stripTo(long floor) {
        if (signum() == 0) {
            return of(unscaled, floor);
        }
        BigInteger digits = unscaled;
        int most = (int) Math.max(Math.min(scale - floor, digits.getLowestSetBit()), 0);
        int dropped = 0;
        for (int stride = Integer.highestOneBit(most); stride > 0; stride >>= 1) {
            if (dropped + stride <= most) {
                BigInteger[] division = digits.divideAndRemainder(Decimals.tenTo(stride));
                if (division[1].sign == 0) {
                    digits = division[0];
                    dropped += stride;
                }
            }
        }
        return of(digits, (long) scale - dropped);
    }

    public BigDecimal ulp() {
        return new BigDecimal(BigInteger.ONE, scale);
    }

    @Override
    public int compareTo(BigDecimal other) {
        if (scale == other.scale || signum() != other.signum() || signum() == 0) {
            return unscaled.compareTo(other.unscaled);
        }
        if (order() != other.order()) {
            return signum() * Long.compare(order(), other.order());
        }
        return unscaledAt(other.scale).compareTo(other.unscaledAt(scale));
    }

    public BigDecimal min(BigDecimal other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public BigDecimal max(BigDecimal other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigDecimal that && scale == that.scale && unscaled.equals(that.unscaled);
    }

    @Override
    public int hashCode() {
        return 31 * unscaled.hashCode() + scale;
    }

    @Override
    public String toString() {
        return DecimalText.scientific(unscaled, scale, false);
    }

    public String toEngineeringString() {
        return DecimalText.scientific(unscaled, scale, true);
    }

    public String toPlainString() {
        return DecimalText.plain(unscaled, scale);
    }

    public BigInteger toBigInteger() {
        return setScale(0, RoundingMode.DOWN).unscaled;
    }

    public BigInteger toBigIntegerExact() {
        return setScale(0).unscaled;
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return scale <= -Long.SIZE ? 0 : toBigInteger().longValue();
    }

    @Override
    public float floatValue() {
        return Float.parseFloat(toString());
    }

    @Override
    public double doubleValue() {
        return scale == 0 ? unscaled.doubleValue() : Double.parseDouble(toString());
    }

    public long longValueExact() {
        return exact(Long.SIZE);
    }

    public int intValueExact() {
        return (int) exact(Integer.SIZE);
    }

    public short shortValueExact() {
        return (short) exact(Short.SIZE);
    }

    public byte byteValueExact() {
        return (byte) exact(Byte.SIZE);
    }

    private long exact(int bits) {
        BigInteger whole = signum() != 0 && order() > 19 ? null : toBigIntegerExact();
        if (whole == null || whole.bitLength() >= bits) {
            throw new ArithmeticException("Overflow");
        }
        return whole.longValue();
    }
}
