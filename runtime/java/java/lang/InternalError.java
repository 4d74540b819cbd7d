package java.lang;

/** The runtime found itself in an impossible state. */
public class InternalError extends VirtualMachineError {
    private static final long serialVersionUID = 1L;

    public InternalError() {}

    public InternalError(String message) {
        super(message);
    }

    public InternalError(String message, Throwable cause) {
        super(message, cause);
    }

    public InternalError(Throwable cause) {
        super(cause);
    }
}
