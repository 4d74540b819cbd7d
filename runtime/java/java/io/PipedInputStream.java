package java.io;

import tagfree.io.Ranges;

/** The reading end of a pipe of bytes between threads. */
public class PipedInputStream extends InputStream {
    final Pipe pipe;

    public PipedInputStream() {
        this(Pipe.DEFAULT_SIZE);
    }

    public PipedInputStream(int size) {
        pipe = new Pipe(size);
    }

    public PipedInputStream(PipedOutputStream source) throws IOException {
        this(source, Pipe.DEFAULT_SIZE);
    }

    public PipedInputStream(PipedOutputStream source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedOutputStream source) throws IOException {
        source.connect(this);
    }

    @Override
    public int read() throws IOException {
        return pipe.take();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.check(offset, length, bytes.length);
        int done = 0;
        for (int unit; done < length && (done == 0 || pipe.available() > 0) && (unit = pipe.take()) >= 0;) {
            bytes[offset + done++] = (byte) unit;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    @Override
    public int available() throws IOException {
        return pipe.available();
    }

    @Override
    public void close() throws IOException {
        pipe.close(true);
    }
}
