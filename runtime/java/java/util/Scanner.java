package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Splits text into tokens and lines. White space, lines and numbers are found without patterns. */
public final class Scanner implements Iterator<String>, Closeable {
    private static final String WHITE_SPACE = "\\p{javaWhitespace}+";
    private static final String LINE = "(?s).*?(\r\n|[\n\r\u2028\u2029\u0085])|.+";

    private final ScannerBuffer input;
    private final ScannerSearch search;
    private Locale locale = Locale.formatting;
    private ScannerNumbers numbers = new ScannerNumbers(locale);
    private int radix = 10;
    private boolean closed;

    /** The bounds of the token or line last looked at. */
    private int start;
    private int end;

    /** What match() reports: a matcher's result, or else an expression for the text within the bounds. */
    private Matcher matcher;
    private String implied;

    private Scanner(ScannerBuffer input) {
        this.input = input;
        search = new ScannerSearch(input);
    }

    public Scanner(Readable source) {
        this(new ScannerBuffer(ScannerBuffer.readerOf(Objects.requireNonNull(source, "source"))));
    }

    public Scanner(String source) {
        this(new ScannerBuffer(new StringReader(source)));
    }

    public Scanner(InputStream source) {
        this(new ScannerBuffer(new InputStreamReader(source)));
    }

    public Scanner(InputStream source, String charset) {
        this(source, charsetNamed(charset));
    }

    public Scanner(InputStream source, Charset charset) {
        this(new ScannerBuffer(new InputStreamReader(Objects.requireNonNull(source, "source"), charset)));
    }

    public Scanner(ReadableByteChannel source) {
        this(Channels.newInputStream(source));
    }

    public Scanner(ReadableByteChannel source, String charset) {
        this(Channels.newInputStream(source), charset);
    }

    public Scanner(ReadableByteChannel source, Charset charset) {
        this(Channels.newInputStream(source), charset);
    }

    public Scanner(File source) throws FileNotFoundException {
        this(new FileInputStream(source));
    }

    public Scanner(File source, String charset) throws FileNotFoundException {
        this(new FileInputStream(source), charset);
    }

    public Scanner(File source, Charset charset) throws IOException {
        this(new FileInputStream(source), charset);
    }

    public Scanner(Path source) throws IOException {
        this(Files.newInputStream(source));
    }

    public Scanner(Path source, String charset) throws IOException {
        this(source, charsetNamed(charset));
    }

    public Scanner(Path source, Charset charset) throws IOException {
        this(Files.newInputStream(source), charset);
    }

