package java.math;

/** Raises {@link Natural} numbers to powers under a modulus: by Montgomery's reduction if it is odd. */
final class ModularPower {
    private final int[] modulus;
    private final boolean montgomery;

    /** The negated inverse of the modulus in arithmetic on words. */
    private final int inverse;

    ModularPower(int[] modulus) {
        this.modulus = modulus;
        montgomery = (modulus[0] & 1) != 0;
        // An odd number is its own inverse to three bits, and each of Newton's steps doubles them.
        int estimate = modulus[0];
        for (int i = 0; i < 4; i++) {
            estimate *= 2 - modulus[0] * estimate;
        }
        inverse = -estimate;
    }

    int[] raise(int[] base, int[] exponent) {
        int bits = Natural.bitLength(exponent);
        int window = bits > 64 ? 4 : 1;
        int[][] powers = new int[1 << window][];
        powers[0] = enter(Natural.ONE);
        powers[1] = enter(base);
        for (int i = 2; i < powers.length; i++) {
            powers[i] = multiply(powers[i - 1], powers[1]);
        }
        int[] result = powers[0];
        for (int at = bits - 1 & -window; at >= 0; at -= window) {
            for (int i = 0; i < window; i++) {
                result = multiply(result, result);
            }
            int digit = exponent[at >> 5] >>> at & powers.length - 1;
            if (digit != 0) {
                result = multiply(result, powers[digit]);
            }
        }
        return multiply(result, Natural.ONE);
    }

    private int[] enter(int[] value) {
        return new Division(Natural.shiftLeft(value, montgomery ? modulus.length * 32L : 0),
            modulus).remainder;
    }

    private int[] multiply(int[] a, int[] b) {
        if (!montgomery) {
            return new Division(Natural.multiply(a, b), modulus).remainder;
        }
        int length = modulus.length;
        int[] sum = new int[2 * length + 1];
        for (int i = 0; i < b.length; i++) {
            sum[i + a.length] = Natural.addMultiple(sum, i, a, b[i] & Natural.WORD);
        }
        for (int i = 0; i < length; i++) {
            Natural.carry(sum, i + length,
                Natural.addMultiple(sum, i, modulus, sum[i] * inverse & Natural.WORD));
        }
        int[] reduced = Natural.slice(sum, length, sum.length);
        return Natural.compare(reduced, modulus) < 0 ? reduced : Natural.subtract(reduced, modulus);
    }
}
