package java.io;

/** The writing end of a pipe of bytes between threads. */
public class PipedOutputStream extends OutputStream {
    private Pipe pipe;

    public PipedOutputStream() {}

    public PipedOutputStream(PipedInputStream sink) throws IOException {
        connect(sink);
    }

    public void connect(PipedInputStream sink) throws IOException {
        pipe = sink.pipe.connect(pipe);
    }

    @Override
    public void write(int unit) throws IOException {
        Pipe.connected(pipe).put(unit & 0xff);
    }

    @Override
    public void close() throws IOException {
        if (pipe != null) {
            pipe.close(false);
        }
    }
}
