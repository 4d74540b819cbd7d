package java.io;

import tagfree.io.Ranges;

/** The reading end of a pipe of chars between threads. */
public class PipedReader extends Reader {
    final Pipe pipe;

    public PipedReader() {
        this(Pipe.DEFAULT_SIZE);
    }

    public PipedReader(int size) {
        pipe = new Pipe(size);
    }

    public PipedReader(PipedWriter source) throws IOException {
        this(source, Pipe.DEFAULT_SIZE);
    }

    public PipedReader(PipedWriter source, int size) throws IOException {
        this(size);
        connect(source);
    }

    public void connect(PipedWriter source) throws IOException {
        source.connect(this);
    }

    @Override
    public int read() throws IOException {
        return pipe.take();
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        Ranges.check(offset, length, chars.length);
        int done = 0;
        for (int unit; done < length && (done == 0 || pipe.available() > 0) && (unit = pipe.take()) >= 0;) {
            chars[offset + done++] = (char) unit;
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    @Override
    public boolean ready() throws IOException {
        return Pipe.connected(pipe).available() > 0;
    }

    @Override
    public void close() throws IOException {
        pipe.close(true);
    }
}
