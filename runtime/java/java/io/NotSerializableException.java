package java.io;

/** An object cannot be serialized. */
public class NotSerializableException extends ObjectStreamException {
    private static final long serialVersionUID = 1L;

    public NotSerializableException() {}

    public NotSerializableException(String message) {
        super(message);
    }
}
