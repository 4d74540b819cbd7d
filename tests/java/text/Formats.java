// Format strings and locales: worked examples, then seeded random specifiers. An argument lists that many.
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Formattable;
import java.util.Formatter;
import java.util.Locale;
import java.util.Random;

public class Formats {
    static final Random RANDOM = new Random(1);

    static String format(Locale locale, String format, Object... arguments) {
        try {
            return new Formatter(locale).format(format, arguments).toString();
        } catch (IllegalArgumentException e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    static void show(String format, Object... arguments) {
        System.out.println(format + " -> " + format(Locale.US, format, arguments));
    }

    static String pick(String letters) {
        return String.valueOf(letters.charAt(RANDOM.nextInt(letters.length())));
    }

    static Object argumentFor(String conversion) {
        long whole = RANDOM.nextLong() >> RANDOM.nextInt(64);
        int kind = RANDOM.nextInt(40) == 0 ? RANDOM.nextInt(12)
            : "doxXc".contains(conversion) ? RANDOM.nextInt(5) : 5 + RANDOM.nextInt(4);
        return switch (conversion.length() == 2 ? 12 : kind) {
            case 0 -> Long.valueOf(whole);
            case 1 -> Integer.valueOf((int) whole);
            case 2 -> Short.valueOf((short) (whole % 1000));
            case 3 -> Byte.valueOf((byte) whole);
            case 4 -> BigInteger.valueOf(whole).pow(3);
            case 5 -> Double.valueOf((int) whole / 1000.0);
            case 6 -> Double.valueOf(RANDOM.nextInt(2000) / 1e9);
            case 7 -> Float.valueOf(RANDOM.nextInt(4000) / 8f);
            case 8 -> BigDecimal.valueOf(whole | 1, RANDOM.nextInt(20) - 3);
            case 9 -> "text";
            case 10 -> Boolean.TRUE;
            case 11 -> null;
            default -> Long.valueOf(RANDOM.nextLong() >>> 21);
        };
    }

    public static void main(String[] args) {
        show("%5d|%-5d|%05d|%,d|%(d|%+d|% d", 42, 42, -42, 1234567, -5, 5, 5);
        show("%x %X %#o %#010x %x", -1, 255L, 8, 255, (byte) -1);
        show("%.2f %.0f %,.3f %e %g %g %a %.1a", 1.005, 2.5, 1e7 / 3, 0.0, 1e-5, 0.0, 0.1, Double.MIN_VALUE);
        show("%f %(f %010f %E %.20f", Double.NaN, -1 / 0.0, 1 / 0.0, -0.0, 0.1);
        show("%2$s %1$s %<S %s %%%n%5%", "a", "b");
        show("%c%c %b %b %h %.2s %10.3b", 'x', 65, null, "", "hi", "abc", true);
        show("%#-8.3S", (Formattable) (out, flags, width, most) -> out.format("%d %d %d", flags,
            width, most));
        show("%tc|%<tD|%<tF|%<tr|%<TB|%<tj|%<tQ", 1234567890123L);
        for (String bad : "% %q %.f %-d %--5d %0$s %<s %3$s %#b %.2d %5n %t %tq %99999999999d".split(" ")) {
            show(bad, 1);
        }
        Locale[] locales = {Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.ROOT, new Locale("DE", "ch")};
        for (Locale locale : locales) {
            System.out.println(format(locale, "%s %s %,.2f %s %d", locale, locale.toLanguageTag(), 1234.5,
                locale.getDisplayName(), locale.hashCode()));
        }
        for (String tag : "zh-hant-tw en-US-u-ca-buddhist-x-a de-1996 und-FR en_US sr-Latn".split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            show("%s %s %s %s", locale, locale.toLanguageTag(), locale.getUnicodeLocaleType("ca"),
                locale.getISO3Country());
        }
        show("%s %s", new Locale.Builder().setLanguage("PT").setRegion("br").build(),
            Currency.getInstance(Locale.JAPAN).getDisplayName());

        int digest = 0;
        for (int i = args.length > 0 ? Integer.parseInt(args[0]) : 3000; i > 0; i--) {
            String conversion = RANDOM.nextInt(10) == 0 ? pick("tT") + pick("HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc")
                : pick("dddoxXeEfffgGsSbc");
            String format = "%";
            while (RANDOM.nextInt(3) == 0) {
                format += pick("-#+ 0,(");
            }
            format += RANDOM.nextInt(4) > 0 ? 1 + RANDOM.nextInt(20) : "";
            format += RANDOM.nextInt(10) < ("eEfgGs".contains(conversion) ? 8 : 1)
                ? "." + RANDOM.nextInt(9) : "";
            Object argument = argumentFor(conversion);
            String result = format(locales[RANDOM.nextInt(4)], format + conversion, argument);
            digest = digest * 31 + result.hashCode();
            if (args.length > 0) {
                System.out.println(format + conversion + " " + argument + " [" + result + "]");
            }
        }
        System.out.println(digest);
    }
}
