package java.lang;

/** A class cannot be instantiated by reflection. */
public class InstantiationException extends ReflectiveOperationException {
    private static final long serialVersionUID = 1L;

    public InstantiationException() {}

    public InstantiationException(String message) {
        super(message);
    }
}
