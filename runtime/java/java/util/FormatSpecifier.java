package java.util;

/** One piece of a parsed format string: the literal text before a specifier, and the specifier. */
final class FormatSpecifier {
    /** The flags, in the order of their bits. The caret, which cannot be written, stands for upper case. */
    private static final String FLAGS = "-^#+ 0,(<";

    static final int LEFT = 1, UPPER = 2, ALTERNATE = 4, PLUS = 8, SPACE = 16, ZERO = 32, GROUP = 64,
        PARENTHESES = 128, PREVIOUS = 256;

    /** The conversion of a last piece that is only text. */
    static final char NONE = 0;

    String text;
    FormatSpecifier next;

    /** The explicit argument index, from 1, or 0. */
    int index;
    int flags;
    int width = -1;
    int precision = -1;
    boolean dateTime;

    /** In lower case, unless it is a date or time conversion. */
    char conversion;

    /** Parses and checks a whole format string, so that a malformed one prints nothing. */
    static FormatSpecifier parse(String format) {
        FormatSpecifier first = new FormatSpecifier();
        FormatSpecifier piece = first;
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            piece.text = format.substring(at, percent);
            at = piece.read(format, percent + 1);
            piece.next = new FormatSpecifier();
            piece = piece.next;
        }
        piece.text = format.substring(at);
        return first;
    }

    private int read(String format, int start) {
        int indexEnd = skipDigits(format, start);
        int flagsStart = indexEnd > start && peek(format, indexEnd) == '$' ? indexEnd + 1 : start;
        int widthStart = flagsStart;
        while (FLAGS.indexOf(peek(format, widthStart)) >= 0 && peek(format, widthStart) != '^') {
            widthStart++;
        }
        int widthEnd = skipDigits(format, widthStart);
        int end = peek(format, widthEnd) == '.' ? skipDigits(format, widthEnd + 1) : widthEnd;
        char letter = peek(format, end);
        if (end == widthEnd + 1 || !isConversion(letter)) {
            throw new UnknownFormatConversionException(
                start < format.length() ? format.substring(start, start + 1) : "%");
        }
        if (flagsStart > start && (index = number(format, start, indexEnd)) <= 0) {
            throw new IllegalFormatArgumentIndexException(index);
        }
        for (int i = flagsStart; i < widthStart; i++) {
            int flag = 1 << FLAGS.indexOf(format.charAt(i));
            if (has(flag)) {
                throw new DuplicateFormatFlagsException(flagText(flag));
            }
            flags |= flag;
        }
        if (widthEnd > widthStart && (width = number(format, widthStart, widthEnd)) < 0) {
            throw new IllegalFormatWidthException(width);
        }
        if (end > widthEnd && (precision = number(format, widthEnd + 1, end)) < 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
        dateTime = (letter | 32) == 't' && isConversion(peek(format, end + 1));
        if (!dateTime && "bBhHsScCdoxXeEfgGaAn%".indexOf(letter) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
        flags |= letter >= 'A' && letter <= 'Z' ? UPPER : 0;
        conversion = dateTime ? format.charAt(++end) : (char) (letter | 32);
        check();
        return end + 1;
    }

    private void check() {
        int numeric = PLUS | SPACE | ZERO | GROUP | PARENTHESES;
        if (dateTime || conversion == 'c') {
            refusePrecision();
            if (dateTime && "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".indexOf(conversion) < 0) {
                throw new UnknownFormatConversionException("t" + conversion);
            }
            refuse(ALTERNATE | numeric);
            requireWidth(LEFT);
        } else if (conversion == 'b' || conversion == 'h' || conversion == 's') {
            refuse(conversion == 's' ? 0 : ALTERNATE);
            requireWidth(LEFT);
            refuse(numeric);
        } else if (!takesArgument()) {
            refusePrecision();
            if (conversion == 'n' && width >= 0) {
                throw new IllegalFormatWidthException(width);
            }
            if (has(conversion == 'n' ? -1 : ~LEFT)) {
                throw new IllegalFormatFlagsException(flagText(flags));
            }
            requireWidth(LEFT);
        } else {
            requireWidth(LEFT | ZERO);
            if (has(PLUS) && has(SPACE) || has(LEFT) && has(ZERO)) {
                throw new IllegalFormatFlagsException(flagText(flags));
            }
            if (isIntegral()) {
                refusePrecision();
            }
            refuse(conversion == 'a' ? PARENTHESES : 0);
            refuse(conversion == 'd' || conversion == 'g' ? ALTERNATE : conversion == 'f' ? 0 : GROUP);
        }
    }

    boolean has(int anyOf) {
        return (flags & anyOf) != 0;
    }

    boolean takesArgument() {
        return conversion != '%' && conversion != 'n';
    }

    boolean isIntegral() {
        return conversion == 'd' || conversion == 'o' || conversion == 'x';
    }

    /** Fails on the first of the flags that is present. */
    void refuse(int forbidden) {
        int present = flags & forbidden;
        if (present != 0) {
            throw new FormatFlagsConversionMismatchException(flagText(present & -present), conversion);
        }
    }

    IllegalFormatConversionException mismatch(Object argument) {
        return new IllegalFormatConversionException(conversion, argument.getClass());
    }

    private void refusePrecision() {
        if (precision >= 0) {
            throw new IllegalFormatPrecisionException(precision);
        }
    }

    private void requireWidth(int byFlags) {
        if (width < 0 && has(byFlags)) {
            throw new MissingFormatWidthException(describe());
        }
    }

    String describe() {
        StringBuilder out = new StringBuilder("%").append(flagText(flags & ~UPPER));
        if (index > 0 && !has(PREVIOUS)) {
            out.append(index).append('$');
        }
        if (width >= 0) {
            out.append(width);
        }
        if (precision >= 0) {
            out.append('.').append(precision);
        }
        if (dateTime) {
            out.append(has(UPPER) ? 'T' : 't');
        }
        return out.append(has(UPPER) ? (char) (conversion & ~32) : conversion).toString();
    }

    private static String flagText(int flags) {
        StringBuilder out = new StringBuilder();
        for (int bit = 0; bit < FLAGS.length(); bit++) {
            if ((flags >> bit & 1) != 0) {
                out.append(FLAGS.charAt(bit));
            }
        }
        return out.toString();
    }

    private static boolean isConversion(char c) {
        return c == '%' || (c | 32) >= 'a' && (c | 32) <= 'z';
    }

    private static char peek(String format, int at) {
        return at < format.length() ? format.charAt(at) : NONE;
    }

    private static int skipDigits(String format, int at) {
        while (peek(format, at) >= '0' && peek(format, at) <= '9') {
            at++;
        }
        return at;
    }

    /** The value of the digits, or the least int if they overflow. */
    private static int number(String format, int from, int to) {
        long value = 0;
        for (int i = from; i < to; i++) {
            value = Math.min(value * 10 + format.charAt(i) - '0', 1L << 31);
        }
        return (int) value;
    }
}
