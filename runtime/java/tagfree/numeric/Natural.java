package tagfree.numeric;

/** A mutable whole number of any size, with just the arithmetic that converting floating-point text needs. */
final class Natural {
    private static final int FIVE_TO_13 = 1_220_703_125;

    /** Least significant first. Those from {@link #size} on are zero, and the one before is not. */
    private int[] words = new int[6];
    private int size;

    Natural(long value) {
        words[0] = (int) value;
        words[1] = (int) (value >>> 32);
        size = 2;
        trim();
    }

    /** Makes {@code value} times two to the {@code twos} times five to the {@code fives}. */
    static Natural of(long value, int twos, int fives) {
        Natural result = new Natural(value);
        result.multiplyByFives(fives);
        result.shiftLeft(twos);
        return result;
    }

    boolean isZero() {
        return size == 0;
    }

    int bitLength() {
        return size == 0 ? 0 : size * 32 - Integer.numberOfLeadingZeros(words[size - 1]);
    }

    void multiplyAdd(int factor, int addend) {
        reserve(size + 1);
        long carry = addend;
        for (int i = 0; i < size; i++) {
            carry += word(i) * factor;
            words[i] = (int) carry;
            carry >>>= 32;
        }
        words[size++] = (int) carry;
        trim();
    }

    void multiplyByFives(int count) {
        for (; count >= 13; count -= 13) {
            multiplyAdd(FIVE_TO_13, 0);
        }
        int rest = 1;
        for (; count > 0; count--) {
            rest *= 5;
        }
        multiplyAdd(rest, 0);
    }

    void shiftLeft(int bits) {
        int whole = bits >> 5;
        reserve(size + whole + 1);
        for (int i = size; i >= 0; i--) {
            words[i + whole] = (int) ((word(i) << 32 | word(i - 1)) << (bits & 31) >>> 32);
        }
        for (int i = 0; i < whole; i++) {
            words[i] = 0;
        }
        size += whole + 1;
        trim();
    }

    /** Leaves the remainder here and gives the quotient, which must be below 2^30. */
    int divide(Natural divisor) {
        // Dividing the leading bits never overshoots, and falls short by two at most.
        int shift = Math.max(0, divisor.bitLength() - 32);
        int quotient = (int) (bitsFrom(shift) / (divisor.bitsFrom(shift) + (shift > 0 ? 1 : 0)));
        subtract(divisor, quotient);
        for (; compareSum(null, divisor) >= 0; quotient++) {
            subtract(divisor, 1);
        }
        return quotient;
    }

    /** The sign of this plus {@code addend}, which may be null, minus {@code other}. */
    int compareSum(Natural addend, Natural other) {
        long balance = 0;
        int top = Math.max(Math.max(size, other.size), addend == null ? 0 : addend.size);
        // Once the balance is beyond one either way, the lower words cannot change its sign.
        for (int i = top - 1; i >= 0 && Math.abs(balance) <= 1; i--) {
            balance = (balance << 32) + word(i) + (addend == null ? 0 : addend.word(i)) - other.word(i);
        }
        return Long.signum(balance);
    }

    private void subtract(Natural other, int times) {
        long borrow = 0;
        for (int i = 0; i < size; i++) {
            borrow += word(i) - other.word(i) * times;
            words[i] = (int) borrow;
            borrow >>= 32;
        }
        trim();
    }

    private long bitsFrom(int shift) {
        int at = shift >> 5;
        return (word(at + 2) << 32 | word(at + 1)) << 32 - (shift & 31) | word(at) >>> (shift & 31);
    }

    private long word(int index) {
        return index >= 0 && index < size ? words[index] & 0xffffffffL : 0;
    }

    private void reserve(int length) {
        if (length > words.length) {
            int[] larger = new int[length + 8];
            System.arraycopy(words, 0, larger, 0, size);
            words = larger;
        }
    }

    private void trim() {
        while (size > 0 && words[size - 1] == 0) {
            size--;
        }
    }
}
