// Scanner: input that arrives in pieces, then seeded random calls. An argument lists that many.
import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Random;
import java.util.Scanner;
import java.util.regex.MatchResult;

public class Scanners {
    static final Random RANDOM = new Random(3);
    static final String[] WORDS =
        ("1 -23 +4 1,234 12,34 300 70000 99999999999 1.5 .5 2. 1e3 -1,000.25 1e NaN "
        + "-Infinity ff TRUE false word a;b - 007").split(" ");
    static final String[] GAPS = {" ", " ", "  ", "\n", "\r\n", "\n\n", ";", " ; ", "\t"};
    static final String[] DELIMITERS = {";", "\\s*;\\s*", "", "\\n", "\\A", "[ ;]+", "\\Z"};

    static Object call(Scanner in, int method) {
        return switch (method) {
            case 0, 1, 2 -> in.next();
            case 3 -> in.hasNext();
            case 4 -> in.nextLine();
            case 5 -> in.hasNextLine();
            case 6 -> in.nextInt();
            case 7 -> in.hasNextInt();
            case 8 -> in.nextLong(16);
            case 9 -> in.nextByte();
            case 10 -> in.hasNextShort();
            case 11 -> in.nextDouble();
            case 12 -> in.hasNextFloat();
            case 13 -> in.nextBoolean();
            case 14 -> in.nextBigDecimal();
            case 15 -> in.nextBigInteger();
            case 16 -> in.next("[a-z]+");
            case 17 -> in.findInLine("(\\d)\\d+") == null ? null : in.match().group(1);
            case 18 -> in.findWithinHorizon("[a-z]+", 6);
            default -> in.skip("\\s*").match().group().length();
        };
    }

    static String randomCase() {
        StringBuilder text = new StringBuilder(RANDOM.nextBoolean() ? "" : " ");
        for (int words = RANDOM.nextInt(7); words > 0; words--) {
            text.append(WORDS[RANDOM.nextInt(WORDS.length)]);
            text.append(words == 1 && RANDOM.nextBoolean() ? "" : GAPS[RANDOM.nextInt(GAPS.length)]);
        }
        Scanner in = new Scanner(text.toString());
        if (RANDOM.nextInt(3) == 0) {
            in.useDelimiter(DELIMITERS[RANDOM.nextInt(DELIMITERS.length)]);
        }
        if (RANDOM.nextInt(6) == 0) {
            in.useLocale(Locale.GERMANY);
        }
        StringBuilder log = new StringBuilder(text + " by " + in.delimiter() + " in " + in.locale());
        for (int calls = 0; calls < 8; calls++) {
            int method = RANDOM.nextInt(20);
            log.append(" |" + method + " ");
            try {
                log.append(call(in, method));
            } catch (RuntimeException e) {
                log.append(e.getClass().getSimpleName() + ":" + e.getMessage());
            }
        }
        return log.toString().replace("\n", "\\n").replace("\r", "\\r");
    }

    static Scanner trickle(String text) {
        return new Scanner(new StringReader(text) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 3));
            }
        });
    }

    public static void main(String[] args) {
        long sum = 0;
        for (Scanner in = trickle("12345 -678\r\n".repeat(500)); in.hasNextLong();) {
            sum += in.nextLong();
        }
        System.out.println(sum + " " + trickle("x".repeat(5000) + "\r\ny").nextLine().length());
        System.out.println(trickle("one ,  two,three").useDelimiter("\\s*,\\s*").tokens().toList());
        System.out.println(trickle("a1 b22 c333").findAll("\\w(\\d+)").map(MatchResult::group).toList());
        System.out.println(trickle("0x1.8p1").nextDouble() + " " + trickle("0x1.8p").hasNextDouble());
        Scanner closed = new Scanner("1");
        closed.close();
        try {
            closed.next();
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }

        int digest = 0;
        for (int i = args.length > 0 ? Integer.parseInt(args[0]) : 600; i > 0; i--) {
            String result = randomCase();
            digest = digest * 31 + result.hashCode();
            if (args.length > 0) {
                System.out.println(result);
            }
        }
        System.out.println(digest);
    }
}
