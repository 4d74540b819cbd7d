package java.util.zip;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Expands a gzip file (RFC 1952), which may have several members. */
public class GZIPInputStream extends InflaterInputStream {
    public static final int GZIP_MAGIC = 0x8b1f;

    private static final int HEADER_CHECK = 2, EXTRA = 4, NAME = 8, COMMENT = 16;

    protected CRC32 crc = new CRC32();
    protected boolean eos;

    public GZIPInputStream(InputStream in) throws IOException {
        this(in, 512);
    }

    public GZIPInputStream(InputStream in, int size) throws IOException {
        super(in, new Inflater(true), size);
        this.in = new PushbackInputStream(in, size);
        if (Fields.read(this.in, 2) != GZIP_MAGIC) {
            throw new ZipException("Not in GZIP format");
        }
        readHeader();
    }

    /** Reads what follows the magic number. */
    private void readHeader() throws IOException {
        if (Fields.read(in, 1) != Deflater.DEFLATED) {
            throw new ZipException("Unsupported compression method");
        }
        long flags = Fields.read(in, 7);
        if ((flags & EXTRA) != 0) {
            Fields.bytes(in, Fields.read(in, 2));
        }
        for (int strings = Long.bitCount(flags & (NAME | COMMENT)); strings > 0;) {
            strings -= Fields.read(in, 1) == 0 ? 1 : 0;
        }
        Fields.read(in, (flags & HEADER_CHECK) != 0 ? 2 : 0);
        inf.reset();
        crc.reset();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        checkOpen();
        while (!eos) {
            int count = super.read(bytes, offset, length);
            if (count >= 0) {
                crc.update(bytes, offset, count);
                return count;
            }
            returnSurplus();
            if (Fields.read(in, 8) != (inf.getBytesWritten() << 32 | crc.getValue())) {
                throw new ZipException("Corrupt GZIP trailer");
            }
            eos = (in.read() | in.read() << 8) != GZIP_MAGIC;
            if (!eos) {
                readHeader();
            }
        }
        return -1;
    }
}
