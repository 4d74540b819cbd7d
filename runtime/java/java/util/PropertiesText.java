package java.util;

/** The line format of {@link Properties}. */
final class PropertiesText {
    private static final String BLANKS = " \t\f";
    private static final String LINE_ENDS = "\r\n";
    private static final String CONTROL_LETTERS = "tnrf", CONTROLS = "\t\n\r\f";

    private final String text;
    private int at;

    private PropertiesText(String text) {
        this.text = text;
    }

    static void parse(String text, Map<Object, Object> target) {
        PropertiesText file = new PropertiesText(text);
        while (file.skip(BLANKS + LINE_ENDS)) {
            if (file.sees("#!")) {
                while (file.at < text.length() && !file.sees(LINE_ENDS)) {
                    file.at++;
                }
                continue;
            }
            PropertiesText line = new PropertiesText(file.logicalLine());
            if (!line.text.isEmpty()) {
                String key = line.unescapeUntil("=:" + BLANKS);
                line.skip(BLANKS);
                line.at += line.sees("=:") ? 1 : 0;
                line.skip(BLANKS);
                target.put(key, line.unescapeUntil(""));
            }
        }
    }

    private boolean sees(String choices) {
        return at < text.length() && choices.indexOf(text.charAt(at)) >= 0;
    }

    /** Tells whether anything is left. */
    private boolean skip(String choices) {
        while (sees(choices)) {
            at++;
        }
        return at < text.length();
    }

    /** Joins continued lines, and leaves the other escapes in place. */
    private String logicalLine() {
        StringBuilder line = new StringBuilder();
        while (at < text.length() && !sees(LINE_ENDS)) {
            char c = text.charAt(at++);
            if (c != '\\') {
                line.append(c);
            } else if (sees(LINE_ENDS)) {
                at += text.startsWith("\r\n", at) ? 2 : 1;
                skip(BLANKS);
            } else if (at < text.length()) {
                line.append(c).append(text.charAt(at++));
            }
        }
        return line.toString();
    }

    private String unescapeUntil(String stops) {
        StringBuilder result = new StringBuilder();
        while (at < text.length() && !sees(stops)) {
            char c = text.charAt(at++);
            if (c == '\\') {
                c = text.charAt(at++);
                int control = CONTROL_LETTERS.indexOf(c);
                c = c == 'u' ? unicodeEscape() : control >= 0 ? CONTROLS.charAt(control) : c;
            }
            result.append(c);
        }
        return result.toString();
    }

    private char unicodeEscape() {
        int code = 0;
        for (int i = 0; i < 4; i++) {
            if (!sees("0123456789abcdefABCDEF")) {
                throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            }
            code = code << 4 | Character.digit(text.charAt(at++), 16);
        }
        return (char) code;
    }

    static String format(Properties properties, String comments, boolean asciiOnly) {
        StringBuilder out = new StringBuilder();
        if (comments != null) {
            addComments(comments, out);
        }
        addComments(new Date().toString(), out);
        for (Map.Entry<Object, Object> entry : properties.entrySet()) {
            addEscaped((String) entry.getKey(), true, asciiOnly, out).append('=');
            addEscaped((String) entry.getValue(), false, asciiOnly, out).append('\n');
        }
        return out.toString();
    }

    private static void addComments(String comments, StringBuilder out) {
        PropertiesText source = new PropertiesText(comments.replace("\r\n", "\n").replace('\r', '\n'));
        out.append('#');
        while (source.at < source.text.length()) {
            char c = source.text.charAt(source.at++);
            out.append(c > 0xff ? escapeOf(c) : c == '\n' && !source.sees("#!") ? "\n#" : String.valueOf(c));
        }
        out.append('\n');
    }

    private static StringBuilder addEscaped(
            String text, boolean isKey, boolean asciiOnly, StringBuilder out) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (CONTROLS.indexOf(c) >= 0) {
                out.append('\\').append(CONTROL_LETTERS.charAt(CONTROLS.indexOf(c)));
            } else if (asciiOnly && (c < ' ' || c > '~')) {
                out.append(escapeOf(c));
            } else {
                out.append("\\=:#!".indexOf(c) >= 0 || c == ' ' && (isKey || i == 0) ? "\\" : "").append(c);
            }
        }
        return out;
    }

    private static String escapeOf(char c) {
        return "\\u" + Integer.toHexString(0x10000 | c).substring(1).toUpperCase();
    }
}
