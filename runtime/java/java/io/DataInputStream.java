package java.io;

/** Reads primitive values from a stream. */
public class DataInputStream extends FilterInputStream implements DataInput {
    public DataInputStream(InputStream in) {
        super(in);
    }

    private long readBits(int size) throws IOException {
        long bits = 0;
        for (int i = 0; i < size; i++) {
            int b = in.read();
            if (b < 0) {
                throw new EOFException();
            }
            bits = bits << 8 | b;
        }
        return bits;
    }

    @Override
    public final boolean readBoolean() throws IOException {
        return readBits(1) != 0;
    }

    @Override
    public final byte readByte() throws IOException {
        return (byte) readBits(1);
    }

    @Override
    public final int readUnsignedByte() throws IOException {
        return (int) readBits(1);
    }

    @Override
    public final short readShort() throws IOException {
        return (short) readBits(2);
    }

    @Override
    public final int readUnsignedShort() throws IOException {
        return (int) readBits(2);
    }

    @Override
    public final char readChar() throws IOException {
        return (char) readBits(2);
    }

    @Override
    public final int readInt() throws IOException {
        return (int) readBits(4);
    }

    @Override
    public final long readLong() throws IOException {
        return readBits(8);
    }

    @Override
    public final float readFloat() throws IOException {
        return Float.intBitsToFloat(readInt());
    }

    @Override
    public final double readDouble() throws IOException {
        return Double.longBitsToDouble(readLong());
    }

    @Override
    public final String readUTF() throws IOException {
        return DataInputStream.readUTF(this);
    }

    @Override
    public final void readFully(byte[] bytes) throws IOException {
        readFully(bytes, 0, bytes.length);
    }

    @Override
    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        if (readNBytes(bytes, offset, length) < length) {
            throw new EOFException();
        }
    }

    @Override
    public final int skipBytes(int count) throws IOException {
        int done = 0;
        for (long part; done < count && (part = in.skip(count - done)) > 0;) {
            done += (int) part;
        }
        return done;
    }

    @Override
    @Deprecated
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int b = Binaries.readToLineEnd(in, line);
        int after = b == '\r' ? in.read() : -1;
        if (after >= 0 && after != '\n') {
            PushbackInputStream returning =
                in instanceof PushbackInputStream own ? own : new PushbackInputStream(in);
            returning.unread(after);
            in = returning;
        }
        return b < 0 && line.length() == 0 ? null : line.toString();
    }

    public static final String readUTF(DataInput source) throws IOException {
        byte[] bytes = new byte[source.readUnsignedShort()];
        source.readFully(bytes);
        return Binaries.fromModifiedUtf8(bytes);
    }
}
