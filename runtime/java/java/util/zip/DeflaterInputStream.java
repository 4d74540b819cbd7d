package java.util.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Gives the bytes of another stream, compressed. */
public class DeflaterInputStream extends FilterInputStream {
    protected final Deflater def;
    protected final byte[] buf;

    public DeflaterInputStream(InputStream in) {
        this(in, new Deflater());
    }

    public DeflaterInputStream(InputStream in, Deflater deflater) {
        this(in, deflater, 512);
    }

    public DeflaterInputStream(InputStream in, Deflater deflater, int bufferSize) {
        super(Objects.requireNonNull(in, "Null input"));
        def = Objects.requireNonNull(deflater, "Null deflater");
        if (bufferSize <= 0) {
            throw new IllegalArgumentException("Buffer size < 1");
        }
        buf = new byte[bufferSize];
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        while (!def.finished()) {
            int made = def.deflate(bytes, offset, length);
            if (made > 0 || length == 0) {
                return made;
            }
            int count = in.read(buf);
            if (count < 0) {
                def.finish();
            } else {
                def.setInput(buf, 0, count);
            }
        }
        return -1;
    }

    @Override
    public long skip(long count) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("negative skip length");
        }
        return readNBytes((int) Math.min(count, Integer.MAX_VALUE)).length;
    }

    @Override
    public int available() throws IOException {
        return def.finished() ? 0 : 1;
    }

    @Override
    public boolean markSupported() {
        return false;
    }

    @Override
    public void reset() throws IOException {
        throw new IOException("mark/reset not supported");
    }
}
