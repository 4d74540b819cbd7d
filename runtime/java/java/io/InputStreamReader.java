package java.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import tagfree.charset.Charsets;
import tagfree.charset.Decoder;
import tagfree.charset.Utf8Decoder;
import tagfree.io.Ranges;

/** Decodes a stream of bytes. */
public class InputStreamReader extends Reader {
    private InputStream source;
    private final Decoder decoder;

    /** Null for the default. */
    private final Charset charset;

    /** The decoder's cursors are the first byte not yet decoded and the end of the characters. */
    private final byte[] bytes = new byte[InputStream.CHUNK];
    private int byteCount;
    private final char[] chars = new char[1024];
    private int next;
    private boolean ended;

    public InputStreamReader(InputStream source) {
        this(source, new Utf8Decoder(), null);
    }

    public InputStreamReader(InputStream source, String charset) throws UnsupportedEncodingException {
        this(source, Charsets.named(charset));
    }

    public InputStreamReader(InputStream source, Charset charset) {
        this(source, Charsets.decoder(charset), charset);
    }

    public InputStreamReader(InputStream source, CharsetDecoder decoder) {
        this(source, Charsets.decoder(decoder), decoder.charset());
    }

    private InputStreamReader(InputStream source, Decoder decoder, Charset charset) {
        super(source);
        this.source = source;
        this.decoder = decoder;
        this.charset = charset;
    }

    public String getEncoding() {
        return source == null ? null : Charsets.historicalName(charset);
    }

    /**
     * Makes characters ready, reading more bytes only if it may wait or need not. False if there are none.
     */
    private boolean refill(boolean mayWait) throws IOException {
        open(source);
        next = 0;
        decoder.out = 0;
        while (!ended) {
            decoder.convert(bytes, byteCount, chars, false);
            if (decoder.out > 0 || !mayWait && !source.hasMoreAtHand()) {
                break;
            }
            byteCount -= decoder.in;
            System.arraycopy(bytes, decoder.in, bytes, 0, byteCount);
            decoder.in = 0;
            int count = source.read(bytes, byteCount, bytes.length - byteCount);
            if (count == 0) {
                throw new IOException("Underlying input stream returned zero bytes");
            }
            if (count < 0) {
                // After a clean end the source is asked again next time: a terminal or a file may go on.
                ended = byteCount > 0;
                if (ended) {
                    decoder.convert(bytes, byteCount, chars, true);
                }
                break;
            }
            byteCount += count;
        }
        return decoder.out > 0;
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            return next < decoder.out || refill(true) ? chars[next++] : -1;
        }
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        synchronized (lock) {
            open(source);
            Ranges.check(offset, length, target.length);
            int done = 0;
            while (done < length && (next < decoder.out || refill(done == 0))) {
                int part = Math.min(length - done, decoder.out - next);
                System.arraycopy(chars, next, target, offset + done, part);
                next += part;
                done += part;
            }
            return done == 0 && length > 0 ? -1 : done;
        }
    }

    @Override
    public boolean ready() throws IOException {
        return next < decoder.out || decoder.in < byteCount || open(source).available() > 0;
    }

    @Override
    public void close() throws IOException {
        InputStream closing = source;
        source = null;
        next = chars.length;
        if (closing != null) {
            closing.close();
        }
    }

    @Override
    boolean isLive() {
        return source != null && source.isLive();
    }
}
