package java.util.zip;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Writes a zip archive, without the extensions for one beyond 4 GB or 65,535 entries. */
public class ZipOutputStream extends DeflaterOutputStream {
    public static final int STORED = ZipEntry.STORED, DEFLATED = ZipEntry.DEFLATED;

    private final Charset charset;
    private final CRC32 crc = new CRC32();
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();
    private int defaultMethod = DEFLATED;
    private String comment;
    private long position;
    private boolean finished;

    /** Null between entries. */
    private ZipEntry entry;
    private long done;

    public ZipOutputStream(OutputStream out) {
        this(out, StandardCharsets.UTF_8);
    }

    public ZipOutputStream(OutputStream out, Charset charset) {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true));
        this.charset = Objects.requireNonNull(charset);
    }

    public void setComment(String comment) {
        this.comment = comment;
    }

    public void setLevel(int level) {
        def.setLevel(level);
    }

    public void setMethod(int method) {
        if (method != STORED && method != DEFLATED) {
            throw new IllegalArgumentException("invalid compression method");
        }
        defaultMethod = method;
    }

    private void checkOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }

    public void putNextEntry(ZipEntry next) throws IOException {
        closeEntry();
        next.method = next.method < 0 ? defaultMethod : next.method;
        if (next.dosTime < 0) {
            next.setTime(System.currentTimeMillis());
        }
        if (next.method == STORED) {
            next.size = next.size < 0 ? next.compressedSize : next.size;
            next.compressedSize = next.size;
            if (next.size < 0 || next.crc < 0) {
                throw new ZipException("STORED entry missing size, compressed size, or crc-32");
            }
        }
        if (entries.putIfAbsent(next.name, next) != null) {
            throw new ZipException("duplicate entry: " + next.name);
        }
        next.flags = (next.method == DEFLATED ? ZipEntry.DEFERRED : 0)
            | (charset == StandardCharsets.UTF_8 ? ZipEntry.UTF_8 : 0);
        next.offset = position;
        writeHeader(next, false);
        entry = next;
        done = 0;
        crc.reset();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        checkOpen();
        if (entry == null) {
            throw new ZipException("no current ZIP entry");
        }
        if (entry.method == DEFLATED) {
            super.write(bytes, offset, length);
        } else if (done + length > entry.size) {
            throw new ZipException("attempt to write past end of STORED entry");
        } else {
            out.write(bytes, offset, length);
        }
        crc.update(bytes, offset, length);
        done += length;
    }

    public void closeEntry() throws IOException {
        checkOpen();
        if (entry == null) {
            return;
        }
        if (entry.method == DEFLATED) {
            super.finish();
            entry.crc = crc.getValue();
            entry.compressedSize = def.getBytesWritten();
            entry.size = done;
            def.reset();
            fields(4, ZipEntry.DESCRIPTOR, entry.crc, entry.compressedSize, entry.size);
        }
        entry.verify(done, crc.getValue());
        position += entry.compressedSize;
        entry = null;
    }

    @Override
    public void finish() throws IOException {
        closeEntry();
        if (finished) {
            return;
        }
        finished = true;
        long start = position;
        for (ZipEntry listed : entries.values()) {
            writeHeader(listed, true);
        }
        long length = position - start;
        fields(4, ZipEntry.END, 0);
        fields(2, entries.size(), entries.size());
        fields(4, length, start);
        fields(2, encoded(comment).length);
        out.write(encoded(comment));
    }

    private byte[] encoded(String text) {
        return text == null ? new byte[0] : text.getBytes(charset);
    }

    private void writeHeader(ZipEntry header, boolean central) throws IOException {
        byte[] name = encoded(header.name);
        byte[] extra = header.extra == null ? new byte[0] : header.extra;
        byte[] note = encoded(central ? header.comment : null);
        int version = header.method == DEFLATED ? 20 : 10;
        fields(4, central ? ZipEntry.CENTRAL : ZipEntry.LOCAL);
        if (central) {
            fields(2, version);
        }
        fields(2, version, header.flags, header.method);
        if (central || header.method == STORED) {
            fields(4, header.dosTime, header.crc, header.compressedSize, header.size);
        } else {
            fields(4, header.dosTime, 0, 0, 0);
        }
        fields(2, name.length, extra.length);
        if (central) {
            fields(2, note.length, 0, 0);
            fields(4, 0, header.offset);
        }
        out.write(name);
        out.write(extra);
        out.write(note);
        position += name.length + extra.length + note.length;
    }

    private void fields(int size, long... values) throws IOException {
        for (long value : values) {
            if (value >> 8 * size != 0) {
                throw new ZipException("the archive is too large for the zip format: " + value);
            }
        }
        Fields.write(out, size, values);
        position += size * values.length;
    }
}
