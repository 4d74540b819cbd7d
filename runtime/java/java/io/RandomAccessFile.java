package java.io;

import java.nio.channels.FileChannel;
import tagfree.io.HostChannel;
import tagfree.io.OpenFile;
import tagfree.vm.Host;

/** Reads and writes a file at any position. */
public class RandomAccessFile implements DataOutput, DataInput, Closeable {
    private final int flags;
    private final FileInputStream bytesIn;
    private final OpenFile file;

    public RandomAccessFile(String path, String mode) throws FileNotFoundException {
        this(new File(path), mode);
    }

    public RandomAccessFile(File path, String mode) throws FileNotFoundException {
        flags = switch (mode) {
            case "r" -> Host.READ;
            case "rw", "rws", "rwd" -> Host.READ | Host.WRITE | Host.CREATE;
            default -> throw new IllegalArgumentException(
                "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
        };
        FileDescriptor descriptor = FileDescriptor.open(path, flags);
        bytesIn = new FileInputStream(descriptor);
        file = descriptor.file;
    }

    public final FileDescriptor getFD() throws IOException {
        return bytesIn.getFD();
    }

    public final FileChannel getChannel() {
        return new HostChannel(file, flags);
    }

    public long getFilePointer() throws IOException {
        return file.position();
    }

    public void seek(long position) throws IOException {
        if (position < 0) {
            throw new IOException("Negative seek offset");
        }
        file.seek(position, Host.FROM_START);
    }

    public long length() throws IOException {
        return file.length();
    }

    public void setLength(long length) throws IOException {
        file.setLength(length);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    public int read() throws IOException {
        return file.read();
    }

    public int read(byte[] bytes) throws IOException {
        return file.read(bytes, 0, bytes.length);
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        return file.read(bytes, offset, length);
    }

    @Override
    public final void readFully(byte[] bytes, int offset, int length) throws IOException {
        if (bytesIn.readNBytes(bytes, offset, length) < length) {
            throw new EOFException();
        }
    }

    private long readBits(int size) throws IOException {
        byte[] bytes = new byte[size];
        readFully(bytes);
        long bits = 0;
        for (byte b : bytes) {
            bits = bits << 8 | b & 0xff;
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
    public int skipBytes(int count) throws IOException {
        return (int) bytesIn.skip(Math.max(0, Math.min(count, bytesIn.available())));
    }

    @Override
    public final String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int b = Binaries.readToLineEnd(bytesIn, line);
        long position = getFilePointer();
        if (b == '\r' && read() != '\n') {
            seek(position);
        }
        return b < 0 && line.length() == 0 ? null : line.toString();
    }

    @Override
    public void write(int b) throws IOException {
        file.write(b);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        file.write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length);
    }

    private void writeBits(long bits, int size) throws IOException {
        write(Binaries.bigEndian(bits, size, new byte[size]));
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
