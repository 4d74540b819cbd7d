package java.util.zip;

import java.util.Objects;

/** Compresses to the deflate format. Any inflater reads the result, but its bytes need not be zlib's. */
public class Deflater {
    public static final int DEFLATED = 8;
    public static final int DEFAULT_COMPRESSION = -1, NO_COMPRESSION = 0, BEST_SPEED = 1, BEST_COMPRESSION =
        9;
    public static final int DEFAULT_STRATEGY = 0, FILTERED = 1, HUFFMAN_ONLY = 2;
    public static final int NO_FLUSH = 0, SYNC_FLUSH = 2, FULL_FLUSH = 3;

    private final boolean bare;
    private final Adler32 checksum = new Adler32();
    private int level;
    private int strategy;
    private MatchFinder text = new MatchFinder();
    private BlockWriter out;

    private byte[] input;
    private int next;
    private int end;
    private long read;
    private long written;

    private boolean begun;
    private boolean flushed;
    private boolean finishing;
    private boolean complete;

    public Deflater() {
        this(DEFAULT_COMPRESSION);
    }

    public Deflater(int level) {
        this(level, false);
    }

    public Deflater(int level, boolean bare) {
        this.bare = bare;
        setLevel(level);
        reset();
    }

    public void reset() {
        checkOpen();
        text = new MatchFinder();
        out = new BlockWriter();
        checksum.reset();
        setInput(new byte[0]);
        read = 0;
        written = 0;
        begun = false;
        flushed = false;
        finishing = false;
        complete = false;
    }

    public void end() {
        text = null;
    }

    private void checkOpen() {
        Objects.requireNonNull(text, "Deflater has been closed");
    }

    public void setLevel(int level) {
        if (level < DEFAULT_COMPRESSION || level > BEST_COMPRESSION) {
            throw new IllegalArgumentException("invalid compression level");
        }
        this.level = level == DEFAULT_COMPRESSION ? 6 : level;
    }

    public void setStrategy(int strategy) {
        if (strategy < DEFAULT_STRATEGY || strategy > HUFFMAN_ONLY) {
            throw new IllegalArgumentException();
        }
        this.strategy = strategy;
    }

    public void setInput(byte[] bytes) {
        setInput(bytes, 0, bytes.length);
    }

    public void setInput(byte[] bytes, int offset, int length) {
        Crc.checkRange(bytes, offset, length);
        input = bytes;
        next = offset;
        end = offset + length;
    }

    public void setDictionary(byte[] bytes) {
        setDictionary(bytes, 0, bytes.length);
    }

    public void setDictionary(byte[] bytes, int offset, int length) {
        if (begun) {
            throw new IllegalArgumentException();
        }
        int kept = Math.min(length, Alphabets.WINDOW);
        checksum.update(bytes, offset, length);
        text.append(bytes, offset + length - kept, kept);
        text.retire(kept);
    }

    public boolean needsInput() {
        return next == end;
    }

    public void finish() {
        finishing = true;
    }

    public boolean finished() {
        return complete && out.isDrained();
    }

    public int getAdler() {
        return (int) checksum.getValue();
    }

    public long getBytesRead() {
        return read;
    }

    public long getBytesWritten() {
        return written;
    }

    public int getTotalIn() {
        return (int) read;
    }

    public int getTotalOut() {
        return (int) written;
    }

    public int deflate(byte[] target) {
        return deflate(target, 0, target.length);
    }

    public int deflate(byte[] target, int offset, int length) {
        return deflate(target, offset, length, NO_FLUSH);
    }

    public int deflate(byte[] target, int offset, int length, int flush) {
        Crc.checkRange(target, offset, length);
        checkOpen();
        if (flush != NO_FLUSH && flush != SYNC_FLUSH && flush != FULL_FLUSH) {
            throw new IllegalArgumentException();
        }
        int done = 0;
        do {
            done += out.drain(target, offset + done, length - done);
        } while (done < length && !complete && advance(flush));
        written += done;
        return done;
    }

    /** Does the next piece of work, if there is one. */
    private boolean advance(int flush) {
        if (!begun) {
            begin();
        } else if (next < end && text.isFull()) {
            writeBlock(false);
        } else if (next < end) {
            int count = text.append(input, next, end - next);
            checksum.update(input, next, count);
            next += count;
            read += count;
            flushed = false;
        } else if (finishing) {
            writeBlock(true);
            out.alignToByte();
            writeChecksum();
            complete = true;
        } else if (flush != NO_FLUSH && !flushed) {
            if (text.start < text.end) {
                writeBlock(false);
            }
            out.writeStored(input, 0, 0, false);
            text.retire(flush == FULL_FLUSH ? 0 : Alphabets.WINDOW);
            flushed = true;
        } else {
            return false;
        }
        return true;
    }

    private void begin() {
        boolean preset = text.start > 0;
        int effort = level < 2 ? 0 : level < 6 ? 1 : level == 6 ? 2 : 3;
        int header = 0x7800 | effort << 6 | (preset ? 0x20 : 0);
        if (!bare) {
            out.bits(Character.reverseBytes((char) (header + 31 - header % 31)), 16);
        }
        if (preset) {
            writeChecksum();
        }
        checksum.reset();
        begun = true;
    }

    private void writeChecksum() {
        for (int shift = 24; !bare && shift >= 0; shift -= 8) {
            out.bits(getAdler() >> shift, 8);
        }
    }

    private void writeBlock(boolean last) {
        if (level == NO_COMPRESSION) {
            out.writeStored(text.data, text.start, text.end, last);
        } else {
            text.tokenize(out, strategy == HUFFMAN_ONLY ? 0 : 2 << level);
            out.writeBlock(text.data, text.start, text.end, last);
        }
        text.retire(Alphabets.WINDOW);
    }
}
