package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;
import tagfree.io.UnixPath;
import tagfree.vm.Host;

/** What the host tells of a file. Its one time stamp serves for all three, and no flag is set. */
final class Attributes implements DosFileAttributes {
    private final long kind;
    private final long size;
    private final long modified;

    Attributes(Path path) throws IOException {
        byte[] name = UnixPath.hostName(path);
        kind = UnixPath.check(Host.kind(name), path);
        size = Host.length(name);
        modified = Host.lastModified(name);
    }

    @Override
    public FileTime lastModifiedTime() {
        return FileTime.fromMillis(modified);
    }

    @Override
    public FileTime lastAccessTime() {
        return lastModifiedTime();
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime();
    }

    @Override
    public boolean isRegularFile() {
        return kind == Host.FILE;
    }

    @Override
    public boolean isDirectory() {
        return kind == Host.FOLDER;
    }

    @Override
    public boolean isSymbolicLink() {
        return false;
    }

    @Override
    public boolean isOther() {
        return !isRegularFile() && !isDirectory();
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public boolean isHidden() {
        return false;
    }

    @Override
    public boolean isArchive() {
        return false;
    }

    @Override
    public boolean isSystem() {
        return false;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Object fileKey() {
        return null;
    }
}
