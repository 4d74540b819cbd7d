package java.util.zip;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a gzip file (RFC 1952). */
public class GZIPOutputStream extends DeflaterOutputStream {
    private static final int UNKNOWN_SYSTEM = 0xff;

    protected CRC32 crc = new CRC32();

    public GZIPOutputStream(OutputStream out) throws IOException {
        this(out, false);
    }

    public GZIPOutputStream(OutputStream out, boolean syncFlush) throws IOException {
        this(out, 512, syncFlush);
    }

    public GZIPOutputStream(OutputStream out, int size) throws IOException {
        this(out, size, false);
    }

    public GZIPOutputStream(OutputStream out, int size, boolean syncFlush) throws IOException {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), size, syncFlush);
        Fields.write(out, 2, GZIPInputStream.GZIP_MAGIC, Deflater.DEFLATED, 0, 0, UNKNOWN_SYSTEM << 8);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        super.write(bytes, offset, length);
        crc.update(bytes, offset, length);
    }

    @Override
    public void finish() throws IOException {
        if (!def.finished()) {
            super.finish();
            Fields.write(out, 4, crc.getValue(), def.getBytesRead());
        }
    }
}
