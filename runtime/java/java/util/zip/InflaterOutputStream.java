package java.util.zip;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** Decompresses the bytes that are written to it. */
public class InflaterOutputStream extends FilterOutputStream {
    protected final Inflater inf;
    protected final byte[] buf;

    public InflaterOutputStream(OutputStream out) {
        this(out, new Inflater());
    }

    public InflaterOutputStream(OutputStream out, Inflater inflater) {
        this(out, inflater, 512);
    }

    public InflaterOutputStream(OutputStream out, Inflater inflater, int bufferSize) {
        super(Objects.requireNonNull(out, "Null output"));
        inf = Objects.requireNonNull(inflater, "Null inflater");
        if (bufferSize <= 0) {
            throw new IllegalArgumentException("Buffer size < 1");
        }
        buf = new byte[bufferSize];
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        inf.setInput(bytes, offset, length);
        try {
            for (int count = inf.inflate(buf); count > 0; count = inf.inflate(buf)) {
                out.write(buf, 0, count);
            }
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
        if (inf.needsDictionary()) {
            throw new ZipException("ZLIB dictionary missing");
        }
    }

    /** Each write passes on all that it can, so nothing is held back here. */
    public void finish() throws IOException {
        flush();
    }
}
