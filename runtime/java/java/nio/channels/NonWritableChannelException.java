package java.nio.channels;

/** A channel is not open for writing. */
public class NonWritableChannelException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public NonWritableChannelException() {}
}
