import java.util.*;

/** String's operations, at their edges and with bad arguments. */
public class Strings {
    public static void main(String[] args) {
        String s = "abcabc";
        String wide = "a\ud83d\ude00b";
        show(() -> all(s.indexOf("c", -3), s.indexOf("", 9), s.lastIndexOf("", 9), s.lastIndexOf("ab", 2)));
        show(() -> all(
            s.indexOf('z'), s.lastIndexOf('a', -1), wide.indexOf(0x1f600), wide.lastIndexOf(0x1f600)));
        show(() -> all(s.hashCode(), "".hashCode(), "\0".hashCode(), s.compareTo("abd"), s.compareTo("ab")));
        show(() -> all(
            s.replace("", "-"), s.replace("bc", ""), s.replace('a', 'b'), "aaa".replace("aa", "b")));
        show(() -> all(
            s.regionMatches(true, 1, "xBC", 1, 2), s.regionMatches(5, "cd", 0, 2), s.endsWith("")));
        show(() -> all(s.startsWith("c", 2), s.startsWith("", 7), s.contentEquals(new StringBuilder(s))));
        show(() -> all("Ab".compareToIgnoreCase("aC"), "\ud801\udc00".equalsIgnoreCase("\ud801\udc28")));
        show(() -> all(" \t x \u2003".trim(), " \t x \u2003".strip(), " \u2003".isBlank(), "ab".repeat(5)));
        show(() -> all(wide.codePointAt(1), wide.codePointBefore(3), wide.codePointCount(0, 4)));
        show(() -> all(
            wide.offsetByCodePoints(0, 2), wide.offsetByCodePoints(4, -2), wide.codePoints().sum()));
        show(() -> new String(new int[] {65, 0x1f600, 66}, 1, 2) + s.chars().sum());
        show(() -> all(
            "Stra\u00dfe \ufb01 \u0149".toUpperCase(), "\u03a3\u039f\u03a3 \u03a3 \u0130".toLowerCase()));
        show(() -> all("Ii".toUpperCase(new Locale("tr")), "Ii\u0130".toLowerCase(new Locale("tr"))));
        show(() -> all(String.join("-", "a", null, "c"), String.join(", ", List.of()), "%d".formatted(3)));
        show(() -> all(
            new String(s).intern() == s, (s + args.length).intern() == (s + args.length).intern()));
        show(() -> "a\nb\r\n\rc\n".lines().toList());
        show(() -> all("  a\n\n b".indent(2), "  a\n b\n".indent(-1), "  a  \n   b\n ".stripIndent()));
        show(() -> all("  a\n  b\n".stripIndent(), "\\t\\101\\s\\\n\\477\\\\".translateEscapes()));
        for (String text : new String[] {"", ",", ",a,,b,,", "a.b|c", "abc"}) {
            for (String regex : new String[] {",", "\\.", "", ",,", "[.|]"}) {
                show(() -> all(split(text, regex, 0), split(text, regex, -1), split(text, regex, 2)));
            }
        }
        show(() -> s.charAt(6));
        show(() -> s.charAt(-1));
        show(() -> s.substring(7));
        show(() -> s.substring(3, 2));
        show(() -> s.codePointAt(6));
        show(() -> s.codePointBefore(0));
        show(() -> s.repeat(-1));
        show(() -> new String(new char[3], 2, 2));
        show(() -> new String(new byte[3], -1, 2));
        show(() -> new String(new int[] {-1}, 0, 1));
        show(() -> "\\q".translateEscapes());
        show(() -> s.getBytes("no-such"));
        show(() -> Character.toChars(0x11abcd));
        builders();
    }

    static String split(String text, String regex, int limit) {
        String[] parts = text.split(regex, limit);
        return parts.length + ":" + String.join("/", parts);
    }

    static StringBuilder abc() {
        return new StringBuilder("abc");
    }

    static void builders() {
        show(() -> abc().append(1).append(Long.MIN_VALUE).append(2.5f).append((String) null).append(true));
        show(() -> abc().insert(1, Integer.MIN_VALUE).insert(0, new char[] {'x', 'y'}, 1, 1).insert(
            2, abc()));
        show(() -> abc().appendCodePoint(0x1f600).append('\udc00').reverse());
        show(() -> all(
            abc().replace(1, 9, "XYZ"), abc().delete(1, 2), abc().deleteCharAt(2), abc().indexOf("c")));
        show(() -> all(abc().capacity(), abc().append("x".repeat(17)).capacity(), abc().compareTo(abc())));
        show(() -> new StringBuffer("ab").append(new StringBuffer("cd")).insert(2, 1.5).append("xyz", 1, 2));
        show(() -> {
            StringBuilder text = abc();
            text.append(text).setLength(2);
            text.setLength(4);
            return text;
        });
        show(() -> abc().charAt(3));
        show(() -> abc().deleteCharAt(3));
        show(() -> abc().insert(4, "x"));
        show(() -> abc().insert(0, new char[2], 1, 2));
        show(() -> abc().delete(4, 5));
        show(() -> abc().replace(2, 1, ""));
        show(() -> abc().substring(1, 4));
        show(() -> abc().append("xy", 1, 3));
        show(() -> abc().append(new char[2], 1, 2));
        show(() -> new StringBuilder(-1));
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
