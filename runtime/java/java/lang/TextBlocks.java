package java.lang;

import java.util.ArrayList;
import java.util.List;

/** The operations of {@link String} that treat it as lines of source text. */
final class TextBlocks {
    private static final String ESCAPES = "bfnrst'\"\\";
    private static final String ESCAPED = "\b\f\n\r \t'\"\\";

    private TextBlocks() {}

    static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        char[] chars = text.value;
        for (int start = 0; start < chars.length;) {
            int end = start;
            while (end < chars.length && chars[end] != '\n' && chars[end] != '\r') {
                end++;
            }
            lines.add(text.substring(start, end));
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        return lines;
    }

    static String indent(String text, int amount) {
        StringBuilder result = new StringBuilder();
        for (String line : lines(text)) {
            if (amount >= 0) {
                result.append(" ".repeat(amount)).append(line);
            } else {
                result.append(line.substring((int) Math.min(-(long) amount, line.leadingSpace())));
            }
            result.append('\n');
        }
        return result.toString();
    }

    static String stripIndent(String text) {
        List<String> lines = lines(text);
        if (text.isEmpty() || text.endsWith("\n") || text.endsWith("\r")) {
            lines.add("");
        }
        int margin = lines.get(lines.size() - 1).leadingSpace();
        for (String line : lines) {
            if (!line.isBlank()) {
                margin = Math.min(margin, line.leadingSpace());
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            lines.set(i, line.isBlank() ? "" : line.substring(margin).stripTrailing());
        }
        return String.join("\n", lines);
    }

    static String translateEscapes(String text) {
        char[] chars = text.value;
        StringBuilder result = new StringBuilder(chars.length);
        for (int i = 0; i < chars.length;) {
            char c = chars[i++];
            if (c != '\\') {
                result.append(c);
                continue;
            }
            c = i < chars.length ? chars[i++] : 0;
            if (ESCAPES.indexOf(c) >= 0) {
                result.append(ESCAPED.charAt(ESCAPES.indexOf(c)));
            } else if (isOctal(c)) {
                int code = c - '0';
                int end = Math.min(chars.length, i + (c <= '3' ? 2 : 1));
                while (i < end && isOctal(chars[i])) {
                    code = code * 8 + chars[i++] - '0';
                }
                result.append((char) code);
            } else if (c == '\r') {
                i += text.startsWith("\n", i) ? 1 : 0;
            } else if (c != '\n') {
                String digits = Numerals.upperHex(0x10000 | c).substring(1);
                throw new IllegalArgumentException("Invalid escape sequence: \\" + c + " \\\\u" + digits);
            }
        }
        return result.toString();
    }

    private static boolean isOctal(char c) {
        return c >= '0' && c <= '7';
    }
}
