package java.util;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

/** Interprets printf-style format strings. */
public final class Formatter implements Closeable, Flushable {
    /** The layouts of a BigDecimal. */
    public enum BigDecimalLayoutForm { SCIENTIFIC, DECIMAL_FLOAT }

    private final Locale locale;

    /** Null once closed. */
    private Appendable destination;
    private IOException failure;

    public Formatter() {
        this(Locale.formatting);
    }

    public Formatter(Locale locale) {
        this((Appendable) null, locale);
    }

    public Formatter(Appendable destination) {
        this(destination, Locale.formatting);
    }

    public Formatter(Appendable destination, Locale locale) {
        this.destination = destination == null ? new StringBuilder() : destination;
        this.locale = locale;
    }

    public Formatter(String fileName) throws FileNotFoundException {
        this(new File(fileName));
    }

    public Formatter(String fileName, String charset)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(fileName), charset);
    }

    public Formatter(String fileName, String charset, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(fileName), charset, locale);
    }

    public Formatter(String fileName, Charset charset, Locale locale) throws IOException {
        this(new File(fileName), charset, locale);
    }

    public Formatter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public Formatter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(file, charset, Locale.formatting);
    }

    public Formatter(File file, String charset, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(charsetNamed(charset), locale, file);
    }

    public Formatter(File file, Charset charset, Locale locale) throws IOException {
        this(Objects.requireNonNull(charset, "charset"), locale, file);
    }

    /** Takes the charset first, so that a bad one is refused before the file is truncated. */
    private Formatter(Charset charset, Locale locale, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), charset, locale);
    }

    public Formatter(PrintStream stream) {
        this((Appendable) Objects.requireNonNull(stream));
    }

    public Formatter(OutputStream stream) {
        this(new BufferedWriter(new OutputStreamWriter(stream)));
    }

    public Formatter(OutputStream stream, String charset) throws UnsupportedEncodingException {
        this(stream, charset, Locale.formatting);
    }

    public Formatter(OutputStream stream, String charset, Locale locale) throws UnsupportedEncodingException {
        this(stream, charsetNamed(charset), locale);
    }

    public Formatter(OutputStream stream, Charset charset, Locale locale) {
        this(new BufferedWriter(new OutputStreamWriter(stream, charset)), locale);
    }

    private static Charset charsetNamed(String name) throws UnsupportedEncodingException {
        try {
            return Charset.forName(Objects.requireNonNull(name, "charsetName"));
        } catch (IllegalArgumentException e) {
            throw new UnsupportedEncodingException(name);
        }
    }

    public Locale locale() {
        out();
        return locale;
    }

    public Appendable out() {
        if (destination == null) {
            throw new FormatterClosedException();
        }
        return destination;
    }

    public IOException ioException() {
        return failure;
    }

    @Override
    public String toString() {
        return out().toString();
    }

    @Override
    public void flush() {
        try {
            if (out() instanceof Flushable flushable) {
                flushable.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void close() {
        try {
            if (destination instanceof Closeable closeable) {
                closeable.close();
            }
        } catch (IOException e) {
            failure = e;
        } finally {
            destination = null;
        }
    }

    public Formatter format(String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public Formatter format(Locale in, String format, Object... arguments) {
        out();
        int ordinary = 0;
        int index = -1;
        for (FormatSpecifier piece = FormatSpecifier.parse(format); piece != null; piece = piece.next) {
            write(piece.text);
            if (piece.conversion == FormatSpecifier.NONE) {
                break;
            }
            if (!piece.takesArgument()) {
                justify(piece, piece.conversion == 'n' ? "\n" : "%");
                continue;
            }
            if (!piece.has(FormatSpecifier.PREVIOUS)) {
                index = piece.index > 0 ? piece.index - 1 : ordinary++;
            }
            if (index < 0 || arguments != null && index >= arguments.length) {
                throw new MissingFormatArgumentException(piece.describe());
            }
            convert(piece, arguments == null ? null : arguments[index], in);
        }
        return this;
    }

    private void convert(FormatSpecifier piece, Object argument, Locale in) {
        char conversion = piece.dateTime ? 't' : piece.conversion;
        if (conversion == 's') {
            if (argument instanceof Formattable formattable) {
                Formatter target = in == locale ? this : new Formatter(destination, in);
                formattable.formatTo(target, piece.flags, piece.width, piece.precision);
                return;
            }
            piece.refuse(FormatSpecifier.ALTERNATE);
        }
        String text;
        boolean truncated = argument == null || conversion == 's' || conversion == 'b' || conversion == 'h';
        if (conversion == 'b') {
            text = String.valueOf(argument instanceof Boolean value ? value.booleanValue()
                : argument != null);
        } else if (argument == null || conversion == 's') {
            text = String.valueOf(argument);
        } else if (conversion == 'h') {
            text = Integer.toHexString(argument.hashCode());
        } else if (conversion == 'c') {
            text = character(piece, argument);
        } else if (conversion == 't') {
            text = new DateConversion(DateConversion.momentOf(argument, piece), argument, in)
                .convert(String.valueOf(piece.conversion));
        } else {
            NumberConversion number = new NumberConversion(piece, in);
            text = piece.isIntegral() ? number.integral(argument) : number.floating(argument);
        }
        text = text == null ? "null" : text;
        if (truncated && piece.precision >= 0 && piece.precision < text.length()) {
            text = text.substring(0, piece.precision);
        }
        if (piece.has(FormatSpecifier.UPPER)) {
            boolean localised = in != null && (truncated || conversion == 'c' || conversion == 't');
            text = text.toUpperCase(localised ? in : Locale.ROOT);
        }
        justify(piece, text);
    }

    private static String character(FormatSpecifier piece, Object argument) {
        if (argument instanceof Character) {
            return argument.toString();
        }
        if (!(argument instanceof Integer || argument instanceof Short || argument instanceof Byte)) {
            throw piece.mismatch(argument);
        }
        int codePoint = ((Number) argument).intValue();
        if (!Character.isValidCodePoint(codePoint)) {
            throw new IllegalFormatCodePointException(codePoint);
        }
        return new String(Character.toChars(codePoint));
    }

    private void justify(FormatSpecifier piece, String text) {
        if (piece.width <= text.length()) {
            write(text);
        } else {
            String padding = " ".repeat(piece.width - text.length());
            write(piece.has(FormatSpecifier.LEFT) ? text.concat(padding) : padding.concat(text));
        }
    }

    private void write(String text) {
        try {
            if (!text.isEmpty()) {
                destination.append(text);
            }
        } catch (IOException e) {
            failure = e;
        }
    }
}
