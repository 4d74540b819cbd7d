package java.io;

import tagfree.io.Ranges;

/** The writing end of a pipe of chars between threads. */
public class PipedWriter extends Writer {
    private Pipe pipe;

    public PipedWriter() {}

    public PipedWriter(PipedReader sink) throws IOException {
        connect(sink);
    }

    public void connect(PipedReader sink) throws IOException {
        pipe = sink.pipe.connect(pipe);
    }

    @Override
    public void write(int unit) throws IOException {
        Pipe.connected(pipe).put(unit);
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        Ranges.check(offset, length, chars.length);
        for (int i = 0; i < length; i++) {
            write(chars[offset + i]);
        }
    }

    /** The reader sees each character at once. */
    @Override
    public void flush() throws IOException {}

    @Override
    public void close() throws IOException {
        if (pipe != null) {
            pipe.close(false);
        }
    }
}
