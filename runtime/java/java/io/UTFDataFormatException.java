package java.io;

/** A string does not fit the modified UTF-8 of data streams. */
public class UTFDataFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    public UTFDataFormatException() {}

    public UTFDataFormatException(String message) {
        super(message);
    }
}
