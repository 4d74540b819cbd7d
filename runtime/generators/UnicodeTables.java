import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Collects characters' properties. {@code tagfree.unicode.Unicode} describes the layout and reads it. */
final class UnicodeTables {
    private static final int PLANES = 17;

    /** In the order of their bits. */
    private static final List<IntPredicate> FLAGS = List.of(
        Character::isLowerCase, Character::isUpperCase, Character::isAlphabetic, Character::isIdeographic,
        Character::isMirrored, Character::isUnicodeIdentifierStart, Character::isUnicodeIdentifierPart);

    private UnicodeTables() {}

    static SourceFile make() {
        List<String> blocks = new ArrayList<>();
        return new SourceFile(UnicodeTables.class, "tagfree.unicode.Tables", false, "Unicode 13.")
            .string("TYPE", trie(Character::getType))
            .string("FLAGS", runs(UnicodeTables::flags))
            .string("DIRECTION", runs(Character::getDirectionality))
            .string("UPPER", runs(c -> Character.toUpperCase(c) - c))
            .string("LOWER", runs(c -> Character.toLowerCase(c) - c))
            .string("TITLE", runs(c -> Character.toTitleCase(c) - Character.toUpperCase(c)))
            .string("DIGIT", runs(c -> Character.digit(c, 36) < 0 ? -1 : (Character.digit(c, 36) - c) & 0xff))
            .string("NUMBER", runs(UnicodeTables::number))
            .string("SCRIPT", runs(c -> Character.UnicodeScript.of(c).ordinal()))
            .string("BLOCK", runs(c -> block(c, blocks)))
            .string("BLOCK_NAMES", String.join(" ", blocks))
            .string("SCRIPT_CODES", scriptCodes())
            .string("LONG_UPPER", longUpperCases());
    }

    private static int flags(int codePoint) {
        int bits = 0;
        for (int i = 0; i < FLAGS.size(); i++) {
            bits |= FLAGS.get(i).test(codePoint) ? 1 << i : 0;
        }
        return bits;
    }

    /** The digits times sixteen plus the count of trailing zeros; digits that a radix knows are left out. */
    private static int number(int codePoint) {
        int value = Character.digit(codePoint, 36) < 0 ? Character.getNumericValue(codePoint) : -1;
        int zeros = 0;
        while (value > 0 && value % 10 == 0) {
            value /= 10;
            zeros++;
        }
        return value << 4 | zeros;
    }

    private static int block(int codePoint, List<String> names) {
        Character.UnicodeBlock block = Character.UnicodeBlock.of(codePoint);
        if (block == null) {
            return -1;
        }
        if (names.lastIndexOf(block.toString()) < 0) {
            names.add(block.toString());
        }
        return names.size() - 1;
    }

    /**
     * The API has no list of the scripts' four-letter codes, so every word of that length is offered to it.
     */
    private static String scriptCodes() {
        String[] codes = new String[Character.UnicodeScript.values().length];
        for (int word = 0; word < 26 * 26 * 26 * 26; word++) {
            StringBuilder code = new StringBuilder();
            for (int rest = word; code.length() < 4; rest /= 26) {
                code.append((char) ('A' + rest % 26));
            }
            try {
                Character.UnicodeScript script = Character.UnicodeScript.forName(code.toString());
                if (codes[script.ordinal()] == null || !script.name().contentEquals(code)) {
                    codes[script.ordinal()] = code.toString();
                }
            } catch (IllegalArgumentException notACode) {
                continue;
            }
        }
        return String.join(" ", codes);
    }

    private static String longUpperCases() {
        StringBuilder table = new StringBuilder();
        for (char c = 0; c < Character.MAX_VALUE; c++) {
            String upper = String.valueOf(c).toUpperCase(Locale.ROOT);
            if (upper.length() > 1) {
                table.append(c).append(String.format("%-3s", upper));
            }
        }
        return table.toString();
    }

    private static String trie(IntUnaryOperator property) {
        StringBuilder table = new StringBuilder();
        for (int c = 0; c < 256; c++) {
            table.append((char) property.applyAsInt(c));
        }
        int top = table.length();
        table.setLength(top + (PLANES << 16 >> 9));
        Map<String, Character> stored = new HashMap<>();
        for (int page = 0; page < PLANES << 16; page += 512) {
            StringBuilder middle = new StringBuilder();
            for (int row = page; row < page + 512; row += 16) {
                StringBuilder leaf = new StringBuilder();
                for (int c = row; c < row + 16; c++) {
                    leaf.append((char) property.applyAsInt(c));
                }
                middle.append(store(leaf, table, stored));
            }
            table.setCharAt(top + (page >> 9), store(middle, table, stored));
        }
        return table.toString();
    }

    /** Gives where a block is in the table, to which it is added unless an equal one was. */
    private static char store(StringBuilder block, StringBuilder table, Map<String, Character> stored) {
        if (stored.putIfAbsent(block.toString(), (char) table.length()) == null) {
            table.append(block);
        }
        return stored.get(block.toString());
    }

    private static String runs(IntUnaryOperator property) {
        StringBuilder table = new StringBuilder();
        for (int c = 0; c < 256; c++) {
            table.append((char) property.applyAsInt(c));
        }
        StringBuilder runs = new StringBuilder();
        for (int c = 0; c < PLANES << 16; c++) {
            char value = (char) property.applyAsInt(c);
            if ((char) c == 0) {
                table.append((char) (runs.length() / 2));
            }
            if ((char) c == 0 || value != runs.charAt(runs.length() - 1)) {
                runs.append((char) c).append(value);
            }
        }
        return table.append((char) (runs.length() / 2)).append(runs).toString();
    }
}
