package java.io;

/** The ring between the two ends of a pipe. It holds characters, and bytes as characters. */
final class Pipe {
    static final int DEFAULT_SIZE = 1024;

    private final char[] ring;
    private int first;
    private int count;
    private boolean connected;
    private boolean readerClosed;
    private boolean writerClosed;
    private Thread writer;

    Pipe(int size) {
        if (size <= 0) {
            throw new IllegalArgumentException("Pipe Size <= 0");
        }
        ring = new char[size];
    }

    /** Joins a writing end, whose pipe so far is {@code previous}. */
    synchronized Pipe connect(Pipe previous) throws IOException {
        if (connected || previous != null) {
            throw new IOException("Already connected");
        }
        connected = true;
        return this;
    }

    static Pipe connected(Pipe pipe) throws IOException {
        if (pipe == null || !pipe.connected) {
            throw new IOException("Pipe not connected");
        }
        return pipe;
    }

    synchronized int available() {
        return count;
    }

    synchronized void put(int unit) throws IOException {
        writer = Thread.currentThread();
        while (count == ring.length && !readerClosed) {
            pause();
        }
        if (readerClosed || writerClosed) {
            throw new IOException("Pipe closed");
        }
        ring[(first + count++) % ring.length] = (char) unit;
        if (count == 1) {
            notifyAll();
        }
    }

    /** Gives -1 at the end. */
    synchronized int take() throws IOException {
        connected(this);
        while (count == 0 && !writerClosed && !readerClosed) {
            if (writer != null && !writer.isAlive()) {
                throw new IOException("Write end dead");
            }
            pause();
        }
        if (readerClosed) {
            throw new IOException("Pipe closed");
        }
        if (count == 0) {
            return -1;
        }
        if (count-- == ring.length) {
            notifyAll();
        }
        int unit = ring[first];
        first = (first + 1) % ring.length;
        return unit;
    }

    /** The wait is timed because a writer that dies tells nobody. */
    private void pause() throws InterruptedIOException {
        try {
            wait(1000);
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    synchronized void close(boolean readingEnd) {
        readerClosed |= readingEnd;
        writerClosed |= !readingEnd;
        notifyAll();
    }
}
