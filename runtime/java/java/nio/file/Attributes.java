package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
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

    /** The basic attributes in a list with commas, where "*" stands for all. */
    Map<String, Object> named(String names) {
        Map<String, Object> all = new HashMap<>();
        all.put("size", size());
        all.put("creationTime", creationTime());
        all.put("lastAccessTime", lastAccessTime());
        all.put("lastModifiedTime", lastModifiedTime());
        all.put("fileKey", fileKey());
        all.put("isDirectory", isDirectory());
        all.put("isRegularFile", isRegularFile());
        all.put("isSymbolicLink", isSymbolicLink());
        all.put("isOther", isOther());
        Map<String, Object> chosen = new HashMap<>();
        for (String name : names.split(",")) {
            if (name.equals("*")) {
                chosen.putAll(all);
            } else if (all.containsKey(name)) {
                chosen.put(name, all.get(name));
            } else {
                throw new IllegalArgumentException("'" + name + "' not recognized");
            }
        }
        return chosen;
    }
}
