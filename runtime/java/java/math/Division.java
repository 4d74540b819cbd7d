package java.math;

import static java.math.Natural.WORD;

import java.util.Arrays;

/** The quotient and remainder of two {@link Natural} numbers. */
final class Division {
    /** Quotients and divisors of this many words are worth splitting. */
    private static final int RECURSIVE_WORDS = 96;

    int[] quotient;
    int[] remainder;

    Division(int[] dividend, int[] divisor) {
        if (Natural.compare(dividend, divisor) < 0) {
            quotient = Natural.ZERO;
            remainder = dividend;
        } else if (divisor.length == 1) {
            quotient = new int[dividend.length];
            remainder = Natural.of(byWord(dividend, dividend.length, divisor[0] & WORD, quotient));
            quotient = Natural.trim(quotient);
        } else if (Math.min(divisor.length, dividend.length - divisor.length) < RECURSIVE_WORDS) {
            schoolbook(dividend, divisor);
        } else if (dividend.length - divisor.length + 2 < divisor.length) {
            byLeadingWords(dividend, divisor);
        } else {
            inHalves(dividend, divisor);
        }
    }

    /** Divides the first words of the dividend, perhaps in place, and returns the remainder. */
    static long byWord(int[] dividend, int length, long divisor, int[] quotient) {
        long rest = 0;
        for (int i = length - 1; i >= 0; i--) {
            rest = rest << 32 | dividend[i] & WORD;
            long digit = Long.divideUnsigned(rest, divisor);
            quotient[i] = (int) digit;
            rest -= digit * divisor;
        }
        return rest;
    }

    /** Knuth's algorithm D. */
    private void schoolbook(int[] dividend, int[] divisor) {
        int length = divisor.length;
        int shift = Integer.numberOfLeadingZeros(divisor[length - 1]);
        int[] scaled = Natural.shiftLeft(divisor, shift);
        int[] rest = Arrays.copyOf(Natural.shiftLeft(dividend, shift), dividend.length + 1);
        int[] digits = new int[dividend.length - length + 1];
        long first = scaled[length - 1] & WORD;
        long second = scaled[length - 2] & WORD;
        for (int at = digits.length - 1; at >= 0; at--) {
            long leading = (long) rest[at + length] << 32 | rest[at + length - 1] & WORD;
            long digit = Math.min(Long.divideUnsigned(leading, first), WORD);
            long over = leading - digit * first;
            while (over <= WORD
                && Long.compareUnsigned(digit * second, over << 32 | rest[at + length - 2] & WORD) > 0) {
                digit--;
                over += first;
            }
            long borrow = 0;
            for (int i = 0; i < length; i++) {
                long product = (scaled[i] & WORD) * digit + borrow;
                long difference = (rest[at + i] & WORD) - (product & WORD);
                rest[at + i] = (int) difference;
                borrow = (product >>> 32) - (difference >> 32);
            }
            if (borrow > (rest[at + length] & WORD)) {
                digit--;
                Natural.addMultiple(rest, at, scaled, 1);
            }
            digits[at] = (int) digit;
        }
        quotient = Natural.trim(digits);
        remainder = Natural.shiftRight(Natural.slice(rest, 0, length), shift);
    }

    /** A short quotient is fixed, to within one, by as many leading words of the divisor and two more. */
    private void byLeadingWords(int[] dividend, int[] divisor) {
        int dropped = 2 * divisor.length - dividend.length - 2;
        quotient = new Division(Natural.slice(dividend, dropped, dividend.length),
            Natural.slice(divisor, dropped, divisor.length)).quotient;
        int[] product = Natural.multiply(quotient, divisor);
        while (Natural.compare(product, dividend) > 0) {
            quotient = Natural.subtract(quotient, Natural.ONE);
            product = Natural.subtract(product, divisor);
        }
        remainder = Natural.subtract(dividend, product);
    }

    /** Long division with two digits, each half of the quotient. */
    private void inHalves(int[] dividend, int[] divisor) {
        int half = (dividend.length - divisor.length) / 2;
        Division high = new Division(Natural.slice(dividend, half, dividend.length), divisor);
        Division low = new Division(join(high.remainder, Natural.slice(dividend, 0, half), half), divisor);
        quotient = join(high.quotient, low.quotient, half);
        remainder = low.remainder;
    }

    private static int[] join(int[] high, int[] low, int words) {
        return Natural.add(Natural.shiftLeft(high, words * 32L), low);
    }
}
