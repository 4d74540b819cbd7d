package java.io;

import java.nio.channels.FileChannel;
import tagfree.io.HostChannel;
import tagfree.io.OpenFile;
import tagfree.vm.Host;

/** Writes a file. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor descriptor;
    private final OpenFile file;

    public FileOutputStream(String path) throws FileNotFoundException {
        this(path, false);
    }

    public FileOutputStream(String path, boolean append) throws FileNotFoundException {
        this(new File(path), append);
    }

    public FileOutputStream(File file) throws FileNotFoundException {
        this(file, false);
    }

    public FileOutputStream(File file, boolean append) throws FileNotFoundException {
        this(FileDescriptor.open(file, Host.WRITE | Host.CREATE | (append ? Host.APPEND : Host.TRUNCATE)));
    }

    public FileOutputStream(FileDescriptor descriptor) {
        this.descriptor = descriptor;
        file = descriptor.file;
    }

    public final FileDescriptor getFD() throws IOException {
        return descriptor;
    }

    public FileChannel getChannel() {
        return new HostChannel(file, Host.WRITE);
    }

    @Override
    public void write(int b) throws IOException {
        file.write(b);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        file.write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        file.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
