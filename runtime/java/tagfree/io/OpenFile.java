package tagfree.io;

import java.io.IOException;
import tagfree.vm.Host;

/** An open file of the host, with the system calls that streams and channels share. */
public final class OpenFile {
    private int number;
    private final byte[] single = new byte[1];

    /** What {@link #readAhead} has fetched and nobody has read yet. */
    private byte[] ahead;
    private int aheadStart;
    private int aheadEnd;

    public OpenFile(int number) {
        this.number = number;
    }

    public boolean valid() {
        return number >= 0;
    }

    public void setLength(long length) throws IOException {
        long position = position();
        HostFiles.check(Host.truncate(number(), length));
        seek(Math.min(position, length), Host.FROM_START);
    }

    private int number() throws IOException {
        if (!valid()) {
            throw new IOException("Stream Closed");
        }
        return number;
    }

    public int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.check(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        if (aheadStart < aheadEnd) {
            int part = Math.min(length, aheadEnd - aheadStart);
            System.arraycopy(ahead, aheadStart, bytes, offset, part);
            aheadStart += part;
            return part;
        }
        int count = (int) HostFiles.check(Host.read(number(), bytes, offset, length));
        return count == 0 ? -1 : count;
    }

    /** Waits until there is something to read or the file ends, and gives the count of bytes at hand. */
    public int readAhead() throws IOException {
        if (aheadStart == aheadEnd) {
            ahead = ahead == null ? new byte[1 << 16] : ahead;
            aheadEnd = Math.max(0, read(ahead, 0, ahead.length));
            aheadStart = 0;
        }
        return aheadEnd - aheadStart;
    }

    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    public void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.check(offset, length, bytes.length);
        if (length > 0) {
            HostFiles.check(Host.write(number(), bytes, offset, length));
        }
    }

    public long seek(long distance, int origin) throws IOException {
        return HostFiles.check(Host.seek(number(), distance, origin));
    }

    public long position() throws IOException {
        return seek(0, Host.FROM_POSITION);
    }

    public boolean canSeek() {
        return Host.seek(number, 0, Host.FROM_POSITION) >= 0;
    }

    public long length() throws IOException {
        long position = position();
        long length = seek(0, Host.FROM_END);
        seek(position, Host.FROM_START);
        return length;
    }

    /** The standard streams stay open on the host, which reports faults through them. */
    public void close() throws IOException {
        int closing = number;
        number = -1;
        if (closing > Host.STDERR) {
            HostFiles.check(Host.close(closing));
        }
    }
}
