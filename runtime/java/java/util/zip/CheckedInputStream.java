package java.util.zip;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Sums the bytes that are read through it. */
public class CheckedInputStream extends FilterInputStream {
    private final Checksum checksum;

    public CheckedInputStream(InputStream in, Checksum checksum) {
        super(in);
        this.checksum = checksum;
    }

    public Checksum getChecksum() {
        return checksum;
    }

    @Override
    public int read() throws IOException {
        int b = in.read();
        if (b >= 0) {
            checksum.update(b);
        }
        return b;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        checksum.update(bytes, offset, Math.max(count, 0));
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        return Fields.skip(this, count);
    }
}
