package java.nio.file.attribute;

import java.io.IOException;

/**
 * The view of {@link DosFileAttributes}. Portable code clears the read-only flag through it before deleting.
 */
public interface DosFileAttributeView extends BasicFileAttributeView {
    @Override
    DosFileAttributes readAttributes() throws IOException;

    void setReadOnly(boolean value) throws IOException;

    void setHidden(boolean value) throws IOException;

    void setArchive(boolean value) throws IOException;

    void setSystem(boolean value) throws IOException;
}
