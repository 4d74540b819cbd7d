package java.lang;

/** A type that is named in a string does not exist. */
public class TypeNotPresentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String typeName;

    public TypeNotPresentException(String typeName, Throwable cause) {
        super("Type " + typeName + " not present", cause);
        this.typeName = typeName;
    }

    public String typeName() {
        return typeName;
    }
}
