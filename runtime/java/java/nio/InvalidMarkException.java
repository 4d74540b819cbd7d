package java.nio;

/** A buffer without a mark was reset. */
public class InvalidMarkException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public InvalidMarkException() {}
}
