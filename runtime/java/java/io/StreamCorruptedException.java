package java.io;

/** A stream of objects is inconsistent. */
public class StreamCorruptedException extends ObjectStreamException {
    private static final long serialVersionUID = 1L;

    public StreamCorruptedException() {}

    public StreamCorruptedException(String message) {
        super(message);
    }
}
