package java.io;

/** Writes primitive values to a stream. */
public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;
    private final byte[] scratch = new byte[Long.BYTES];

    public DataOutputStream(OutputStream out) {
        super(out);
    }

    @Override
    public synchronized void write(int b) throws IOException {
        out.write(b);
        count(1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        count(length);
    }

    private void count(int length) {
        written = (int) Math.min((long) written + length, Integer.MAX_VALUE);
    }

    private void writeBits(long bits, int size) throws IOException {
        out.write(Binaries.bigEndian(bits, size, scratch), 0, size);
        count(size);
    }

    public final int size() {
        return written;
    }

    @Override
    public final void writeBoolean(boolean value) throws IOException {
        write(value ? 1 : 0);
    }

    @Override
    public final void writeByte(int value) throws IOException {
        write(value);
    }

    @Override
    public final void writeShort(int value) throws IOException {
        writeBits(value, 2);
    }

    @Override
    public final void writeChar(int value) throws IOException {
        writeBits(value, 2);
    }

    @Override
    public final void writeInt(int value) throws IOException {
        writeBits(value, 4);
    }

    @Override
    public final void writeLong(long value) throws IOException {
        writeBits(value, 8);
    }

    @Override
    public final void writeFloat(float value) throws IOException {
        writeInt(Float.floatToIntBits(value));
    }

    @Override
    public final void writeDouble(double value) throws IOException {
        writeLong(Double.doubleToLongBits(value));
    }

    @Override
    public final void writeBytes(String value) throws IOException {
        write(Binaries.units(value, 1));
    }

    @Override
    public final void writeChars(String value) throws IOException {
        write(Binaries.units(value, 2));
    }

    @Override
    public final void writeUTF(String value) throws IOException {
        write(Binaries.modifiedUtf8(value));
    }
}
