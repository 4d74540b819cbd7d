package java.math;

import java.util.Arrays;

/**
 * Arithmetic on natural numbers, held as 32-bit words with the least significant first and no zero word
 * last. Operands are never changed, so results may share them.
 */
final class Natural {
    static final long WORD = 0xffffffffL;
    static final int[] ZERO = {};
    static final int[] ONE = {1};

    /** From this many words on, three half-size products are cheaper than the schoolbook's four. */
    private static final int KARATSUBA_WORDS = 48;

    private Natural() {}

    static int[] of(long unsigned) {
        int high = (int) (unsigned >>> 32);
        return high != 0 ? new int[] {(int) unsigned, high} : unsigned != 0
            ? new int[] {(int) unsigned} : ZERO;
    }

    static int word(int[] a, int index) {
        return index < a.length ? a[index] : 0;
    }

    static long low64(int[] a) {
        return (long) word(a, 1) << 32 | word(a, 0) & WORD;
    }

    static int[] trim(int[] a) {
        return slice(a, 0, a.length);
    }

    /** The number that a range of words makes. The range may reach beyond the end. */
    static int[] slice(int[] a, int from, int to) {
        int end = Math.min(to, a.length);
        while (end > from && a[end - 1] == 0) {
            end--;
        }
        return end <= from ? ZERO : end - from == a.length ? a : Arrays.copyOfRange(a, from, end);
    }

    static int bitLength(int[] a) {
        return a.length == 0 ? 0 : a.length * 32 - Integer.numberOfLeadingZeros(a[a.length - 1]);
    }

    /** Of a number that is not zero. */
    static int trailingZeros(int[] a) {
        int index = 0;
        while (a[index] == 0) {
            index++;
        }
        return index * 32 + Integer.numberOfTrailingZeros(a[index]);
    }

    static int compare(int[] a, int[] b) {
        if (a.length != b.length) {
            return a.length < b.length ? -1 : 1;
        }
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] != b[i]) {
                return (a[i] & WORD) < (b[i] & WORD) ? -1 : 1;
            }
        }
        return 0;
    }

    static int[] add(int[] a, int[] b) {
        if (a.length < b.length) {
            return add(b, a);
        }
        int[] sum = new int[a.length];
        long carry = 0;
        for (int i = 0; i < b.length; i++) {
            carry += (a[i] & WORD) + (b[i] & WORD);
            sum[i] = (int) carry;
            carry >>>= 32;
        }
        for (int i = b.length; i < a.length; i++) {
            carry += a[i] & WORD;
            sum[i] = (int) carry;
            carry >>>= 32;
        }
        if (carry != 0) {
            sum = Arrays.copyOf(sum, a.length + 1);
            sum[a.length] = 1;
        }
        return sum;
    }

    /** The first operand is not the smaller. */
    static int[] subtract(int[] a, int[] b) {
        int[] difference = new int[a.length];
        long borrow = 0;
        for (int i = 0; i < a.length; i++) {
            borrow += (a[i] & WORD) - (word(b, i) & WORD);
            difference[i] = (int) borrow;
            borrow >>= 32;
        }
        return trim(difference);
    }

    /** Adds a multiple of {@code a} to as many words of the target, and returns the word carried out. */
    static int addMultiple(int[] target, int offset, int[] a, long factor) {
        long carry = 0;
        for (int i = 0; i < a.length; i++) {
            carry += (a[i] & WORD) * factor + (target[offset + i] & WORD);
            target[offset + i] = (int) carry;
            carry >>>= 32;
        }
        return (int) carry;
    }

    /** Adds a word at an index, and carries as far as need be. */
    static void carry(int[] target, int index, int word) {
        for (long carry = word & WORD; carry != 0; carry >>>= 32) {
            carry += target[index] & WORD;
            target[index++] = (int) carry;
        }
    }

    static int[] multiply(int[] a, int[] b) {
        if (a.length < b.length) {
            return multiply(b, a);
        }
        if (b.length == 0) {
            return ZERO;
        }
        if (b.length >= KARATSUBA_WORDS) {
            return karatsuba(a, b);
        }
        // Sized by bits, so that the product seldom needs trimming.
        int[] product = new int[(int) ((long) bitLength(a) + bitLength(b) + 31 >> 5)];
        for (int i = 0; i < b.length; i++) {
            int carry = addMultiple(product, i, a, b[i] & WORD);
            if (carry != 0) {
                product[i + a.length] = carry;
            }
        }
        return trim(product);
    }

    private static int[] karatsuba(int[] a, int[] b) {
        int half = (a.length + 1) / 2;
        int[] aLow = slice(a, 0, half);
        int[] aHigh = slice(a, half, a.length);
        int[] bLow = slice(b, 0, half);
        int[] bHigh = slice(b, half, b.length);
        int[] low = multiply(aLow, bLow);
        int[] high = multiply(aHigh, bHigh);
        int[] middle = bHigh.length == 0 ? multiply(aHigh, bLow)
            : subtract(multiply(add(aLow, aHigh), add(bLow, bHigh)), add(low, high));
        int[] product = Arrays.copyOf(low, a.length + b.length);
        System.arraycopy(high, 0, product, 2 * half, high.length);
        carry(product, half + middle.length, addMultiple(product, half, middle, 1));
        return trim(product);
    }

    static int[] pow(int[] base, int exponent) {
        int[] power = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            power = multiply(power, power);
            if ((exponent & bit) != 0) {
                power = multiply(power, base);
            }
        }
        return power;
    }

    static int[] shiftLeft(int[] a, long distance) {
        if (a.length == 0 || distance == 0) {
            return a;
        }
        int[] shifted = new int[checkedBits(bitLength(a) + distance) + 31 >>> 5];
        int words = (int) (distance >> 5);
        int bits = (int) distance & 31;
        long carry = 0;
        for (int i = words; i < shifted.length; i++) {
            carry |= (word(a, i - words) & WORD) << bits;
            shifted[i] = (int) carry;
            carry >>>= 32;
        }
        return shifted;
    }

    static int[] shiftRight(int[] a, long distance) {
        long left = bitLength(a) - distance;
        if (left <= 0 || distance == 0) {
            return left <= 0 ? ZERO : a;
        }
        int[] shifted = new int[(int) (left + 31 >> 5)];
        int words = (int) (distance >> 5);
        int bits = (int) distance & 31;
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = (int) (((long) word(a, words + i + 1) << 32 | a[words + i] & WORD) >>> bits);
        }
        return shifted;
    }

    static int checkedBits(long bits) {
        if (bits > Integer.MAX_VALUE) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
        return (int) bits;
    }
}
