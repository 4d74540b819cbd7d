package java.nio.file;

/** A path that must be a folder is not. */
public class NotDirectoryException extends FileSystemException {
    private static final long serialVersionUID = 1L;

    public NotDirectoryException(String file) {
        super(file);
    }
}
