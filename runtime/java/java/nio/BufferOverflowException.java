package java.nio;

/** A relative put went past a buffer's limit. */
public class BufferOverflowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BufferOverflowException() {}
}
