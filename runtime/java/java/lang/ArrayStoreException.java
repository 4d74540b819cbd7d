package java.lang;

/** An array cannot hold an object of that class. */
public class ArrayStoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ArrayStoreException() {}

    public ArrayStoreException(String message) {
        super(message);
    }
}