    private static Charset charsetNamed(String name) {
        try {
            return Charset.forName(Objects.requireNonNull(name, "charsetName"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e);
        }
    }

    @Override
    public void close() {
        try {
            if (!closed) {
                input.source.close();
            }
        } catch (IOException e) {
            input.failure = e;
        }
        closed = true;
    }

    public IOException ioException() {
        return input.failure;
    }

    public Pattern delimiter() {
        return search.delimiter == null ? Pattern.compile(WHITE_SPACE) : search.delimiter.pattern();
    }

    public Scanner useDelimiter(Pattern pattern) {
        search.delimiter = search.matcherOf(pattern);
        return this;
    }

    public Scanner useDelimiter(String pattern) {
        return useDelimiter(Pattern.compile(pattern));
    }

    public Locale locale() {
        return locale;
    }

    public Scanner useLocale(Locale newLocale) {
        numbers = new ScannerNumbers(newLocale);
        locale = newLocale;
        return this;
    }

    public int radix() {
        return radix;
    }

    public Scanner useRadix(int newRadix) {
        radix = checked(newRadix);
        return this;
    }

    private static int checked(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        return radix;
    }

    public Scanner reset() {
        search.delimiter = null;
        return useLocale(Locale.formatting).useRadix(10);
    }

    public MatchResult match() {
        if (implied != null) {
            matcher = search.matcherOf(Pattern.compile(implied)).region(start, end);
            matcher.matches();
            implied = null;
        }
        if (matcher == null) {
            throw new IllegalStateException("No match result available");
        }
        return matcher.toMatchResult();
    }

    private void begin() {
        if (closed) {
            throw new IllegalStateException("Scanner closed");
        }
        matcher = null;
        implied = null;
        input.compact();
    }

    /** The next token, which stays unread, or null at the end of the input. */
    private String peek() {
        begin();
        start = search.tokenStart();
        if (!input.has(start)) {
            return null;
        }
        end = search.tokenEnd(start);
        return input.subSequence(start, end);
    }

    /** The next token. The delimiter before it is consumed even if the token is then refused. */
    private String token() {
        String token = peek();
        input.position = start;
        if (token == null) {
            throw new NoSuchElementException();
        }
        return token;
    }

    private <T> T accept(T value) {
        if (value == null) {
            throw new InputMismatchException();
        }
        input.position = end;
        implied = matcher == null ? "(?s).*" : null;
        return value;
    }

    @Override
    public boolean hasNext() {
        return peek() != null;
    }

    @Override
    public String next() {
        return accept(token());
    }

    @Override
    public void remove() {
        throw new UnsupportedOperationException();
    }

    public boolean hasNext(String pattern) {
        return hasNext(Pattern.compile(pattern));
    }

    public boolean hasNext(Pattern pattern) {
        return peek() != null && tokenMatches(pattern);
    }

    public String next(String pattern) {
        return next(Pattern.compile(pattern));
    }

    public String next(Pattern pattern) {
        String token = token();
        return accept(tokenMatches(pattern) ? token : null);
    }

    private boolean tokenMatches(Pattern pattern) {
        Matcher whole = search.matcherOf(pattern).region(start, end);
        matcher = whole.matches() ? whole : null;
        return matcher != null;
    }

    public boolean hasNextLine() {
        begin();
        return input.has(input.position);
    }

    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        start = input.position;
        end = input.lineEnd();
        String line = input.subSequence(start, end);
        if (input.has(end) && input.charAt(end++) == '\r' && input.has(end) && input.charAt(end) == '\n') {
            end++;
        }
        input.position = end;
        implied = LINE;
        return line;
    }

    public String findInLine(String pattern) {
        return findInLine(Pattern.compile(pattern));
    }

    public String findInLine(Pattern pattern) {
        begin();
        int length = input.lineEnd() - input.position;
        return length == 0 ? null : findWithinHorizon(pattern, length);
    }

