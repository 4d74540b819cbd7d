package java.nio.file;

/** A walk came back to a folder that it was in. */
public class FileSystemLoopException extends FileSystemException {
    private static final long serialVersionUID = 1L;

    public FileSystemLoopException(String file) {
        super(file);
    }
}
