package java.nio;

/** A relative get went past a buffer's limit. */
public class BufferUnderflowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BufferUnderflowException() {}
}