    public String findWithinHorizon(String pattern, int horizon) {
        return findWithinHorizon(Pattern.compile(pattern), horizon);
    }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        if (horizon < 0) {
            throw new IllegalArgumentException("horizon < 0");
        }
        return consume(pattern, horizon == 0 ? Integer.MAX_VALUE : horizon, false) ? matcher.group() : null;
    }

    public Scanner skip(String pattern) {
        return skip(Pattern.compile(pattern));
    }

    public Scanner skip(Pattern pattern) {
        if (!consume(pattern, Integer.MAX_VALUE, true)) {
            throw new NoSuchElementException();
        }
        return this;
    }

    private boolean consume(Pattern pattern, long distance, boolean anchored) {
        begin();
        Matcher attempt = search.matcherOf(pattern);
        int horizon = (int) Math.min(input.position + distance, Integer.MAX_VALUE);
        if (search.settle(attempt, input.position, horizon, anchored)) {
            matcher = attempt;
            input.position = attempt.end();
        }
        return matcher != null;
    }

    public Stream<String> tokens() {
        begin();
        return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED | Spliterator.NONNULL), false)
            .onClose(this::close);
    }

    public Stream<MatchResult> findAll(String pattern) {
        return findAll(Pattern.compile(pattern));
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        begin();
        return Stream.generate(() -> nextMatch(pattern)).takeWhile(Objects::nonNull).onClose(this::close);
    }

    private MatchResult nextMatch(Pattern pattern) {
        if (matcher != null && matcher.start() == matcher.end()) {
            if (!input.has(input.position)) {
                return null;
            }
            input.position++;
        }
        return findWithinHorizon(pattern, 0) == null ? null : match();
    }

    public boolean hasNextBoolean() {
        String token = peek();
        return token != null && truth(token) != null;
    }

    public boolean nextBoolean() {
        return accept(truth(token()));
    }

    private static Boolean truth(String token) {
        return token.equalsIgnoreCase("true") ? Boolean.TRUE : token.equalsIgnoreCase("false")
            ? Boolean.FALSE : null;
    }

    /** Parses a signed integer of a number of bits. */
    private static long parse(String numeral, int radix, int bits) {
        return bits == Long.SIZE ? Long.parseLong(numeral, radix)
            : bits == Integer.SIZE ? Integer.parseInt(numeral, radix)
            : bits == Short.SIZE ? Short.parseShort(numeral, radix) : Byte.parseByte(numeral, radix);
    }

    private String peekInteger(int base) {
        checked(base);
        String token = peek();
        return token == null ? null : numbers.integer(token, base);
    }

    private boolean hasInteger(int base, int bits) {
        String numeral = peekInteger(base);
        try {
            if (numeral != null) {
                parse(numeral, base, bits);
            }
            return numeral != null;
        } catch (NumberFormatException outOfRange) {
            return false;
        }
    }

    private long nextInteger(int base, int bits) {
        checked(base);
        String numeral = accept(numbers.integer(token(), base));
        try {
            return parse(numeral, base, bits);
        } catch (NumberFormatException e) {
            throw refuse(e);
        }
    }

    private InputMismatchException refuse(NumberFormatException cause) {
        input.position = start;
        return new InputMismatchException(cause.getMessage());
    }

    public boolean hasNextByte() {
        return hasNextByte(radix);
    }

    public boolean hasNextByte(int base) {
        return hasInteger(base, Byte.SIZE);
    }

    public byte nextByte() {
        return nextByte(radix);
    }

    public byte nextByte(int base) {
        return (byte) nextInteger(base, Byte.SIZE);
    }

    public boolean hasNextShort() {
        return hasNextShort(radix);
    }

    public boolean hasNextShort(int base) {
        return hasInteger(base, Short.SIZE);
    }

    public short nextShort() {
        return nextShort(radix);
    }

    public short nextShort(int base) {
        return (short) nextInteger(base, Short.SIZE);
    }

    public boolean hasNextInt() {
        return hasNextInt(radix);
    }

    public boolean hasNextInt(int base) {
        return hasInteger(base, Integer.SIZE);
    }

    public int nextInt() {
        return nextInt(radix);
    }

    public int nextInt(int base) {
        return (int) nextInteger(base, Integer.SIZE);
    }

    public boolean hasNextLong() {
        return hasNextLong(radix);
    }

    public boolean hasNextLong(int base) {
        return hasInteger(base, Long.SIZE);
    }

    public long nextLong() {
        return nextLong(radix);
    }

    public long nextLong(int base) {
        return nextInteger(base, Long.SIZE);
    }

    public boolean hasNextBigInteger() {
        return hasNextBigInteger(radix);
    }

    public boolean hasNextBigInteger(int base) {
        return peekInteger(base) != null;
    }

    public BigInteger nextBigInteger() {
        return nextBigInteger(radix);
    }

    public BigInteger nextBigInteger(int base) {
        checked(base);
        return new BigInteger(accept(numbers.integer(token(), base)), base);
    }

    public boolean hasNextFloat() {
        return hasNextDouble();
    }

    public float nextFloat() {
        return Float.parseFloat(accept(numbers.floating(token())));
    }

    public boolean hasNextDouble() {
        String token = peek();
        return token != null && numbers.floating(token) != null;
    }

    public double nextDouble() {
        return Double.parseDouble(accept(numbers.floating(token())));
    }

    public boolean hasNextBigDecimal() {
        String token = peek();
        return token != null && numbers.decimal(token) != null;
    }

    public BigDecimal nextBigDecimal() {
        try {
            return new BigDecimal(accept(numbers.decimal(token())));
        } catch (NumberFormatException e) {
            throw refuse(e);
        }
    }

    @Override
    public String toString() {
        Matcher delimiter = search.delimiter;
        return "java.util.Scanner[delimiters=" + (delimiter == null ? WHITE_SPACE : delimiter.pattern())
            + "][position=" + input.position + "][source closed=" + (closed || input.exhausted)
            + "][scanner closed=" + closed + "]";
    }
}
