package java.util.zip;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;

/** The description of one file in a zip archive. Its time is kept to two seconds, as the archive has it. */
public class ZipEntry implements Cloneable {
    public static final int STORED = 0, DEFLATED = 8;

    /** The signatures of the archive's records. */
    static final int LOCAL = 0x04034b50, DESCRIPTOR = 0x08074b50, CENTRAL = 0x02014b50, END = 0x06054b50;

    /** Flags. A deferred entry has its check and sizes in a descriptor after its data. */
    static final int ENCRYPTED = 1, DEFERRED = 8, UTF_8 = 0x800;

    String name;
    int flags;
    int method = -1;
    long dosTime = -1;
    long crc = -1;
    long compressedSize = -1;
    long size = -1;
    byte[] extra;
    String comment;

    /** Where the local header is in the archive. */
    long offset;

    public ZipEntry(String name) {
        if (Objects.requireNonNull(name, "name").length() > 0xffff) {
            throw new IllegalArgumentException("entry name too long");
        }
        this.name = name;
    }

    public ZipEntry(ZipEntry other) {
        copy(other);
    }

    final void copy(ZipEntry other) {
        name = other.name;
        flags = other.flags;
        method = other.method;
        dosTime = other.dosTime;
        crc = other.crc;
        compressedSize = other.compressedSize;
        size = other.size;
        extra = other.extra;
        comment = other.comment;
    }

    /** Reads a local header, or a central one, from its "version needed" on. */
    static ZipEntry read(InputStream source, boolean central, Charset charset) throws IOException {
        ZipEntry entry = new ZipEntry("");
        entry.flags = (int) (Fields.read(source, 4) >> 16);
        entry.method = (int) Fields.read(source, 2);
        entry.dosTime = Fields.read(source, 4);
        entry.crc = Fields.read(source, 4);
        entry.readSizes(source);
        long nameLength = Fields.read(source, 2);
        long extraLength = Fields.read(source, 2);
        long commentLength = central ? Fields.read(source, 2) : 0;
        if (central) {
            Fields.read(source, 8);
            entry.offset = Fields.read(source, 4);
        }
        Charset names = (entry.flags & UTF_8) != 0 ? StandardCharsets.UTF_8 : charset;
        entry.name = new String(Fields.bytes(source, nameLength), names);
        entry.extra = extraLength == 0 ? null : Fields.bytes(source, extraLength);
        entry.comment = commentLength == 0 ? null : new String(Fields.bytes(source, commentLength), names);
        return entry;
    }

    final void readSizes(InputStream source) throws IOException {
        compressedSize = Fields.read(source, 4);
        size = Fields.read(source, 4);
    }

    final void checkReadable() throws ZipException {
        if ((flags & ENCRYPTED) != 0) {
            throw new ZipException("encrypted ZIP entry not supported");
        }
        if (method != STORED && method != DEFLATED) {
            throw new ZipException("invalid compression method");
        }
    }

    /** Checks what the data turned out to be against what this entry says. */
    final void verify(long actualSize, long actualCrc) throws ZipException {
        if (actualSize != size) {
            throw new ZipException(
                "invalid entry size (expected " + size + " but got " + actualSize + " bytes)");
        }
        if (actualCrc != crc) {
            throw new ZipException("invalid entry CRC (expected 0x" + Long.toHexString(crc)
                + " but got 0x" + Long.toHexString(actualCrc) + ")");
        }
    }

    public String getName() {
        return name;
    }

    public boolean isDirectory() {
        return name.endsWith("/");
    }

    public int getMethod() {
        return method;
    }

    public void setMethod(int method) {
        if (method != STORED && method != DEFLATED) {
            throw new IllegalArgumentException("invalid compression method");
        }
        this.method = method;
    }

    public long getSize() {
        return size;
    }

    public void setSize(long size) {
        if (size < 0) {
            throw new IllegalArgumentException("invalid entry size");
        }
        this.size = size;
    }

    public long getCompressedSize() {
        return compressedSize;
    }

    public void setCompressedSize(long size) {
        compressedSize = size;
    }

    public long getCrc() {
        return crc;
    }

    public void setCrc(long crc) {
        if (crc >>> 32 != 0) {
            throw new IllegalArgumentException("invalid entry crc-32");
        }
        this.crc = crc;
    }

    public byte[] getExtra() {
        return extra;
    }

    public void setExtra(byte[] extra) {
        if (extra != null && extra.length > 0xffff) {
            throw new IllegalArgumentException("invalid extra field length");
        }
        this.extra = extra;
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }

    public long getTime() {
        return dosTime < 0 ? -1 : getTimeLocal().toEpochSecond(ZoneOffset.UTC) * 1000;
    }

    public void setTime(long millis) {
        setTimeLocal(LocalDateTime.ofEpochSecond(millis / 1000, 0, ZoneOffset.UTC));
    }

    public FileTime getLastModifiedTime() {
        return dosTime < 0 ? null : FileTime.fromMillis(getTime());
    }

    public ZipEntry setLastModifiedTime(FileTime time) {
        setTime(time.toMillis());
        return this;
    }

    public LocalDateTime getTimeLocal() {
        if (dosTime < 0) {
            return null;
        }
        return LocalDateTime.of(1980 + (int) (dosTime >> 25), 1, 1, 0, 0)
            .plusMonths((dosTime >> 21 & 15) - 1)
            .plusDays((dosTime >> 16 & 31) - 1)
            .plusSeconds((dosTime >> 11 & 31) * 3600 + (dosTime >> 5 & 63) * 60 + (dosTime & 31) * 2);
    }

    public void setTimeLocal(LocalDateTime given) {
        LocalDateTime time = given.getYear() < 1980 ? LocalDateTime.of(1980, 1, 1, 0, 0) : given;
        dosTime = (time.getYear() - 1980L) << 25 | time.getMonthValue() << 21 | time.getDayOfMonth() << 16
            | time.getHour() << 11 | time.getMinute() << 5 | time.getSecond() >> 1;
    }

    @Override
    public Object clone() {
        ZipEntry copy = new ZipEntry(this);
        copy.extra = extra == null ? null : extra.clone();
        return copy;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return getName();
    }
}
