package java.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import tagfree.charset.Charsets;
import tagfree.charset.Encoder;
import tagfree.charset.Utf8Encoder;
import tagfree.io.Ranges;

/** Encodes characters into a stream of bytes. */
public class OutputStreamWriter extends Writer {
    private final OutputStream target;
    private EncodingBuffer buffer;

    /** Null for the default. */
    private final Charset charset;

    public OutputStreamWriter(OutputStream target) {
        this(target, new Utf8Encoder(), null);
    }

    public OutputStreamWriter(OutputStream target, String charset) throws UnsupportedEncodingException {
        this(target, Charsets.named(charset));
    }

    public OutputStreamWriter(OutputStream target, Charset charset) {
        this(target, Charsets.encoder(charset), charset);
    }

    public OutputStreamWriter(OutputStream target, CharsetEncoder encoder) {
        this(target, Charsets.encoder(encoder), encoder.charset());
    }

    private OutputStreamWriter(OutputStream target, Encoder encoder, Charset charset) {
        super(target);
        this.target = target;
        this.charset = charset;
        buffer = new EncodingBuffer(encoder, target, InputStream.CHUNK);
    }

    public String getEncoding() {
        return buffer == null ? null : Charsets.historicalName(charset);
    }

    @Override
    public void write(int c) throws IOException {
        synchronized (lock) {
            Reader.open(buffer).add((char) c);
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        Ranges.check(offset, length, chars.length);
        synchronized (lock) {
            Reader.open(buffer).add(chars, offset, offset + length);
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        Ranges.check(offset, length, text.length());
        synchronized (lock) {
            Reader.open(buffer).add(text, offset, offset + length);
        }
    }

    @Override
    public void flush() throws IOException {
        synchronized (lock) {
            Reader.open(buffer).send(false);
            target.flush();
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (lock) {
            if (buffer != null) {
                try (target) {
                    buffer.send(true);
                    target.flush();
                } finally {
                    buffer = null;
                }
            }
        }
    }
}
