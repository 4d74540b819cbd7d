package java.io;

import java.nio.channels.FileChannel;
import tagfree.io.HostChannel;
import tagfree.io.OpenFile;
import tagfree.vm.Host;

/** Reads a file. */
public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;
    private final OpenFile file;

    public FileInputStream(String path) throws FileNotFoundException {
        this(new File(path));
    }

    public FileInputStream(File file) throws FileNotFoundException {
        this(FileDescriptor.open(file, Host.READ));
    }

    public FileInputStream(FileDescriptor descriptor) {
        this.descriptor = descriptor;
        file = descriptor.file;
    }

    public final FileDescriptor getFD() throws IOException {
        return descriptor;
    }

    public FileChannel getChannel() {
        return new HostChannel(file, Host.READ);
    }

    @Override
    public int read() throws IOException {
        return file.read();
    }

    @Override
    public int read(byte[] bytes) throws IOException {
        return file.read(bytes, 0, bytes.length);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return file.read(bytes, offset, length);
    }

    @Override
    public long skip(long count) throws IOException {
        if (!file.canSeek()) {
            return super.skip(count);
        }
        file.seek(count, Host.FROM_POSITION);
        return count;
    }

    /** On a standard stream this waits for input or its end, since their timing must not show in a run. */
    @Override
    public int available() throws IOException {
        long left = file.canSeek() ? file.length() - file.position() : file.readAhead();
        return (int) Math.max(0, Math.min(left, Integer.MAX_VALUE));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    @Override
    boolean isLive() {
        return !file.canSeek();
    }
}
