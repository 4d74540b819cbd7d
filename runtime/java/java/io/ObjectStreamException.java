package java.io;

/** The root of serialization's exceptions, which programs catch and throw. */
public abstract class ObjectStreamException extends IOException {
    private static final long serialVersionUID = 1L;

    public ObjectStreamException() {}

    public ObjectStreamException(String message) {
        super(message);
    }
}
