package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import tagfree.charset.Charsets;

/** Prints values as text into a writer, and notes failures instead of throwing them. */
public class PrintWriter extends Writer {
    protected Writer out;
    private final boolean autoFlush;
    private boolean failed;

    /** The stream underneath, if that too keeps its failures to itself. */
    private PrintStream printStream;

    public PrintWriter(Writer out) {
        this(out, false);
    }

    public PrintWriter(Writer out, boolean autoFlush) {
        super(out);
        this.out = out;
        this.autoFlush = autoFlush;
    }

    public PrintWriter(OutputStream stream) {
        this(stream, false);
    }

    public PrintWriter(OutputStream stream, boolean autoFlush) {
        this(new OutputStreamWriter(stream), autoFlush, stream);
    }

    public PrintWriter(OutputStream stream, boolean autoFlush, Charset charset) {
        this(new OutputStreamWriter(stream, charset), autoFlush, stream);
    }

    public PrintWriter(String path) throws FileNotFoundException {
        this(new File(path));
    }

    public PrintWriter(String path, String charset)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(new File(path), charset);
    }

    public PrintWriter(String path, Charset charset) throws IOException {
        this(new File(path), charset);
    }

    public PrintWriter(File file) throws FileNotFoundException {
        this(new FileOutputStream(file));
    }

    public PrintWriter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(Charsets.named(charset), file);
    }

    public PrintWriter(File file, Charset charset) throws IOException {
        this(Objects.requireNonNull(charset), file);
    }

    /** The charset comes first so that a bad one leaves the file alone. */
    private PrintWriter(Charset charset, File file) throws FileNotFoundException {
        this(new FileOutputStream(file), false, charset);
    }

    private PrintWriter(Writer out, boolean autoFlush, OutputStream stream) {
        this(out, autoFlush);
        printStream = stream instanceof PrintStream print ? print : null;
    }

    @Override
    public void write(int c) {
        synchronized (lock) {
            try {
                Reader.open(out).write(c);
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) {
        synchronized (lock) {
            try {
                Reader.open(out).write(chars, offset, length);
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        synchronized (lock) {
            try {
                Reader.open(out).write(text, offset, length);
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    @Override
    public void flush() {
        synchronized (lock) {
            try {
                Reader.open(out).flush();
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    @Override
    public void close() {
        synchronized (lock) {
            try {
                if (out != null) {
                    out.close();
                }
                out = null;
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    public void println() {
        synchronized (lock) {
            try {
                Reader.open(out).write(System.lineSeparator());
                if (autoFlush) {
                    out.flush();
                }
            } catch (IOException e) {
                failed = true;
            }
        }
    }

    @Override
    public void write(char[] chars) {
        write(chars, 0, chars.length);
    }

    @Override
    public void write(String text) {
        write(text, 0, text.length());
    }

    public boolean checkError() {
        if (out != null) {
            flush();
        }
        if (out instanceof PrintWriter inner) {
            return inner.checkError();
        }
        return printStream == null ? failed : printStream.checkError();
    }

    public void print(String text) {
        write(text == null ? "null" : text);
    }

    public void print(char[] chars) {
        write(chars);
    }

    public void print(boolean truth) {
        write(String.valueOf(truth));
    }

    public void print(char c) {
        write(c);
    }

    public void print(int number) {
        write(String.valueOf(number));
    }

    public void print(long number) {
        write(String.valueOf(number));
    }

    public void print(float number) {
        write(String.valueOf(number));
    }

    public void print(double number) {
        write(String.valueOf(number));
    }

    public void print(Object object) {
        write(String.valueOf(object));
    }

    public void println(String text) {
        synchronized (lock) {
            print(text);
            println();
        }
    }

    public void println(char[] chars) {
        synchronized (lock) {
            print(chars);
            println();
        }
    }

    public void println(boolean truth) {
        synchronized (lock) {
            print(truth);
            println();
        }
    }

    public void println(char c) {
        synchronized (lock) {
            print(c);
            println();
        }
    }

    public void println(int number) {
        synchronized (lock) {
            print(number);
            println();
        }
    }

    public void println(long number) {
        synchronized (lock) {
            print(number);
            println();
        }
    }

    public void println(float number) {
        synchronized (lock) {
            print(number);
            println();
        }
    }

    public void println(double number) {
        synchronized (lock) {
            print(number);
            println();
        }
    }

    public void println(Object object) {
        synchronized (lock) {
            print(String.valueOf(object));
            println();
        }
    }

    public PrintWriter format(Locale locale, String format, Object... arguments) {
        synchronized (lock) {
            new Formatter(this, locale).format(format, arguments);
            if (autoFlush) {
                flush();
            }
        }
        return this;
    }

    public PrintWriter printf(String format, Object... arguments) {
        return format(format, arguments);
    }

    public PrintWriter printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintWriter format(String format, Object... arguments) {
        return format(Locale.getDefault(), format, arguments);
    }

    @Override
    public PrintWriter append(CharSequence text) {
        write(String.valueOf(text));
        return this;
    }

    @Override
    public PrintWriter append(CharSequence text, int start, int end) {
        return append(Writer.part(text, start, end));
    }

    @Override
    public PrintWriter append(char c) {
        write(c);
        return this;
    }

    protected void setError() {
        failed = true;
    }

    protected void clearError() {
        failed = false;
    }
}
