package java.nio.charset;

/** No charset has that name. */
public class UnsupportedCharsetException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String name;

    public UnsupportedCharsetException(String name) {
        super(String.valueOf(name));
        this.name = name;
    }

    public String getCharsetName() {
        return name;
    }
}
