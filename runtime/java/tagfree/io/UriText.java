package tagfree.io;

import java.nio.charset.Charset;
import tagfree.charset.Utf8;

/** The character classes and the percent escapes of RFC 2396. */
public final class UriText {
    /** What each part allows besides ASCII letters and digits. */
    public static final String USER = "_-!.~'()*;:&=+$,", AUTHORITY = USER + "@[]", PATH = USER + "@/",
        ANY = PATH + "?[]";

    private UriText() {}

    public static boolean isIn(char c, String marks) {
        return c < 0x80 && Character.digit(c, 36) >= 0 || marks.indexOf(c) >= 0;
    }

    /** Whether a character beyond ASCII may stand unescaped. */
    public static boolean isOther(char c) {
        return c > 0x80 && !Character.isSpaceChar(c) && !Character.isISOControl(c);
    }

    public static boolean isEscape(String text, int at) {
        return text.startsWith("%", at) && at + 2 < text.length() && isHex(text.charAt(at + 1))
            && isHex(text.charAt(at + 2));
    }

    private static boolean isHex(char c) {
        return c < 0x80 && Character.digit(c, 16) >= 0;
    }

    /** Escapes what is not allowed. A percent sign among the marks allows only those that begin an escape. */
    public static String quote(String text, String marks, boolean keepOthers) {
        StringBuilder out = new StringBuilder();
        for (int at = 0, end; at < text.length(); at = end) {
            char c = text.charAt(at);
            end = at + Character.charCount(text.codePointAt(at));
            if (isIn(c, marks) && (c != '%' || isEscape(text, at)) || keepOthers && isOther(c)) {
                out.append(text, at, end);
            } else {
                addEscapes(text.substring(at, end).getBytes(), out);
            }
        }
        return out.toString();
    }

    public static void addEscapes(byte[] bytes, StringBuilder out) {
        for (byte b : bytes) {
            out.append('%').append("0123456789ABCDEF".charAt(b >> 4 & 15)).append(
                "0123456789ABCDEF".charAt(b & 15));
        }
    }

    /** Null stays null. */
    public static String unquote(String text) {
        return text == null ? null : unquote(text, Utf8.INSTANCE);
    }

    public static String unquote(String text, Charset charset) {
        StringBuilder out = new StringBuilder();
        byte[] bytes = new byte[text.length() / 3];
        for (int at = 0; at < text.length();) {
            int count = 0;
            for (; isEscape(text, at); at += 3) {
                bytes[count++] = (byte) Integer.parseInt(text, at + 1, at + 3, 16);
            }
            out.append(count > 0 ? new String(bytes, 0, count, charset) : text.substring(at, ++at));
        }
        return out.toString();
    }
}
