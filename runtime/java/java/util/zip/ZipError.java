package java.util.zip;

/** An archive failed beyond recovery. */
public class ZipError extends InternalError {
    private static final long serialVersionUID = 1L;

    public ZipError(String message) {
        super(message);
    }
}
