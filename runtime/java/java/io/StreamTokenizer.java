package java.io;

import java.util.Objects;

/** Splits text into words, numbers, quoted strings and single characters. */
public class StreamTokenizer {
    public static final int TT_EOF = -1;
    public static final int TT_EOL = '\n';
    public static final int TT_NUMBER = -2;
    public static final int TT_WORD = -3;

    private static final int NO_TOKEN = -4;
    private static final int UNREAD = -2;

    /** What a character can be; it may be several of these. */
    private static final int SPACE = 1, NUMERIC = 2, WORD = 4, QUOTE = 8, COMMENT = 16;

    public int ttype = NO_TOKEN;
    public String sval;
    public double nval;

    private final Reader reader;
    private final InputStream stream;
    private final byte[] roles = new byte[256];
    private int ahead = UNREAD;
    private boolean afterReturn;
    private boolean repeat;
    private int line = 1;

    private boolean lineEnds;
    private boolean blockComments;
    private boolean lineComments;
    private boolean lowerCase;

    @Deprecated
    public StreamTokenizer(InputStream stream) {
        this(null, Objects.requireNonNull(stream));
    }

    public StreamTokenizer(Reader reader) {
        this(Objects.requireNonNull(reader), null);
    }

    private StreamTokenizer(Reader reader, InputStream stream) {
        this.reader = reader;
        this.stream = stream;
        wordChars('a', 'z');
        wordChars('A', 'Z');
        wordChars(0xa0, 0xff);
        whitespaceChars(0, ' ');
        commentChar('/');
        quoteChar('"');
        quoteChar('\'');
        parseNumbers();
    }

    private void assign(int low, int high, int role, boolean add) {
        for (int c = Math.max(low, 0); c <= Math.min(high, roles.length - 1); c++) {
            roles[c] = (byte) (add ? roles[c] | role : role);
        }
    }

    public void resetSyntax() {
        ordinaryChars(0, roles.length);
    }

    public void wordChars(int low, int high) {
        assign(low, high, WORD, true);
    }

    public void whitespaceChars(int low, int high) {
        assign(low, high, SPACE, false);
    }

    public void ordinaryChars(int low, int high) {
        assign(low, high, 0, false);
    }

    public void ordinaryChar(int c) {
        assign(c, c, 0, false);
    }

    public void commentChar(int c) {
        assign(c, c, COMMENT, false);
    }

    public void quoteChar(int c) {
        assign(c, c, QUOTE, false);
    }

    public void parseNumbers() {
        assign('0', '9', NUMERIC, true);
        assign('-', '.', NUMERIC, true);
    }

    public void eolIsSignificant(boolean flag) {
        lineEnds = flag;
    }

    public void slashStarComments(boolean flag) {
        blockComments = flag;
    }

    public void slashSlashComments(boolean flag) {
        lineComments = flag;
    }

    public void lowerCaseMode(boolean flag) {
        lowerCase = flag;
    }

    public void pushBack() {
        repeat = ttype != NO_TOKEN;
    }

    public int lineno() {
        return line;
    }

    private int peek() throws IOException {
        if (ahead == UNREAD) {
            ahead = reader != null ? reader.read() : stream.read();
        }
        return ahead;
    }

    private int take() throws IOException {
        int c = peek();
        ahead = UNREAD;
        return c;
    }

    private boolean takeIf(int c) throws IOException {
        return peek() == c && take() == c;
    }

    private boolean is(int c, int role) {
        return c >= 0 && ((c < roles.length ? roles[c] : WORD) & role) != 0;
    }

    private boolean atLineEnd() throws IOException {
        return peek() < 0 || ahead == '\n' || ahead == '\r';
    }

    public int nextToken() throws IOException {
        if (repeat) {
            repeat = false;
            return ttype;
        }
        sval = null;
        do {
            ttype = scan();
        } while (ttype == NO_TOKEN);
        return ttype;
    }

    /** Reads a token, or something to be skipped. */
    private int scan() throws IOException {
        if (afterReturn) {
            takeIf('\n');
        }
        int c = take();
        afterReturn = c == '\r' && is(c, SPACE);
        if (c < 0) {
            return TT_EOF;
        }
        if (is(c, SPACE)) {
            boolean ends = c == '\n' || c == '\r';
            line += ends ? 1 : 0;
            return ends && lineEnds ? TT_EOL : NO_TOKEN;
        }
        if (is(c, NUMERIC)) {
            return number(c);
        }
        if (is(c, WORD)) {
            return word(c);
        }
        if (is(c, QUOTE)) {
            return quoted(c);
        }
        if (c == '/' && blockComments && takeIf('*')) {
            return blockComment();
        }
        if (c == '/' && lineComments && takeIf('/') || is(c, COMMENT)) {
            while (!atLineEnd()) {
                take();
            }
            return NO_TOKEN;
        }
        return c;
    }

    private int number(int first) throws IOException {
        boolean point = first == '.';
        if (first == '-' && peek() != '.' && !isDigit(ahead, '9')) {
            return first;
        }
        double value = isDigit(first, '9') ? first - '0' : 0;
        double divisor = 1;
        while (isDigit(peek(), '9') || ahead == '.' && !point) {
            if (takeIf('.')) {
                point = true;
            } else {
                value = value * 10 + (take() - '0');
                divisor *= point ? 10 : 1;
            }
        }
        nval = (first == '-' ? -value : value) / divisor;
        return TT_NUMBER;
    }

    private static boolean isDigit(int c, char highest) {
        return c >= '0' && c <= highest;
    }

    private int word(int first) throws IOException {
        StringBuilder text = new StringBuilder().append((char) first);
        while (is(peek(), WORD | NUMERIC)) {
            text.append((char) take());
        }
        sval = lowerCase ? text.toString().toLowerCase() : text.toString();
        return TT_WORD;
    }

    private int quoted(int quote) throws IOException {
        StringBuilder text = new StringBuilder();
        while (!takeIf(quote) && !atLineEnd()) {
            text.append((char) (takeIf('\\') ? escape() : take()));
        }
        sval = text.toString();
        return quote;
    }

    private int escape() throws IOException {
        int c = take();
        if (!isDigit(c, '7')) {
            int known = "abfnrtv".indexOf(c);
            return known < 0 ? c : "\7\b\f\n\r\t\13".charAt(known);
        }
        int code = c - '0';
        for (int more = c <= '3' ? 2 : 1; more > 0 && isDigit(peek(), '7'); more--) {
            code = code * 8 + take() - '0';
        }
        return code;
    }

    private int blockComment() throws IOException {
        for (int c = take(); c >= 0; c = take()) {
            if (c == '*' && takeIf('/')) {
                return NO_TOKEN;
            }
            line += c == '\n' || c == '\r' && peek() != '\n' ? 1 : 0;
        }
        return TT_EOF;
    }

    @Override
    public String toString() {
        String token = switch (ttype) {
            case TT_EOF -> "EOF";
            case TT_EOL -> "EOL";
            case TT_WORD -> sval;
            case TT_NUMBER -> "n=" + nval;
            case NO_TOKEN -> "NOTHING";
            default -> is(ttype, QUOTE) ? sval : "'" + (char) ttype + "'";
        };
        return "Token[" + token + "], line " + line;
    }
}
