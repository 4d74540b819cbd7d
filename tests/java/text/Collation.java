// Normalizer, Collator and BreakIterator: examples, then seeded random text. An argument lists that many.
import java.text.BreakIterator;
import java.text.Collator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

public class Collation {
    static final Random RANDOM = new Random(7);

    /**
     * Pairs of first and last characters: letters, accents, Greek, Hebrew points, Hangul, kana, ligatures.
     */
    static final String RANGES = "az\u00a0\u017f\u0300\u0345\u0300\u0328\u1e00\u1fff\u05b0\u05ea\u1100\u11c2"
        + "\uac00\uac40\u3041\u30ff\ufb00\ufb4f\u2100\u2190";

    static String text(String ranges, int length) {
        StringBuilder out = new StringBuilder();
        for (int i = RANDOM.nextInt(length); i >= 0; i--) {
            int range = RANDOM.nextInt(ranges.length() / 2) * 2;
            out.append((char) RANDOM.nextInt(ranges.charAt(range), ranges.charAt(range + 1) + 1));
        }
        return out.toString();
    }

    static String randomCase(boolean normalise) {
        if (normalise) {
            String text = text(RANGES, 5);
            Normalizer.Form form = Normalizer.Form.values()[RANDOM.nextInt(4)];
            return form + " " + text + " " + Normalizer.normalize(text, form);
        }
        Collator collator = Collator.getInstance(Locale.US);
        collator.setStrength(RANDOM.nextInt(3));
        String ranges = RANDOM.nextBoolean() ? "aaAAaaee\u00e0\u00e5\u00c8\u00cb  --" : " ~";
        String a = text(ranges, 3);
        String b = text(ranges, 3);
        return collator.getStrength() + " " + a + "|" + b + " " + collator.compare(a, b);
    }

    public static void main(String[] args) {
        String[] words =
            "peach Peach p\u00eache p\u00e9ch\u00e9 sin co-op coop _x 10 9 Stra\u00dfe strasse".split(" ");
        Arrays.sort(words, Collator.getInstance());
        System.out.println(Arrays.toString(words));
        String text = "Hello, world!  It's a well-known fact (e.g. 3.14 or $1,000.50) that \"prices\" "
            + "rise 5%. Do they?\nUse --max-size=10, -v, or a/b_c; see www.example.org... The end";
        for (BreakIterator breaks : new BreakIterator[] {BreakIterator.getCharacterInstance(),
            BreakIterator.getWordInstance(), BreakIterator.getLineInstance(),
            BreakIterator.getSentenceInstance()}) {
            breaks.setText(text);
            for (int start = breaks.first(); breaks.next() != BreakIterator.DONE; start = breaks.current()) {
                System.out.print(text.substring(start, breaks.current()).replace('\n', '~') + "|");
            }
            System.out.println(breaks.preceding(20) + " " + breaks.following(20) + " "
                + breaks.isBoundary(7));
        }

        int digest = 0;
        for (int i = args.length > 0 ? Integer.parseInt(args[0]) : 1000; i > 0; i--) {
            String result = randomCase(i % 2 == 0);
            digest = digest * 31 + result.hashCode();
            if (args.length > 0) {
                System.out.println(result);
            }
        }
        System.out.println(digest);
    }
}
