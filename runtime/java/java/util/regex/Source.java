package java.util.regex;

/** The code points of an expression being parsed, with the flags in force and the escapes for characters. */
class Source {
    static final int END = -1;

    private final String pattern;
    private final int[] codePoints;
    private int length;

    int at;
    int flags;

    /** Replaces each quotation by escaped characters, so that the grammar need not know of them. */
    Source(String pattern, int flags) {
        this.pattern = pattern;
        this.flags = flags;
        boolean literal = has(Pattern.LITERAL);
        codePoints = new int[pattern.length() * 2];
        boolean quoted = literal;
        boolean first = false;
        for (int i = 0; i < pattern.length();) {
            int c = pattern.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\\' && !literal && pattern.startsWith(quoted ? "E" : "Q", i)) {
                quoted = !quoted;
                first = true;
                i++;
                continue;
            }
            if (quoted && first && isDigit(c)) {
                // Written in hexadecimal, lest it continue a back reference.
                append('\\');
                append('x');
                append('3');
            } else if (quoted && c < 128 && !isDigit(c) && !CharSet.isAsciiLetter(c)) {
                append('\\');
            } else if (c == '\\' && i < pattern.length()) {
                append(c);
                c = pattern.codePointAt(i);
                i += Character.charCount(c);
            }
            append(c);
            first = false;
        }
    }

    private void append(int c) {
        codePoints[length++] = c;
    }

    final boolean has(int flag) {
        return (flags & flag) != 0;
    }

    final int raw(int ahead) {
        return at + ahead < length ? codePoints[at + ahead] : END;
    }

    /** The next code point that is not part of a comment or of white space to be ignored. */
    final int peek() {
        for (boolean comment = false; has(Pattern.COMMENTS) && at < length; at++) {
            int c = codePoints[at];
            comment = c == '#' || comment && !Anchor.endsLine(c, flags);
            if (!comment && c != ' ' && (c < '\t' || c > '\r')) {
                break;
            }
        }
        return raw(0);
    }

    final int take() {
        int c = peek();
        at++;
        return c;
    }

    final boolean accept(int expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    final void expect(int expected, String otherwise) {
        if (take() != expected) {
            throw error(otherwise);
        }
    }

    /** Takes everything up to a closing brace, and the brace. */
    final String braced(String unclosed) {
        StringBuilder name = new StringBuilder();
        while (!accept('}')) {
            int c = take();
            if (c == END) {
                throw error(unclosed);
            }
            name.appendCodePoint(c);
        }
        return name.toString();
    }

    /** An error at the code point last taken. */
    final PatternSyntaxException error(String description) {
        return new PatternSyntaxException(description, pattern, at - 1);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** The character that an escape stands for; the backslash and {@code c} have been taken. */
    final int escapedCharacter(int c) {
        int control = c < 'a' ? -1 : "aefnrt".indexOf(c);
        if (control >= 0) {
            return "\7\33\f\n\r\t".charAt(control);
        }
        switch (c) {
            case '0':
                return octal();
            case 'x':
                return hexadecimal();
            case 'u':
                return utf16();
            case 'c':
                if (raw(0) == END) {
                    throw error("Illegal control escape sequence");
                }
                return take() ^ 64;
            case 'N':
                expect('{', "Illegal character name escape sequence");
                throw error("Unknown character name [" + braced("Unclosed character name escape sequence")
                    + "]");
            default:
                if (CharSet.isAsciiLetter(c) || isDigit(c)) {
                    throw error("Illegal/unsupported escape sequence");
                }
                return c;
        }
    }

    private int octal() {
        int value = digit(8, "Illegal octal escape sequence");
        for (int i = 0; i < 2 && value < 32 && peek() >= '0' && peek() <= '7'; i++) {
            value = value * 8 + take() - '0';
        }
        return value;
    }

    private int hexadecimal() {
        String illegal = "Illegal hexadecimal escape sequence";
        if (!accept('{')) {
            return digit(16, illegal) * 16 + digit(16, illegal);
        }
        if (hexValue(peek()) < 0) {
            throw error(illegal);
        }
        int value = 0;
        while (!accept('}')) {
            value = value * 16 + digit(16, "Unclosed hexadecimal escape sequence");
            if (value > Character.MAX_CODE_POINT) {
                throw error("Hexadecimal codepoint is too big");
            }
        }
        return value;
    }

    private int utf16() {
        char unit = codeUnit();
        int after = at;
        if (Character.isHighSurrogate(unit) && accept('\\') && accept('u')) {
            char low = codeUnit();
            if (Character.isLowSurrogate(low)) {
                return Character.toCodePoint(unit, low);
            }
        }
        at = after;
        return unit;
    }

    private char codeUnit() {
        int value = 0;
        for (int i = 0; i < 4; i++) {
            value = value * 16 + digit(16, "Illegal Unicode escape sequence");
        }
        return (char) value;
    }

    private int digit(int radix, String otherwise) {
        int value = hexValue(take());
        if (value < 0 || value >= radix) {
            throw error(otherwise);
        }
        return value;
    }

    private static int hexValue(int c) {
        return isDigit(c) ? c - '0' : (c | 32) >= 'a' && (c | 32) <= 'f' ? (c | 32) - 'a' + 10 : -1;
    }
}
