package java.nio.file;

/** A file is out of the guest's reach, or the host refuses. */
public class AccessDeniedException extends FileSystemException {
    private static final long serialVersionUID = 1L;

    public AccessDeniedException(String file) {
        super(file);
    }

    public AccessDeniedException(String file, String other, String reason) {
        super(file, other, reason);
    }
}
