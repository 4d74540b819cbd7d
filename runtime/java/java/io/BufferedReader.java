package java.io;

import java.util.Objects;
import java.util.stream.Stream;
import tagfree.io.Ranges;

/** Reads another reader in large pieces, by the line if wanted, and can go back to a mark. */
public class BufferedReader extends Reader {
    private static final int NO_MARK = -1, LOST_MARK = -2;

    private Reader source;
    private char[] buffer;
    private int next;
    private int end;

    /** The last line ended with a carriage return, so a line feed that comes next belongs to it. */
    private boolean afterReturn;

    private int mark = NO_MARK;
    private int markLimit;
    private boolean markAfterReturn;

    public BufferedReader(Reader source) {
        this(source, InputStream.CHUNK);
    }

    public BufferedReader(Reader source, int size) {
        super(source);
        if (size <= 0) {
            throw new IllegalArgumentException("Buffer size <= 0");
        }
        this.source = source;
        buffer = new char[size];
    }

    /** Refills the exhausted buffer, keeping what a valid mark covers. False at the end. */
    private boolean refill() throws IOException {
        open(source);
        if (mark >= 0 && next - mark >= markLimit) {
            mark = LOST_MARK;
        }
        int kept = mark >= 0 ? next - mark : 0;
        if (mark >= 0) {
            char[] old = buffer;
            buffer = kept < old.length ? old : new char[2 * kept];
            System.arraycopy(old, mark, buffer, 0, kept);
            mark = 0;
        }
        next = kept;
        end = kept;
        int count = 0;
        while (count == 0) {
            count = source.read(buffer, kept, buffer.length - kept);
        }
        end += Math.max(count, 0);
        return count > 0;
    }

    /** Makes {@code buffer[next]} the next character of the text, unless there is none. */
    private boolean advance() throws IOException {
        if (afterReturn && (next < end || refill())) {
            afterReturn = false;
            next += buffer[next] == '\n' ? 1 : 0;
        }
        return next < end || !afterReturn && refill();
    }

    @Override
    public int read() throws IOException {
        synchronized (lock) {
            return advance() ? buffer[next++] : -1;
        }
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        synchronized (lock) {
            open(source);
            Ranges.check(offset, length, chars.length);
            int done = 0;
            while (done < length && (done == 0 || !isLive() && source.ready()) && advance()) {
                int part = Math.min(length - done, end - next);
                System.arraycopy(buffer, next, chars, offset + done, part);
                next += part;
                done += part;
            }
            return done == 0 && length > 0 ? -1 : done;
        }
    }

    public String readLine() throws IOException {
        synchronized (lock) {
            StringBuilder begun = null;
            while (advance()) {
                char[] chars = buffer;
                int start = next;
                int stop = start;
                for (int limit = end; stop < limit && chars[stop] != '\n' && chars[stop] != '\r';) {
                    stop++;
                }
                if (stop < end) {
                    afterReturn = chars[stop] == '\r';
                    next = stop + 1;
                    String tail = new String(chars, start, stop - start);
                    return begun == null ? tail : begun.append(tail).toString();
                }
                begun = (begun == null ? new StringBuilder() : begun).append(chars, start, stop - start);
                next = stop;
            }
            return begun == null ? null : begun.toString();
        }
    }

    final void ignoreLineFeed() {
        afterReturn = true;
    }

    public Stream<String> lines() {
        return Stream.generate(this::readLineUnchecked).takeWhile(Objects::nonNull);
    }

    private String readLineUnchecked() {
        try {
            return readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean ready() throws IOException {
        synchronized (lock) {
            open(source);
            if (afterReturn && (next < end || source.ready() && refill())) {
                afterReturn = false;
                next += buffer[next] == '\n' ? 1 : 0;
            }
            return next < end || source.ready();
        }
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public void mark(int readLimit) throws IOException {
        if (readLimit < 0) {
            throw new IllegalArgumentException("Read-ahead limit < 0");
        }
        open(source);
        mark = next;
        markLimit = readLimit;
        markAfterReturn = afterReturn;
    }

    @Override
    public void reset() throws IOException {
        open(source);
        if (mark < 0) {
            throw new IOException(mark == NO_MARK ? "Stream not marked" : "Mark invalid");
        }
        next = mark;
        afterReturn = markAfterReturn;
    }

    @Override
    public void close() throws IOException {
        Reader closing = source;
        source = null;
        end = 0;
        if (closing != null) {
            closing.close();
        }
    }

    @Override
    boolean isLive() {
        return source != null && source.isLive();
    }
}
