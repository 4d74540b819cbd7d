package java.lang;

/** A class does not fit another that it depends on. */
public class LinkageError extends Error {
    private static final long serialVersionUID = 1L;

    public LinkageError() {}

    public LinkageError(String message) {
        super(message);
    }

    public LinkageError(String message, Throwable cause) {
        super(message, cause);
    }
}
