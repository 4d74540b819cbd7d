package java.nio.file;

/** No file system serves a URI. */
public class FileSystemNotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FileSystemNotFoundException() {}

    public FileSystemNotFoundException(String message) {
        super(message);
    }
}
