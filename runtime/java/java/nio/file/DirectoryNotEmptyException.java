package java.nio.file;

/** A folder that must be empty is not. */
public class DirectoryNotEmptyException extends FileSystemException {
    private static final long serialVersionUID = 1L;

    public DirectoryNotEmptyException(String file) {
        super(file);
    }
}
