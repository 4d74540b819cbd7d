package java.io;

import tagfree.io.Ranges;

/** Writes another writer in large pieces. */
public class BufferedWriter extends Writer {
    private Writer target;
    private final char[] buffer;
    private int count;

    public BufferedWriter(Writer target) {
        this(target, InputStream.CHUNK);
    }

    public BufferedWriter(Writer target, int size) {
        super(target);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.target = target;
        buffer = new char[size];
    }

    private void drain() throws IOException {
        if (count > 0) {
            target.write(buffer, 0, count);
            count = 0;
        }
    }

    /** Gives how many of the wanted characters fit, which is at least one. */
    private int makeRoom(int wanted) throws IOException {
        if (count == buffer.length) {
            drain();
        }
        return Math.min(wanted, buffer.length - count);
    }

    @Override
    public void write(int c) throws IOException {
        synchronized (lock) {
            Reader.open(target);
            makeRoom(1);
            buffer[count++] = (char) c;
        }
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            Reader.open(target);
            Ranges.check(offset, length, chars.length);
            if (length > buffer.length - count) {
                drain();
            }
            if (length >= buffer.length) {
                target.write(chars, offset, length);
            } else {
                System.arraycopy(chars, offset, buffer, count, length);
                count += length;
            }
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        synchronized (lock) {
            Reader.open(target);
            for (int part; length > 0; length -= part) {
                part = makeRoom(length);
                text.getChars(offset, offset + part, buffer, count);
                offset += part;
                count += part;
            }
        }
    }

    public void newLine() throws IOException {
        write(System.lineSeparator());
    }

    @Override
    public void flush() throws IOException {
        synchronized (lock) {
            Reader.open(target);
            drain();
            target.flush();
        }
    }

    @Override
    @SuppressWarnings("try")
    public void close() throws IOException {
        synchronized (lock) {
            if (target != null) {
                try (Writer closing = target) {
                    drain();
                } finally {
                    target = null;
                }
            }
        }
    }
}
