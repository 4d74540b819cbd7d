package java.nio.channels;

/** A channel is not open for reading. */
public class NonReadableChannelException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public NonReadableChannelException() {}
}
