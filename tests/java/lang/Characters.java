/** Digests of Unicode's properties: every code point of the first blocks, and a sample of the rest. */
public class Characters {
    static int bits(boolean... flags) {
        int bits = 0;
        for (boolean flag : flags) {
            bits = bits << 1 | (flag ? 1 : 0);
        }
        return bits;
    }

    static int[] properties(int c) {
        return new int[] {
            Character.getType(c), Character.getDirectionality(c), Character.getNumericValue(c),
            Character.digit(c, 16), Character.toUpperCase(c), Character.toLowerCase(c), Character.toTitleCase(
                c),
            bits(Character.isLetter(c), Character.isDigit(c), Character.isLowerCase(c), Character.isUpperCase(
                c)),
            bits(Character.isAlphabetic(c), Character.isIdeographic(c), Character.isMirrored(c)),
            bits(Character.isWhitespace(c), Character.isSpaceChar(c), Character.isIdentifierIgnorable(c)),
            bits(Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c)),
            bits(Character.isUnicodeIdentifierStart(c), Character.isUnicodeIdentifierPart(c)),
            Character.UnicodeScript.of(c).name().hashCode(),
            String.valueOf(Character.UnicodeBlock.of(c)).hashCode(),
            Character.toString(c).toUpperCase().hashCode(),
        };
    }

    public static void main(String[] args) {
        long[] digests = new long[properties(0).length];
        for (int c = 0; c <= Character.MAX_CODE_POINT; c += c < 0x600 ? 1 : c < 0x20000 ? 61 : 4099) {
            int[] values = properties(c);
            for (int i = 0; i < values.length; i++) {
                digests[i] = digests[i] * 31 + values[i];
            }
        }
        for (long digest : digests) {
            System.out.println(digest);
        }
        System.out.println(Character.getType(-1) + " " + Character.toUpperCase(0x200000));
        System.out.println(
            Character.UnicodeScript.forName("grek") + " " + Character.UnicodeScript.forName("Han"));
        System.out.println(
            Character.UnicodeBlock.forName("Latin-1 Supplement") + " " + Character.forDigit(11, 12));
    }
}
