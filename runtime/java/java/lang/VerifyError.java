package java.lang;

/** A class file is inconsistent. */
public class VerifyError extends LinkageError {
    private static final long serialVersionUID = 1L;

    public VerifyError() {}

    public VerifyError(String message) {
        super(message);
    }
}
