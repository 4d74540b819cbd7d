package java.nio.charset;

/** Text cannot be the name of a charset. */
public class IllegalCharsetNameException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String name;

    public IllegalCharsetNameException(String name) {
        super(String.valueOf(name));
        this.name = name;
    }

    public String getCharsetName() {
        return name;
    }
}
