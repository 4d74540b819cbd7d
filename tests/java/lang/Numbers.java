import java.util.*;

/** The boxes: parsing, printing, bit operations and exact arithmetic. */
public class Numbers {
    public static void main(String[] args) {
        String[] integers = {
            "0", "-0", "+7", "", "-", "1_0", " 1", "128", "-129", "2147483647", "2147483648", "-2147483648",
            "4294967296", "9223372036854775808", "-9223372036854775808", "18446744073709551615",
            "18446744073709551616", "\u0664\u0662", "0x1F", "-#10", "017", "0x-1", "ff", null,
        };
        for (String text : integers) {
            show(() -> Integer.parseInt(text));
            show(() -> Long.parseLong(text));
            show(() -> Integer.parseInt(text, 16));
            show(() -> Byte.parseByte(text));
            if (text != null) {
                show(() -> Integer.parseUnsignedInt(text));
                show(() -> Long.parseUnsignedLong(text));
                show(() -> Short.decode(text));
            }
        }
        show(() -> Integer.parseInt("1", 37));
        String[] reals = {
            " 1.5f ", ".5", "5.", ".", "1e", "1e+400", "-1e-400", "-NaN", "+Infinity", "inf", "0x1.8p1",
            "0x1.8", "0x.00001p-1060", "1..2", "", "2.4703282292062328e-324", "9007199254740993",
            "1e99999999999", "1.00000017881393432617187499", "0.1e23", "2e23", "1.17549435E-38",
            "123456789012345678901234567890",
        };
        for (String text : reals) {
            show(() -> all(
                Double.valueOf(text), Float.valueOf(text), Double.toHexString(Double.valueOf(text))));
        }
        for (long n : new long[] {0, 1, -1, 1234567890123L, Long.MIN_VALUE, Integer.MIN_VALUE, 999999999}) {
            int i = (int) n;
            show(() -> all(n, i, Long.toString(n, 36), Long.toUnsignedString(n), Integer.toOctalString(i)));
            show(() -> all(
                Long.reverse(n), Long.reverseBytes(n), Integer.highestOneBit(i), Long.hashCode(n)));
            show(() -> all(Long.toBinaryString(n), Integer.toString(i, 99), Long.divideUnsigned(n, 10)));
            show(() -> all(Math.floorDiv(n, -7), Math.floorMod(i, 7), Math.multiplyHigh(n, n - 5)));
            show(() -> all(Math.multiplyExact(n, -n), Math.addExact(n, n)));
            show(() -> all(Math.subtractExact(i, 1), Math.absExact(i)));
        }
        show(() -> all(Integer.valueOf(127) == Integer.valueOf(127), Long.valueOf(128) == Long.valueOf(128)));
        show(() -> all(
            Double.compare(0.0, -0.0), Double.valueOf(0.0 / 0).equals(Double.NaN), Float.hashCode(1)));
        show(() -> all(Boolean.parseBoolean("TRUE"), Boolean.TRUE.hashCode(), Integer.getInteger("none", 4)));
        show(() -> all(Integer.TYPE, Void.TYPE, Short.reverseBytes((short) 258), Float.toHexString(1e-40f)));
        roundTrips();
    }

    static void roundTrips() {
        Random random = new Random(1);
        long digest = 0;
        for (int i = 0; i < 1500; i++) {
            double x = switch (i % 4) {
                case 0 -> Double.longBitsToDouble(random.nextLong());
                case 1 -> random.nextDouble() / (1 << random.nextInt(16));
                case 2 -> Double.parseDouble(random.nextInt(1000) + "e" + (random.nextInt(60) - 30));
                default -> random.nextLong() >> random.nextInt(60);
            };
            String text = Double.toString(x);
            digest = digest * 31 + text.hashCode() + Float.toString((float) x).hashCode();
            digest += Double.doubleToLongBits(Double.parseDouble(text)) + Float.hashCode(
                Float.parseFloat(text));
        }
        System.out.println(digest);
    }

    interface Case {
        Object run() throws Exception;
    }

    /** Prints the result or the exception, with whatever is not printable ASCII as a code. */
    static void show(Case test) {
        String text;
        try {
            text = String.valueOf(test.run());
        } catch (Exception e) {
            text = e.toString();
        }
        StringBuilder line = new StringBuilder();
        for (char c : text.toCharArray()) {
            line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        System.out.println(line);
    }

    static List<Object> all(Object... values) {
        return Arrays.asList(values);
    }
}
