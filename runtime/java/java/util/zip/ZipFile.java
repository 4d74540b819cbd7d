package java.util.zip;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the entries of a zip archive in any order, through its central directory. */
public class ZipFile implements Closeable {
    public static final int OPEN_READ = 1;

    private static final int END_SIZE = 22, LOCAL_SIZE = 30;

    private final String name;
    private final RandomAccessFile file;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();
    private String comment;
    private boolean closed;

    public ZipFile(String path) throws IOException {
        this(new File(path));
    }

    public ZipFile(String path, Charset charset) throws IOException {
        this(new File(path), charset);
    }

    public ZipFile(File path) throws IOException {
        this(path, StandardCharsets.UTF_8);
    }

    public ZipFile(File path, int mode) throws IOException {
        this(path);
    }

    public ZipFile(File path, Charset charset) throws IOException {
        name = path.getPath();
        if (!path.exists()) {
            throw new NoSuchFileException(name);
        }
        file = new RandomAccessFile(path, "r");
        try {
            readDirectory(charset);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    private synchronized byte[] bytesAt(long position, long length) throws IOException {
        if (position < 0 || position + length > file.length()) {
            throw new ZipException("invalid offset or size in " + name);
        }
        byte[] bytes = new byte[(int) length];
        file.seek(position);
        file.readFully(bytes);
        return bytes;
    }

    private void readDirectory(Charset charset) throws IOException {
        long tailStart = Math.max(0, file.length() - END_SIZE - 0xffff);
        byte[] tail = bytesAt(tailStart, file.length() - tailStart);
        int at = tail.length - END_SIZE;
        while (at >= 0 && Fields.read(new ByteArrayInputStream(tail, at, 4), 4) != ZipEntry.END) {
            at--;
        }
        if (at < 0) {
            throw new ZipException(tail.length == 0 ? "zip file is empty" : "zip END header not found");
        }
        InputStream end = new ByteArrayInputStream(tail, at + 12, tail.length);
        long length = Fields.read(end, 4);
        long start = tailStart + at - length;
        // Offsets count from the archive's start, and something else may come before that.
        long prefix = start - Fields.read(end, 4);
        byte[] note = Fields.bytes(end, Fields.read(end, 2));
        comment = note.length == 0 ? null : new String(note, charset);
        for (InputStream directory =
                new ByteArrayInputStream(bytesAt(start, length)); directory.available() > 0;) {
            if ((int) Fields.read(directory, 6) != ZipEntry.CENTRAL) {
                throw new ZipException("invalid CEN header (bad signature)");
            }
            ZipEntry entry = ZipEntry.read(directory, true, charset);
            entry.offset += prefix;
            entries.put(entry.name, entry);
        }
    }

    private Map<String, ZipEntry> directory() {
        if (closed) {
            throw new IllegalStateException("zip file closed");
        }
        return entries;
    }

    public String getName() {
        return name;
    }

    public String getComment() {
        return comment;
    }

    public int size() {
        return directory().size();
    }

    public ZipEntry getEntry(String entryName) {
        ZipEntry entry = directory().getOrDefault(entryName, entries.get(entryName.concat("/")));
        return entry == null ? null : new ZipEntry(entry);
    }

    private List<ZipEntry> copies() {
        List<ZipEntry> copies = new ArrayList<>();
        for (ZipEntry entry : directory().values()) {
            copies.add(new ZipEntry(entry));
        }
        return copies;
    }

    public Enumeration<? extends ZipEntry> entries() {
        return Collections.enumeration(copies());
    }

    public Stream<? extends ZipEntry> stream() {
        return copies().stream();
    }

    public InputStream getInputStream(ZipEntry wanted) throws IOException {
        ZipEntry entry = directory().get(wanted.name);
        if (entry == null) {
            return null;
        }
        entry.checkReadable();
        InputStream lengths = new ByteArrayInputStream(bytesAt(entry.offset + LOCAL_SIZE - 4, 4));
        long start = entry.offset + LOCAL_SIZE + Fields.read(lengths, 2) + Fields.read(lengths, 2);
        InputStream data = new ByteArrayInputStream(bytesAt(start, entry.compressedSize));
        return entry.method == ZipEntry.STORED ? data : new InflaterInputStream(data, new Inflater(true)) {
            @Override
            public int available() {
                return (int) Math.min(entry.size - inf.getBytesWritten(), Integer.MAX_VALUE);
            }

        };
    }

    @Override
    public void close() throws IOException {
        closed = true;
        file.close();
    }
}
