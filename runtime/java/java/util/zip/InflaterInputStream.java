package java.util.zip;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Objects;
import tagfree.io.Ranges;

/** Expands a stream of deflated data. */
public class InflaterInputStream extends FilterInputStream {
    protected Inflater inf;
    protected byte[] buf;
    protected int len;

    private final byte[] single = new byte[1];
    private boolean closed;

    /** A read has met the end of the data, or of the entry. */
    boolean atEnd;

    public InflaterInputStream(InputStream in) {
        this(in, new Inflater());
    }

    public InflaterInputStream(InputStream in, Inflater inflater) {
        this(in, inflater, 512);
    }

    public InflaterInputStream(InputStream in, Inflater inflater, int size) {
        super(Objects.requireNonNull(in));
        if (size <= 0) {
            throw new IllegalArgumentException("buffer size <= 0");
        }
        inf = Objects.requireNonNull(inflater);
        buf = new byte[size];
    }

    final void checkOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }

    @Override
    public int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        checkOpen();
        Ranges.check(offset, length, bytes.length);
        try {
            while (true) {
                int count = inf.inflate(bytes, offset, length);
                if (count > 0 || length == 0) {
                    return count;
                }
                atEnd = inf.finished() || inf.needsDictionary();
                if (atEnd) {
                    return -1;
                }
                fill();
            }
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
    }

    protected void fill() throws IOException {
        checkOpen();
        len = in.read(buf, 0, buf.length);
        if (len < 0) {
            throw new EOFException("Unexpected end of ZLIB input stream");
        }
        inf.setInput(buf, 0, len);
    }

    /** Gives what follows the deflated data back to a source that is a {@link PushbackInputStream}. */
    final void returnSurplus() throws IOException {
        ((PushbackInputStream) in).unread(buf, len - inf.getRemaining(), inf.getRemaining());
    }

    @Override
    public int available() throws IOException {
        checkOpen();
        return atEnd ? 0 : 1;
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("negative skip length");
        }
        return Fields.skip(this, count);
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void mark(int readLimit) {}

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }

    @Override
    public void close() throws IOException {
        closed = true;
        in.close();
    }
}
