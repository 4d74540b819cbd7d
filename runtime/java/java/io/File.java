package java.io;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import tagfree.io.FileUris;
import tagfree.io.HostFiles;
import tagfree.io.PathText;
import tagfree.vm.Host;

/** The name of a file or folder. The guest cannot see permissions or links, nor change them or the times. */
public class File implements Serializable, Comparable<File> {
    private static final long serialVersionUID = 1L;

    public static final char separatorChar = '/';
    public static final String separator = "/";
    public static final char pathSeparatorChar = ':';
    public static final String pathSeparator = ":";

    private final String path;

    public File(String path) {
        this.path = PathText.clean(path);
    }

    public File(String parent, String child) {
        Objects.requireNonNull(child);
        path = parent == null ? PathText.clean(child) : PathText.join(parent, child);
    }

    public File(File parent, String child) {
        this(parent == null ? null : parent.path, child);
    }

    public File(URI uri) {
        this(FileUris.path(uri));
    }

    public String getPath() {
        return path;
    }

    public String getName() {
        return PathText.lastName(path);
    }

    public String getParent() {
        return PathText.parent(path);
    }

    public File getParentFile() {
        String parent = getParent();
        return parent == null ? null : new File(parent);
    }

    public boolean isAbsolute() {
        return path.startsWith(separator);
    }

    public String getAbsolutePath() {
        return PathText.absolute(path);
    }

    public File getAbsoluteFile() {
        return new File(getAbsolutePath());
    }

    public String getCanonicalPath() throws IOException {
        return PathText.withoutDots(getAbsolutePath());
    }

    public File getCanonicalFile() throws IOException {
        return new File(getCanonicalPath());
    }

    public URI toURI() {
        return FileUris.of(null, getAbsolutePath(), isDirectory());
    }

    @Deprecated
    public URL toURL() throws MalformedURLException {
        return new URL("file", "", toURI().getPath());
    }

    public Path toPath() {
        return Path.of(path);
    }

    private int kind() {
        return path.isEmpty() ? -Host.NOT_FOUND : Host.kind(path.getBytes());
    }

    public boolean exists() {
        return kind() > 0;
    }

    public boolean isDirectory() {
        return kind() == Host.FOLDER;
    }

    public boolean isFile() {
        return kind() == Host.FILE;
    }

    public boolean isHidden() {
        return getName().startsWith(".");
    }

    public boolean canRead() {
        return canOpen(Host.READ);
    }

    public boolean canWrite() {
        return canOpen(Host.WRITE);
    }

    public boolean canExecute() {
        return isDirectory();
    }

    private boolean canOpen(int flags) {
        if (!isFile()) {
            return exists();
        }
        int file = Host.open(path.getBytes(), flags);
        return file >= 0 && Host.close(file) >= 0;
    }

    public long lastModified() {
        return Math.max(0, Host.lastModified(path.getBytes()));
    }

    public long length() {
        return Math.max(0, Host.length(path.getBytes()));
    }

    public boolean createNewFile() throws IOException {
        int result = HostFiles.create(path);
        return result != -Host.EXISTS && HostFiles.check(result) >= 0;
    }

    public boolean delete() {
        return Host.remove(path.getBytes()) >= 0;
    }

    public void deleteOnExit() {
        DoomedFiles.add(this);
    }

    public boolean mkdir() {
        return Host.makeFolder(path.getBytes()) >= 0;
    }

    public boolean mkdirs() {
        if (exists()) {
            return false;
        }
        File parent = getParentFile();
        return mkdir() || parent != null && parent.mkdirs() && (mkdir() || isDirectory());
    }

    public boolean renameTo(File target) {
        return HostFiles.rename(path, target.path) >= 0;
    }

    public String[] list() {
        return path.isEmpty() ? null : HostFiles.list(path);
    }

    public String[] list(FilenameFilter filter) {
        String[] names = list();
        if (names == null || filter == null) {
            return names;
        }
        int count = 0;
        for (String name : names) {
            if (filter.accept(this, name)) {
                names[count++] = name;
            }
        }
        return Arrays.copyOf(names, count);
    }

    public File[] listFiles() {
        return children(list(), null);
    }

    public File[] listFiles(FilenameFilter filter) {
        return children(list(filter), null);
    }

    public File[] listFiles(FileFilter filter) {
        return children(list(), filter);
    }

    private File[] children(String[] names, FileFilter filter) {
        if (names == null) {
            return null;
        }
        List<File> files = new ArrayList<>();
        for (String name : names) {
            File file = new File(this, name);
            if (filter == null || filter.accept(file)) {
                files.add(file);
            }
        }
        return files.toArray(new File[files.size()]);
    }

    public static File[] listRoots() {
        return new File[] {new File(separator)};
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(prefix, suffix, null);
    }

    public static File createTempFile(String prefix, String suffix, File folder) throws IOException {
        if (prefix.length() < 3) {
            throw new IllegalArgumentException(
                "Prefix string \"" + prefix + "\" too short: length must be at least 3");
        }
        String parent =
            folder == null ? PathText.absolute(System.getProperty("java.io.tmpdir")) : folder.path;
        while (true) {
            File file =
                new File(parent, prefix + HostFiles.temporaryName() + (suffix == null ? ".tmp" : suffix));
            if (file.createNewFile()) {
                return file;
            }
        }
    }

    // The API lets each of these report failure, and the machine has no call for them.
    public boolean setLastModified(long time) {
        if (time < 0) {
            throw new IllegalArgumentException("Negative time");
        }
        return false;
    }

    public boolean setReadOnly() {
        return setWritable(false);
    }

    public boolean setWritable(boolean writable) {
        return writable && canWrite();
    }

    public boolean setWritable(boolean writable, boolean ownerOnly) {
        return ownerOnly && setWritable(writable);
    }

    public boolean setReadable(boolean readable) {
        return readable && canRead();
    }

    public boolean setReadable(boolean readable, boolean ownerOnly) {
        return ownerOnly && setReadable(readable);
    }

    public boolean setExecutable(boolean executable) {
        return executable && canExecute();
    }

    public boolean setExecutable(boolean executable, boolean ownerOnly) {
        return ownerOnly && setExecutable(executable);
    }

    @Override
    public int compareTo(File other) {
        return path.compareTo(other.path);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof File file && file.path.equals(path);
    }

    @Override
    public int hashCode() {
        return path.hashCode() ^ 1234321;
    }

    @Override
    public String toString() {
        return getPath();
    }
}
