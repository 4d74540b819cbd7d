package java.lang.reflect;

/** A generic signature is malformed. */
public class GenericSignatureFormatError extends ClassFormatError {
    private static final long serialVersionUID = 1L;

    public GenericSignatureFormatError() {}

    public GenericSignatureFormatError(String message) {
        super(message);
    }
}
