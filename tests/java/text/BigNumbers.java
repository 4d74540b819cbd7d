// BigInteger and BigDecimal: seeded random operations, with a digest for each. An argument lists that many.
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

public class BigNumbers {
    static final Random RANDOM = new Random(4);
    static final int INTEGER_OPERATIONS = 18, DECIMAL_OPERATIONS = 20;

    /** Long runs of equal bits reach the rare corrections of long division. */
    static BigInteger integer(int bits) {
        BigInteger value = new BigInteger(RANDOM.nextInt(bits), RANDOM);
        if (RANDOM.nextInt(3) == 0) {
            value = BigInteger.ZERO;
            for (int runs = RANDOM.nextInt(4); runs >= 0; runs--) {
                value = BigInteger.ONE.shiftLeft(RANDOM.nextInt(bits)).subtract(value);
            }
        }
        return RANDOM.nextInt(3) == 0 ? value.negate() : value;
    }

    static BigDecimal decimal() {
        BigInteger digits = integer(RANDOM.nextBoolean() ? 8 : 100)
            .multiply(BigInteger.TEN.pow(RANDOM.nextInt(3)));
        return new BigDecimal(digits, RANDOM.nextInt(8) == 0 ? RANDOM.nextInt(80) - 40
            : RANDOM.nextInt(8) - 2);
    }

    static Object integerOperation(int operation, BigInteger a, BigInteger b, int n) {
        return switch (operation) {
            case 0 -> List.of(a.add(b), a.subtract(b), a.compareTo(b), a.hashCode());
            case 1 -> a.multiply(b);
            case 2, 3 -> Arrays.toString(a.divideAndRemainder(b));
            case 4 -> a.mod(b);
            case 5 -> a.multiply(b).gcd(b.add(a).multiply(BigInteger.valueOf(n)));
            case 6 -> List.of(a.and(b), a.or(b), a.xor(b), a.andNot(b));
            case 7 -> List.of(a.shiftLeft(n - 50), a.shiftRight(n), a.flipBit(n), a.testBit(n));
            case 8 -> List.of(a.bitLength(), a.bitCount(), a.getLowestSetBit(), a.intValue(), a.longValue());
            case 9 -> List.of(Double.doubleToLongBits(a.doubleValue()), Float.floatToIntBits(a.floatValue()));
            case 10 -> a.toString(2 + n % 35) + new BigInteger(a.toString(2 + n % 35), 2 + n % 35);
            case 11 -> Arrays.toString(a.toByteArray()) + new BigInteger(a.toByteArray());
            case 12 -> Arrays.toString(a.sqrtAndRemainder());
            case 13 -> a.pow(n % 5);
            case 14 -> a.modPow(integer(100), integer(200).abs());
            case 15 -> a.modInverse(integer(200));
            case 16 -> integer(90).abs().nextProbablePrime() + " " + integer(40).isProbablePrime(50);
            default -> a.longValueExact() + " " + a.shortValueExact();
        };
    }

    static Object decimalOperation(int operation, BigDecimal a, BigDecimal b, int n) {
        RoundingMode mode = RoundingMode.valueOf(RANDOM.nextInt(8));
        MathContext context = new MathContext(RANDOM.nextInt(RANDOM.nextBoolean() ? 5 : 40), mode);
        return switch (operation) {
            case 0 -> List.of(a.add(b), a.subtract(b), a.multiply(b), a.compareTo(b), a.hashCode(),
                a.precision());
            case 1, 2 -> a.add(b, context);
            case 3 -> a.multiply(b, context);
            case 4 -> a.divide(b);
            case 5, 6 -> a.divide(b, context);
            case 7 -> a.divide(b, n % 20 - 5, mode);
            case 8 -> Arrays.toString(a.divideAndRemainder(b));
            case 9 -> Arrays.toString(a.divideAndRemainder(b, context));
            case 10 -> a.setScale(n % 12 - 4, mode);
            case 11 -> List.of(a.toPlainString(), a.toEngineeringString(), a.stripTrailingZeros(), a.ulp());
            case 12 -> List.of(a.movePointLeft(n % 9 - 4), a.scaleByPowerOfTen(n), a.longValue(),
                a.toBigInteger());
            case 13 -> a.sqrt(context);
            case 14 -> a.multiply(a).sqrt(context);
            case 15 -> a.pow(n % 25 - 8, context);
            case 16 -> new BigDecimal(a.doubleValue()) + " " + new BigDecimal(a.floatValue(), context);
            case 17 -> new BigDecimal(a.toEngineeringString(), context);
            case 18 -> a.multiply(b).divide(b, context);
            default -> a.intValueExact();
        };
    }

    static String attempt(Supplier<Object> action) {
        try {
            return action.get().toString();
        } catch (ArithmeticException | NumberFormatException e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    public static void main(String[] args) {
        for (String text : ",-,+1,1-2,1x,.,1.2.3,1e,1e+x,-.5E-3,0E+7,1e99999999999,1e-2147483648".split(
            ",")) {
            System.out.println(attempt(() -> new BigInteger(text)) + " | "
                + attempt(() -> new BigDecimal(text)));
        }
        System.out.println(BigDecimal.valueOf(2).sqrt(MathContext.DECIMAL128) + " " + new BigDecimal(0.1));
        System.out.println(new BigDecimal("1e999999999").add(BigDecimal.ONE,
            new MathContext(3, RoundingMode.UP)));
        System.out.println(new MathContext(MathContext.DECIMAL32.toString()));
        BigInteger prime = BigInteger.probablePrime(128, new Random(1));
        System.out.println(prime.bitLength() + " " + BigInteger.TWO.modPow(prime, prime));

        int[] digests = new int[INTEGER_OPERATIONS + DECIMAL_OPERATIONS];
        for (int i = args.length > 0 ? Integer.parseInt(args[0]) : 2000; i > 0; i--) {
            int operation = i % digests.length;
            int bits = RANDOM.nextInt(12) == 0 ? 12000 : 200;
            int n = RANDOM.nextInt(130);
            Number a = operation < INTEGER_OPERATIONS ? integer(bits * 2) : decimal();
            Number b = operation < INTEGER_OPERATIONS ? integer(bits) : decimal();
            String result = attempt(() -> a instanceof BigInteger whole
                ? integerOperation(operation, whole, (BigInteger) b, n)
                : decimalOperation(operation - INTEGER_OPERATIONS, (BigDecimal) a, (BigDecimal) b, n));
            digests[operation] = digests[operation] * 31 + result.hashCode();
            if (args.length > 0) {
                System.out.println(operation + " " + a + " " + b + " " + n + " = " + result);
            }
        }
        System.out.println(Arrays.toString(digests));
    }
}
