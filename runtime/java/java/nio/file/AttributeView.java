package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;

/** The machine cannot change an attribute, so setting one succeeds only if it has that value already. */
final class AttributeView implements DosFileAttributeView {
    private final Path path;
    private final String name;

    AttributeView(Path path, String name) {
        this.path = path;
        this.name = name;
    }

    private void require(boolean unchanged) throws IOException {
        if (!unchanged) {
            throw new FileSystemException(path.toString(), null, "Operation not supported");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public DosFileAttributes readAttributes() throws IOException {
        return new Attributes(path);
    }

    @Override
    public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
        FileTime actual = readAttributes().lastModifiedTime();
        for (FileTime time : new FileTime[] {modified, accessed, created}) {
            require(time == null || time.equals(actual));
        }
    }

    @Override
    public void setReadOnly(boolean value) throws IOException {
        require(value == readAttributes().isReadOnly());
    }

    @Override
    public void setHidden(boolean value) throws IOException {
        require(value == readAttributes().isHidden());
    }

    @Override
    public void setArchive(boolean value) throws IOException {
        require(value == readAttributes().isArchive());
    }

    @Override
    public void setSystem(boolean value) throws IOException {
        require(value == readAttributes().isSystem());
    }
}
