package java.lang;

/** Code instantiates an abstract class or an interface. */
public class InstantiationError extends IncompatibleClassChangeError {
    private static final long serialVersionUID = 1L;

    public InstantiationError() {}

    public InstantiationError(String message) {
        super(message);
    }
}
