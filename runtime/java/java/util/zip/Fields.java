package java.util.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The little-endian fields of gzip and zip headers. */
final class Fields {
    private Fields() {}

    static long read(InputStream source, int size) throws IOException {
        long value = 0;
        for (int i = 0; i < size; i++) {
            long b = source.read();
            if (b < 0) {
                throw new EOFException();
            }
            value |= b << 8 * i;
        }
        return value;
    }

    static byte[] bytes(InputStream source, long count) throws IOException {
        byte[] bytes = source.readNBytes((int) count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    /** Writes several fields of one size. */
    static void write(OutputStream target, int size, long... values) throws IOException {
        byte[] bytes = new byte[size * values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (values[i / size] >> 8 * (i % size));
        }
        target.write(bytes);
    }

    /** Skips by reading, for streams that must see every byte. */
    static long skip(InputStream source, long wanted) throws IOException {
        byte[] scratch = new byte[512];
        long left = wanted;
        for (int count; left > 0 && (count = source.read(scratch, 0, (int) Math.min(left, 512))) >= 0;) {
            left -= count;
        }
        return wanted - left;
    }
}
