package java.nio.charset;

/** The loop of an encoder or decoder threw an exception. */
public class CoderMalfunctionError extends Error {
    private static final long serialVersionUID = 1L;

    public CoderMalfunctionError(Exception cause) {
        super(cause);
    }
}
