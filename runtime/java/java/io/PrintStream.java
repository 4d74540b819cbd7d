package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import tagfree.charset.Charsets;
import tagfree.charset.Encoder;
import tagfree.charset.Utf8Encoder;

/** Prints values as text into a stream of bytes, and notes failures instead of throwing them. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private final boolean autoFlush;
    private boolean failed;

    /** Empty between calls. It writes to this stream, so that a subclass sees all the bytes. */
    private final EncodingBuffer text;

    public PrintStream(OutputStream out) {
        this(out, false);
    }

    public PrintStream(OutputStream out, boolean autoFlush) {
        this(out, autoFlush, new Utf8Encoder());
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charset)
            throws UnsupportedEncodingException {
        this(out, autoFlush, Charsets.named(charset));
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush, Charsets.encoder(charset));
    }

    public PrintStream(String path) throws FileNotFoundException {
        this(new File(path));
    }

    public PrintStream(String path, String charset)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(path), charset);
    }

    public PrintStream(String path, Charset charset) throws IOException {
        this(new File(path), charset);
    }

    public PrintStream(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintStream(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Charsets.named(charset), file);
    }

    public PrintStream(File file, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset), file);
    }

    /** The charset comes first so that a bad one leaves the file alone. */
    private PrintStream(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    private PrintStream(OutputStream out, boolean autoFlush, Encoder encoder) {
        super(Objects.requireNonNull(out, "Null output stream"));
        this.autoFlush = autoFlush;
        text = new EncodingBuffer(encoder, this, 512);
    }

    @Override
    public synchronized void write(int b) {
        try {
            Reader.open(out).write(b);
            if (autoFlush && b == '\n') {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        try {
            Reader.open(out).write(bytes, offset, length);
            if (autoFlush) {
                out.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public synchronized void flush() {
        try {
            Reader.open(out).flush();
        } catch (IOException e) {
            failed = true;
        }
    }

    private synchronized void emit(String string, boolean endLine) {
        try {
            text.add(string, 0, string.length());
            if (endLine) {
                text.add('\n');
            }
            text.send(false);
        } catch (IOException e) {
            failed = true;
        }
    }

    @Override
    public synchronized void close() {
        try (OutputStream closing = out) {
            if (closing != null) {
                text.send(true);
                closing.flush();
            }
        } catch (IOException e) {
            failed = true;
        }
        out = null;
    }

    public void writeBytes(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        return out instanceof PrintStream inner ? inner.checkError() : failed;
    }

    public void print(String string) {
        emit(string == null ? "null" : string, false);
    }

    public void print(char[] chars) {
        emit(new String(chars), false);
    }

    public void print(boolean truth) {
        emit(String.valueOf(truth), false);
    }

    public void print(char c) {
        emit(String.valueOf(c), false);
    }

    public void print(int number) {
        emit(String.valueOf(number), false);
    }

    public void print(long number) {
        emit(String.valueOf(number), false);
    }

    public void print(float number) {
        emit(String.valueOf(number), false);
    }

    public void print(double number) {
        emit(String.valueOf(number), false);
    }

    public void print(Object object) {
        emit(String.valueOf(String.valueOf(object)), false);
    }

    public void println() {
        emit("", true);
    }

    public void println(String string) {
        line(string);
    }

    public void println(char[] chars) {
        line(new String(chars));
    }

    public void println(boolean truth) {
        line(String.valueOf(truth));
    }

    public void println(char c) {
        line(String.valueOf(c));
    }

    public void println(int number) {
        line(String.valueOf(number));
    }

    public void println(long number) {
        line(String.valueOf(number));
    }

    public void println(float number) {
        line(String.valueOf(number));
    }

    public void println(double number) {
        line(String.valueOf(number));
    }

    public void println(Object object) {
        line(String.valueOf(object));
    }

    /**
     * One write for the text and its line end, unless a subclass may want to see the text in {@code print}.
     */
    private void line(String string) {
        if (getClass() == PrintStream.class) {
            emit(string == null ? "null" : string, true);
            return;
        }
        synchronized (this) {
            print(string);
            emit("", true);
        }
    }

    public synchronized PrintStream format(Locale locale, String format, Object... arguments) {
        new Formatter((Appendable) this, locale).format(format, arguments);
        return this;
    }

    public PrintStream printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        return format(Locale.getDefault(), format, arguments);
    }

    @Override
    public PrintStream append(CharSequence text) {
        print(String.valueOf(text));
        return this;
    }

    @Override
    public PrintStream append(CharSequence text, int start, int end) {
        return append(Writer.part(text, start, end));
    }

    @Override
    public PrintStream append(char c) {
        print(c);
        return this;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }
}
