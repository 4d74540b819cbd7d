package java.lang;

/** A class file is malformed. */
public class ClassFormatError extends LinkageError {
    private static final long serialVersionUID = 1L;

    public ClassFormatError() {}

    public ClassFormatError(String message) {
        super(message);
    }
}
