package java.nio.file.attribute;

import java.io.IOException;

/** The view of {@link BasicFileAttributes}. */
public interface BasicFileAttributeView extends FileAttributeView {
    BasicFileAttributes readAttributes() throws IOException;

    void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException;
}
