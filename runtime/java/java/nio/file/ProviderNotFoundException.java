package java.nio.file;

/** There is no file system of the kind asked for. */
public class ProviderNotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProviderNotFoundException() {}

    public ProviderNotFoundException(String message) {
        super(message);
    }
}
