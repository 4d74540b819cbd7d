package java.util.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import tagfree.io.Ranges;

/** Reads the entries of a zip archive in order. */
public class ZipInputStream extends InflaterInputStream {
    private final Charset charset;
    private final CRC32 crc = new CRC32();

    /** Null between entries. */
    private ZipEntry entry;
    private long done;

    public ZipInputStream(InputStream in) {
        this(in, StandardCharsets.UTF_8);
    }

    public ZipInputStream(InputStream in, Charset charset) {
        super(in, new Inflater(true));
        this.in = new PushbackInputStream(in, buf.length);
        this.charset = Objects.requireNonNull(charset);
    }

    public ZipEntry getNextEntry() throws IOException {
        closeEntry();
        byte[] signature = in.readNBytes(4);
        if (signature.length < 4 || Fields.read(new ByteArrayInputStream(signature), 4) != ZipEntry.LOCAL) {
            return null;
        }
        ZipEntry header = ZipEntry.read(in, false, charset);
        ZipEntry next = createZipEntry(header.name);
        next.copy(header);
        next.checkReadable();
        if ((next.flags & ZipEntry.DEFERRED) != 0) {
            if (next.method != ZipEntry.DEFLATED) {
                throw new ZipException("only DEFLATED entries can have EXT descriptor");
            }
            next.crc = -1;
            next.compressedSize = -1;
            next.size = -1;
        }
        inf.reset();
        crc.reset();
        done = 0;
        atEnd = false;
        entry = next;
        return next;
    }

    protected ZipEntry createZipEntry(String name) {
        return new ZipEntry(name);
    }

    public void closeEntry() throws IOException {
        skip(Long.MAX_VALUE);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        checkOpen();
        Ranges.check(offset, length, bytes.length);
        if (length == 0 || entry == null) {
            return length == 0 ? 0 : -1;
        }
        int count = entry.method == ZipEntry.STORED
            ? readStored(bytes, offset, length) : super.read(bytes, offset, length);
        if (count < 0) {
            finishEntry();
        } else {
            crc.update(bytes, offset, count);
            done += count;
        }
        return count;
    }

    private int readStored(byte[] bytes, int offset, int length) throws IOException {
        if (done == entry.size) {
            return -1;
        }
        int count = in.read(bytes, offset, (int) Math.min(length, entry.size - done));
        if (count < 0) {
            throw new ZipException("unexpected EOF");
        }
        return count;
    }

    private void finishEntry() throws IOException {
        ZipEntry finished = entry;
        entry = null;
        atEnd = true;
        returnSurplus();
        if ((finished.flags & ZipEntry.DEFERRED) != 0) {
            long first = Fields.read(in, 4);
            finished.crc = first == ZipEntry.DESCRIPTOR ? Fields.read(in, 4) : first;
            finished.readSizes(in);
        }
        finished.verify(done, crc.getValue());
    }
}
