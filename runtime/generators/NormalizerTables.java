import static java.text.Normalizer.Form.NFC;
import static java.text.Normalizer.Form.NFD;
import static java.text.Normalizer.Form.NFKD;
import static java.text.Normalizer.normalize;

import java.util.ArrayList;
import java.util.List;

/** Finds the properties behind Unicode's normalisation forms by watching what normalising does. */
final class NormalizerTables {
    /** The one mark of the highest combining class, which every other mark moves in front of. */
    private static final String LAST_MARK = "\u0345";

    private NormalizerTables() {}

    static SourceFile make() {
        List<String> canonical = new ArrayList<>();
        List<String> compatible = new ArrayList<>();
        List<String> compositions = new ArrayList<>();
        List<String> marks = new ArrayList<>();
        for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            // The library computes these.
            if (Character.UnicodeBlock.of(codePoint) == Character.UnicodeBlock.HANGUL_SYLLABLES) {
                continue;
            }
            String character = Character.toString(codePoint);
            String parts = normalize(character, NFD);
            if (!normalize(character, NFKD).equals(parts)) {
                compatible.add(character + normalize(character, NFKD));
            }
            if (!parts.equals(character)) {
                canonical.add(character + parts);
                if (normalize(parts, NFC).equals(character)) {
                    int last = parts.offsetByCodePoints(parts.length(), -1);
                    String first = normalize(parts.substring(0, last), NFC);
                    compositions.add(first + parts.substring(last) + character);
                }
            } else if (character.equals(LAST_MARK) || swaps(LAST_MARK, character)) {
                marks.add(character);
            }
        }
        return new SourceFile(NormalizerTables.class, "java.text.NormalizerData", false,
            "The normalisation properties of Unicode 13, as sorted lines.")
            .comment("A character and its full canonical decomposition.")
            .string("CANONICAL", lines(canonical))
            .comment("A character and its full compatibility decomposition, where that differs.")
            .string("COMPATIBLE", lines(compatible))
            .comment("Two characters and their composition.")
            .string("COMPOSITIONS", lines(compositions))
            .comment("A combining mark and a character that sorts as its combining class does.")
            .string("MARKS", lines(ranked(marks)));
    }

    private static boolean swaps(String first, String second) {
        return !normalize(first + second, NFD).equals(first + second);
    }

    private static List<String> ranked(List<String> marks) {
        marks.sort((a, b) -> swaps(a, b) ? 1 : swaps(b, a) ? -1 : 0);
        List<String> ranked = new ArrayList<>();
        char rank = '#';
        for (int i = 0; i < marks.size(); i++) {
            if (i > 0 && swaps(marks.get(i), marks.get(i - 1))) {
                rank++;
            }
            ranked.add(marks.get(i) + rank);
        }
        return ranked;
    }

    private static String lines(List<String> lines) {
        return "\n" + String.join("\n", lines.stream().sorted().toList()) + "\n";
    }
}
