package java.io;

import tagfree.io.HostFiles;
import tagfree.io.Ranges;
import tagfree.vm.Host;

/** An open file of the host, with the system calls that the file streams share. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor(Host.STDIN);
    public static final FileDescriptor out = new FileDescriptor(Host.STDOUT);
    public static final FileDescriptor err = new FileDescriptor(Host.STDERR);

    private int number;
    private final byte[] single = new byte[1];

    public FileDescriptor() {
        number = -1;
    }

    private FileDescriptor(int number) {
        this.number = number;
    }

    static FileDescriptor open(File file, int flags) throws FileNotFoundException {
        String path = file.getPath();
        if (path.indexOf(0) >= 0) {
            throw new FileNotFoundException("Invalid file path");
        }
        int result = file.isDirectory() ? -Host.IS_FOLDER : Host.open(path.getBytes(), flags);
        if (result < 0) {
            throw new FileNotFoundException(path + " (" + HostFiles.reason(result) + ")");
        }
        return new FileDescriptor(result);
    }

    public boolean valid() {
        return number >= 0;
    }

    /** Every write has already reached the host. */
    public void sync() throws SyncFailedException {
        if (!valid()) {
            throw new SyncFailedException("sync failed");
        }
    }

    int number() throws IOException {
        if (!valid()) {
            throw new IOException("Stream Closed");
        }
        return number;
    }

    int read() throws IOException {
        return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
    }

    int read(byte[] bytes, int offset, int length) throws IOException {
        Ranges.check(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        int count = (int) HostFiles.check(Host.read(number(), bytes, offset, length));
        return count == 0 ? -1 : count;
    }

    void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        Ranges.check(offset, length, bytes.length);
        if (length > 0) {
            HostFiles.check(Host.write(number(), bytes, offset, length));
        }
    }

    long seek(long distance, int origin) throws IOException {
        return HostFiles.check(Host.seek(number(), distance, origin));
    }

    long position() throws IOException {
        return seek(0, Host.FROM_POSITION);
    }

    boolean canSeek() throws IOException {
        return Host.seek(number(), 0, Host.FROM_POSITION) >= 0;
    }

    long length() throws IOException {
        long position = position();
        long length = seek(0, Host.FROM_END);
        seek(position, Host.FROM_START);
        return length;
    }

    /** The standard streams stay open on the host, which reports faults through them. */
    void close() throws IOException {
        int closing = number;
        number = -1;
        if (closing > Host.STDERR) {
            HostFiles.check(Host.close(closing));
        }
    }
}
