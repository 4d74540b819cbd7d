package java.io;

import tagfree.io.Ranges;

/** Lets bytes be put back. They wait at the end of {@link #buf}, from {@link #pos} on. */
public class PushbackInputStream extends FilterInputStream {
    protected byte[] buf;
    protected int pos;

    public PushbackInputStream(InputStream in) {
        this(in, 1);
    }

    public PushbackInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) {
            throw new IllegalArgumentException("size <= 0");
        }
        buf = new byte[size];
        pos = size;
    }

    private int waiting() throws IOException {
        return Reader.open(buf).length - pos;
    }

    @Override
    public int read() throws IOException {
        return waiting() > 0 ? buf[pos++] & 0xff : in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int early = Math.min(waiting(), length);
        Ranges.check(offset, length, bytes.length);
        System.arraycopy(buf, pos, bytes, offset, early);
        pos += early;
        int late = early == length ? 0 : in.read(bytes, offset + early, length - early);
        return late < 0 && early > 0 ? early : early + late;
    }

    public void unread(int b) throws IOException {
        makeRoom(1);
        buf[pos] = (byte) b;
    }

    public void unread(byte[] bytes) throws IOException {
        unread(bytes, 0, bytes.length);
    }

    public void unread(byte[] bytes, int offset, int length) throws IOException {
        makeRoom(length);
        System.arraycopy(bytes, offset, buf, pos, length);
    }

    private void makeRoom(int length) throws IOException {
        Reader.open(buf);
        if (length > pos) {
            throw new IOException("Push back buffer is full");
        }
        pos -= length;
    }

    @Override
    public int available() throws IOException {
        return (int) Math.min((long) waiting() + in.available(), Integer.MAX_VALUE);
    }

    @Override
    public long skip(long wanted) throws IOException {
        int early = (int) Math.max(0, Math.min(wanted, waiting()));
        pos += early;
        return early + (wanted > early ? in.skip(wanted - early) : 0);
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
        if (buf != null) {
            buf = null;
            in.close();
        }
    }
}
