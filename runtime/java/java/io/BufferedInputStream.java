package java.io;

import tagfree.io.Ranges;

/** Reads another stream in large pieces, and can go back to a mark. */
public class BufferedInputStream extends FilterInputStream {
    protected byte[] buf;
    protected int count;
    protected int pos;
    protected int markpos = -1;
    protected int marklimit;

    public BufferedInputStream(InputStream in) {
        this(in, CHUNK);
    }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        buf = new byte[size];
    }

    private InputStream source() throws IOException {
        if (in == null) {
            throw new IOException("Stream closed");
        }
        return in;
    }

    /** Refills the exhausted buffer, keeping what a valid mark covers. False at the end. */
    private boolean refill() throws IOException {
        InputStream source = source();
        if (markpos == 0 && pos == buf.length && pos >= marklimit) {
            markpos = -1;
        }
        if (markpos < 0) {
            pos = 0;
        } else if (pos == buf.length) {
            byte[] old = buf;
            buf = markpos > 0 ? old : new byte[(int) Math.min(2L * pos, marklimit)];
            pos -= markpos;
            System.arraycopy(old, markpos, buf, 0, pos);
            markpos = 0;
        }
        count = pos;
        count += Math.max(0, source.read(buf, pos, buf.length - pos));
        return count > pos;
    }

    @Override
    public synchronized int read() throws IOException {
        return pos < count || refill() ? buf[pos++] & 0xff : -1;
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
        InputStream source = source();
        Ranges.check(offset, length, bytes.length);
        int done = 0;
        while (done < length && (done == 0 || source.hasMoreAtHand())) {
            int part = readOnce(bytes, offset + done, length - done);
            if (part <= 0) {
                return done == 0 ? part : done;
            }
            done += part;
        }
        return done;
    }

    private int readOnce(byte[] bytes, int offset, int length) throws IOException {
        if (pos >= count && markpos < 0 && length >= buf.length) {
            return in.read(bytes, offset, length);
        }
        if (pos >= count && !refill()) {
            return -1;
        }
        int part = Math.min(length, count - pos);
        System.arraycopy(buf, pos, bytes, offset, part);
        pos += part;
        return part;
    }

    @Override
    public synchronized long skip(long wanted) throws IOException {
        InputStream source = source();
        if (wanted > 0 && pos >= count && markpos < 0) {
            return source.skip(wanted);
        }
        if (wanted <= 0 || pos >= count && !refill()) {
            return 0;
        }
        int part = (int) Math.min(wanted, count - pos);
        pos += part;
        return part;
    }

    @Override
    public synchronized int available() throws IOException {
        if (pos < count && isLive()) {
            return count - pos;
        }
        return (int) Math.min((long) source().available() + count - pos, Integer.MAX_VALUE);
    }

    @Override
    public synchronized void mark(int readLimit) {
        marklimit = readLimit;
        markpos = pos;
    }

    @Override
    public synchronized void reset() throws IOException {
        source();
        if (markpos < 0) {
            throw new IOException("Resetting to invalid mark");
        }
        pos = markpos;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void close() throws IOException {
        InputStream closing = in;
        in = null;
        count = 0;
        if (closing != null) {
            closing.close();
        }
    }
}
