package java.io;

import tagfree.io.HostFiles;
import tagfree.io.OpenFile;
import tagfree.vm.Host;

/** The public face of an open file. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor(Host.STDIN);
    public static final FileDescriptor out = new FileDescriptor(Host.STDOUT);
    public static final FileDescriptor err = new FileDescriptor(Host.STDERR);

    final OpenFile file;

    public FileDescriptor() {
        this(-1);
    }

    private FileDescriptor(int number) {
        file = new OpenFile(number);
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
        return file.valid();
    }

    /** Every write has already reached the host. */
    public void sync() throws SyncFailedException {
        if (!valid()) {
            throw new SyncFailedException("sync failed");
        }
    }

}
