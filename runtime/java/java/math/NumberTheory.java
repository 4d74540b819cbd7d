package java.math;

import java.util.Random;

/** Divisors, inverses, roots and primes. Arguments are not negative. */
final class NumberTheory {
    private static final int TRIAL_LIMIT = 256;

    private NumberTheory() {}

    /** Lehmer's algorithm: Euclid's steps run on the leading bits for as long as they decide the quotient. */
    static int[] gcd(int[] x, int[] y) {
        if (Natural.compare(x, y) < 0) {
            return gcd(y, x);
        }
        while (y.length > 0 && x.length > 2) {
            int shift = Natural.bitLength(x) - 31;
            long high = Natural.low64(Natural.shiftRight(x, shift));
            long low = Natural.low64(Natural.shiftRight(y, shift));
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (low + c != 0 && low + d != 0 && (high + a) / (low + c) == (high + b) / (low + d)) {
                long quotient = (high + a) / (low + c);
                long nextC = a - quotient * c;
                long nextD = b - quotient * d;
                long nextLow = high - quotient * low;
                a = c;
                b = d;
                high = low;
                c = nextC;
                d = nextD;
                low = nextLow;
            }
            int[] next = b == 0 ? new Division(x, y).remainder : combine(x, c, y, d);
            x = b == 0 ? y : combine(x, a, y, b);
            y = next;
        }
        if (y.length == 0) {
            return x;
        }
        long larger = Natural.low64(x);
        for (long smaller = Natural.low64(y); smaller != 0;) {
            long rest = Long.remainderUnsigned(larger, smaller);
            larger = smaller;
            smaller = rest;
        }
        return Natural.of(larger);
    }

    /** A combination with factors of opposite signs that lies between zero and {@code x}. */
    private static int[] combine(int[] x, long xFactor, int[] y, long yFactor) {
        int[] sum = new int[x.length];
        long carry = 0;
        for (int i = 0; i < x.length; i++) {
            carry += (x[i] & Natural.WORD) * xFactor + (Natural.word(y, i) & Natural.WORD) * yFactor;
            sum[i] = (int) carry;
            carry >>= 32;
        }
        return Natural.trim(sum);
    }

    static BigInteger inverse(BigInteger value, BigInteger modulus) {
        BigInteger divisor = modulus;
        BigInteger factor = BigInteger.ZERO;
        BigInteger nextFactor = BigInteger.ONE;
        for (BigInteger rest = value; rest.signum() != 0;) {
            BigInteger[] division = divisor.divideAndRemainder(rest);
            BigInteger following = factor.subtract(division[0].multiply(nextFactor));
            divisor = rest;
            rest = division[1];
            factor = nextFactor;
            nextFactor = following;
        }
        if (!divisor.equals(BigInteger.ONE)) {
            throw new ArithmeticException("BigInteger not invertible.");
        }
        return factor.mod(modulus);
    }

    /** Newton's iteration from above, started from the root of the leading half. */
    static BigInteger sqrt(BigInteger value) {
        if (value.bitLength() <= 52) {
            return BigInteger.valueOf((long) Math.sqrt(value.longValue()));
        }
        int shift = value.bitLength() / 4;
        BigInteger root = sqrt(value.shiftRight(2 * shift)).add(BigInteger.ONE).shiftLeft(shift);
        while (true) {
            BigInteger better = root.add(value.divide(root)).shiftRight(1);
            if (better.compareTo(root) >= 0) {
                return root;
            }
            root = better;
        }
    }

    /** Trial division, then Miller and Rabin's test with witnesses that depend on the number alone. */
    static boolean isPrime(BigInteger n, int certainty) {
        int bits = n.bitLength();
        if (bits <= 2 || !n.testBit(0)) {
            return bits == 2;
        }
        int[] scratch = new int[n.magnitude.length];
        for (int divisor = 3; divisor < TRIAL_LIMIT; divisor += 2) {
            if (bits < 31 && divisor * divisor > n.intValue()) {
                return true;
            }
            if (Division.byWord(n.magnitude, scratch.length, divisor, scratch) == 0) {
                return false;
            }
        }
        if (bits <= 64) {
            // The first four primes decide every number below 2^31, and the first twelve those below 2^64.
            int[] witnesses = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
            for (int i = 0; i < (bits <= 31 ? 4 : witnesses.length); i++) {
                if (provesComposite(BigInteger.valueOf(witnesses[i]), n)) {
                    return false;
                }
            }
            return true;
        }
        Random random = new Random(n.hashCode());
        for (int round = Math.max(Math.min(certainty / 2 + 1, 64), 8); round > 0; round--) {
            if (provesComposite(new BigInteger(bits - 2, random).add(BigInteger.TWO), n)) {
                return false;
            }
        }
        return true;
    }

    private static boolean provesComposite(BigInteger witness, BigInteger n) {
        BigInteger minusOne = n.subtract(BigInteger.ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger power = witness.modPow(minusOne.shiftRight(twos), n);
        if (power.equals(BigInteger.ONE)) {
            return false;
        }
        while (!power.equals(minusOne) && --twos > 0) {
            power = power.multiply(power).mod(n);
        }
        return twos == 0;
    }

    static BigInteger primeAfter(BigInteger n, int certainty) {
        do {
            n = n.add(BigInteger.ONE);
        } while (!isPrime(n, certainty));
        return n;
    }

    static BigInteger randomPrime(int bits, int certainty, Random random) {
        if (bits < 2) {
            throw new ArithmeticException("bitLength < 2");
        }
        while (true) {
            BigInteger start = new BigInteger(bits, random).setBit(bits - 1);
            BigInteger prime = primeAfter(start.subtract(BigInteger.ONE), certainty);
            if (prime.bitLength() == bits) {
                return prime;
            }
        }
    }
}
