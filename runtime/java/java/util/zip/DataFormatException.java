package java.util.zip;

/** Deflated data is malformed. */
public class DataFormatException extends Exception {
    private static final long serialVersionUID = 1L;

    public DataFormatException() {}

    public DataFormatException(String message) {
        super(message);
    }
}
