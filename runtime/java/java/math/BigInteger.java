package java.math;

import java.util.Objects;
import java.util.Random;

/** An integer of any size: a sign and a {@link Natural} magnitude. */
@SuppressWarnings("serial")
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(Natural.ZERO, 0);
    public static final BigInteger ONE = new BigInteger(Natural.ONE, 1);
    public static final BigInteger TWO = new BigInteger(Natural.of(2), 1);
    public static final BigInteger TEN = new BigInteger(Natural.of(10), 1);

    private static final int DEFAULT_CERTAINTY = 100;

    final int[] magnitude;
    final int sign;

    BigInteger(int[] magnitude, int sign) {
        this.magnitude = magnitude;
        this.sign = magnitude.length == 0 ? 0 : sign;
    }

    private BigInteger(BigInteger value) {
        this(value.magnitude, value.sign);
    }

    public BigInteger(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public BigInteger(byte[] bytes, int offset, int length) {
        this(fromComplement(words(bytes, offset, length, true)));
    }

    public BigInteger(int signum, byte[] bytes) {
        this(signum, bytes, 0, bytes.length);
    }

    public BigInteger(int signum, byte[] bytes, int offset, int length) {
        this(Natural.trim(words(bytes, offset, length, false)), signum);
        if (signum < -1 || signum > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        if (signum == 0 && magnitude.length > 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        this(parse(text, radix), text.startsWith("-") ? -1 : 1);
    }

    public BigInteger(int bits, Random random) {
        this(1, randomBytes(bits, random));
    }

    public BigInteger(int bits, int certainty, Random random) {
        this(NumberTheory.randomPrime(bits, certainty, random));
    }

    public static BigInteger probablePrime(int bits, Random random) {
        return NumberTheory.randomPrime(bits, DEFAULT_CERTAINTY, random);
    }

    public static BigInteger valueOf(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : value == 10 ? TEN
            : new BigInteger(Natural.of(Math.abs(value)), value < 0 ? -1 : 1);
    }

    private static int[] parse(String text, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.indexOf('-', 1) > 0 || text.indexOf('+', 1) > 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        while (start < text.length() && text.charAt(start) == '0') {
            start++;
        }
        return new Numerals(radix).parse(text, start, text.length());
    }

    private static byte[] randomBytes(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[bits + 7 >>> 3];
        if (bits > 0) {
            random.nextBytes(bytes);
            bytes[0] &= (byte) (0xff >> (-bits & 7));
        }
        return bytes;
    }

    /** Big-endian bytes as words, extended by at least one byte. */
    private static int[] words(byte[] bytes, int offset, int length, boolean signed) {
        if (signed && bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int extension = signed && length > 0 ? bytes[offset] >> 7 : 0;
        int[] words = new int[length / 4 + 1];
        for (int i = 0; i < words.length * 4; i++) {
            words[i >> 2] |= ((i < length ? bytes[offset + length - 1 - i] : extension) & 0xff) << 8 * i;
        }
        return words;
    }

    /** The low words of the two's complement. */
    private int[] complement(int length) {
        int[] words = new int[length];
        System.arraycopy(magnitude, 0, words, 0, magnitude.length);
        return sign < 0 ? negateInPlace(words) : words;
    }

    private static BigInteger fromComplement(int[] words) {
        boolean negative = words[words.length - 1] < 0;
        return new BigInteger(Natural.trim(negative ? negateInPlace(words) : words), negative ? -1 : 1);
    }

    private static int[] negateInPlace(int[] words) {
        long borrow = 0;
        for (int i = 0; i < words.length; i++) {
            borrow -= words[i] & Natural.WORD;
            words[i] = (int) borrow;
            borrow >>= 32;
        }
        return words;
    }

    public BigInteger add(BigInteger other) {
        return add(other.magnitude, other.sign);
    }

    public BigInteger subtract(BigInteger other) {
        return add(other.magnitude, -other.sign);
    }

    private BigInteger add(int[] other, int otherSign) {
        if (sign == otherSign) {
            return new BigInteger(Natural.add(magnitude, other), sign);
        }
        return Natural.compare(magnitude, other) >= 0
            ? new BigInteger(Natural.subtract(magnitude, other), sign)
            : new BigInteger(Natural.subtract(other, magnitude), otherSign);
    }

    public BigInteger multiply(BigInteger other) {
        return new BigInteger(Natural.multiply(magnitude, other.magnitude), sign * other.sign);
    }

    public BigInteger divide(BigInteger divisor) {
        return new BigInteger(division(divisor).quotient, sign * divisor.sign);
    }

    public BigInteger remainder(BigInteger divisor) {
        return new BigInteger(division(divisor).remainder, sign);
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        Division division = division(divisor);
        return new BigInteger[] {
            new BigInteger(division.quotient, sign * divisor.sign), new BigInteger(division.remainder, sign)};
    }

    private Division division(BigInteger divisor) {
        if (divisor.sign == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        return new Division(magnitude, divisor.magnitude);
    }

    public BigInteger mod(BigInteger modulus) {
        if (modulus.sign <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
        BigInteger rest = remainder(modulus);
        return rest.sign < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        BigInteger base = exponent.sign < 0 ? modInverse(modulus) : mod(modulus);
        return new BigInteger(new ModularPower(modulus.magnitude).raise(base.magnitude, exponent.magnitude),
            1);
    }

    public BigInteger modInverse(BigInteger modulus) {
        return NumberTheory.inverse(mod(modulus), modulus);
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        Natural.checkedBits((Natural.bitLength(magnitude) - 1L) * exponent + 1);
        int twos = Math.max(getLowestSetBit(), 0);
        int[] odd = Natural.pow(Natural.shiftRight(magnitude, twos), exponent);
        return new BigInteger(Natural.shiftLeft(odd, (long) twos * exponent), (exponent & 1) == 0 ? 1 : sign);
    }

    public BigInteger sqrt() {
        if (sign < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        return NumberTheory.sqrt(this);
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public BigInteger gcd(BigInteger other) {
        return new BigInteger(NumberTheory.gcd(magnitude, other.magnitude), 1);
    }

    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || NumberTheory.isPrime(abs(), certainty);
    }

    public BigInteger nextProbablePrime() {
        if (sign < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        return NumberTheory.primeAfter(this, DEFAULT_CERTAINTY);
    }

    public BigInteger abs() {
        return sign < 0 ? negate() : this;
    }

    public BigInteger negate() {
        return new BigInteger(magnitude, -sign);
    }

    public int signum() {
        return sign;
    }

    public BigInteger shiftLeft(int distance) {
        return shift(distance);
    }

    public BigInteger shiftRight(int distance) {
        return shift(-(long) distance);
    }

    private BigInteger shift(long left) {
        if (left >= 0) {
            return new BigInteger(Natural.shiftLeft(magnitude, left), sign);
        }
        int[] shifted = Natural.shiftRight(magnitude, -left);
        boolean floors = sign < 0 && getLowestSetBit() < -left;
        return new BigInteger(floors ? Natural.add(shifted, Natural.ONE) : shifted, sign);
    }

    public BigInteger and(BigInteger other) {
        return bitwise(other, '&');
    }

    public BigInteger or(BigInteger other) {
        return bitwise(other, '|');
    }

    public BigInteger xor(BigInteger other) {
        return bitwise(other, '^');
    }

    public BigInteger andNot(BigInteger other) {
        return and(other.not());
    }

    public BigInteger not() {
        return negate().subtract(ONE);
    }

    private BigInteger bitwise(BigInteger other, char operator) {
        int length = Math.max(magnitude.length, other.magnitude.length) + 1;
        int[] a = complement(length);
        int[] b = other.complement(length);
        for (int i = 0; i < length; i++) {
            a[i] = operator == '&' ? a[i] & b[i] : operator == '|' ? a[i] | b[i] : a[i] ^ b[i];
        }
        return fromComplement(a);
    }

    public boolean testBit(int index) {
        if (index < 0) {
            throw new ArithmeticException("Negative bit address");
        }
        // Negation inverts every bit above the lowest one that is set.
        boolean inverted = sign < 0 && index > getLowestSetBit();
        return (Natural.word(magnitude, index >> 5) >>> index & 1) != 0 != inverted;
    }

    public BigInteger setBit(int index) {
        return testBit(index) ? this : add(ONE.shiftLeft(index));
    }

    public BigInteger clearBit(int index) {
        return testBit(index) ? subtract(ONE.shiftLeft(index)) : this;
    }

    public BigInteger flipBit(int index) {
        return testBit(index) ? clearBit(index) : setBit(index);
    }

    public int getLowestSetBit() {
        return sign == 0 ? -1 : Natural.trailingZeros(magnitude);
    }

    public int bitLength() {
        int bits = Natural.bitLength(magnitude);
        return sign < 0 && getLowestSetBit() == bits - 1 ? bits - 1 : bits;
    }

    public int bitCount() {
        int count = sign < 0 ? getLowestSetBit() - 1 : 0;
        for (int word : magnitude) {
            count += Integer.bitCount(word);
        }
        return count;
    }

    @Override
    public int compareTo(BigInteger other) {
        return sign != other.sign ? Integer.compare(sign, other.sign)
            : sign * Natural.compare(magnitude, other.magnitude);
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigInteger that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = magnitude.length - 1; i >= 0; i--) {
            hash = hash * 31 + magnitude[i];
        }
        return hash * sign;
    }

    @Override
    public String toString() {
        return toString(10);
    }

    public String toString(int radix) {
        int base = radix < Character.MIN_RADIX || radix > Character.MAX_RADIX ? 10 : radix;
        return bitLength() < 64 ? Long.toString(longValue(), base)
            : new Numerals(base).format(magnitude, sign < 0);
    }

    public byte[] toByteArray() {
        byte[] bytes = new byte[bitLength() / 8 + 1];
        int[] words = complement(magnitude.length + 1);
        for (int i = 0; i < bytes.length; i++) {
            bytes[bytes.length - 1 - i] = (byte) (words[i >> 2] >> 8 * i);
        }
        return bytes;
    }

    @Override
    public int intValue() {
        return Natural.word(magnitude, 0) * sign;
    }

    @Override
    public long longValue() {
        return Natural.low64(magnitude) * sign;
    }

    @Override
    public float floatValue() {
        return (float) ((float) leadingBits() * leadingScale());
    }

    @Override
    public double doubleValue() {
        return leadingBits() * leadingScale();
    }

    private int droppedBits() {
        return Math.max(Natural.bitLength(magnitude) - 62, 0);
    }

    /** The first 62 bits, the last of them set if any later one is, so that they round as the whole does. */
    private long leadingBits() {
        int dropped = droppedBits();
        long sticky = sign != 0 && getLowestSetBit() < dropped ? 1 : 0;
        return (Natural.low64(Natural.shiftRight(magnitude, dropped)) | sticky) * sign;
    }

    private double leadingScale() {
        return Math.scalb(1.0, droppedBits());
    }

    public long longValueExact() {
        return exact(Long.SIZE, "long");
    }

    public int intValueExact() {
        return (int) exact(Integer.SIZE, "int");
    }

    public short shortValueExact() {
        return (short) exact(Short.SIZE, "short");
    }

    public byte byteValueExact() {
        return (byte) exact(Byte.SIZE, "byte");
    }

    private long exact(int bits, String type) {
        if (bitLength() >= bits) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return longValue();
    }
}
