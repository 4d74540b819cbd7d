package java.math;

import tagfree.text.Rounding;

/** Powers of ten and rounded division: what BigDecimal does to its unscaled values. */
final class Decimals {
    private static final BigInteger[] POWERS = new BigInteger[400];

    /** The last power beyond the table. Work at a high precision asks for its neighbours again and again. */
    private static Power recent = new Power(0, BigInteger.ONE);

    private static final class Power {
        final int exponent;
        final BigInteger value;

        Power(int exponent, BigInteger value) {
            this.exponent = exponent;
            this.value = value;
        }
    }

    private Decimals() {}

    static BigInteger tenTo(long exponent) {
        Natural.checkedBits(exponent * 3);
        int n = (int) exponent;
        if (n < POWERS.length) {
            if (POWERS[n] == null) {
                POWERS[n] = BigInteger.TEN.pow(n);
            }
            return POWERS[n];
        }
        Power near = recent;
        int distance = n - near.exponent;
        BigInteger value = Math.abs(distance) >= POWERS.length ? BigInteger.TEN.pow(n)
            : distance >= 0 ? scaleUp(near.value, distance) : near.value.divide(tenTo(-distance));
        recent = new Power(n, value);
        return value;
    }

    /** Multiplies by a power of ten, unless the exponent is negative. */
    static BigInteger scaleUp(BigInteger value, long exponent) {
        return exponent <= 0 || value.sign == 0 ? value : value.multiply(tenTo(exponent));
    }

    static int digitCount(BigInteger value) {
        // The factor is just above log10(2), as a fraction of 2^32.
        int estimate = (int) (Natural.bitLength(value.magnitude) * 1_292_913_987L >> 32);
        return estimate > 0 && Natural.compare(value.magnitude, tenTo(estimate).magnitude) < 0 ? estimate
            : estimate + 1;
    }

    static BigInteger divide(BigInteger dividend, BigInteger divisor, RoundingMode mode) {
        Division division = new Division(dividend.magnitude, divisor.magnitude);
        int[] quotient = division.quotient;
        int sign = dividend.sign * divisor.sign;
        if (division.remainder.length > 0) {
            int againstHalf = Natural.compare(Natural.shiftLeft(division.remainder, 1), divisor.magnitude);
            if (Rounding.increments(mode, sign < 0, againstHalf, (Natural.word(quotient, 0) & 1) != 0)) {
                quotient = Natural.add(quotient, Natural.ONE);
            }
        }
        return new BigInteger(quotient, sign);
    }
}
