package java.lang;

/** The runtime failed for a reason that it cannot name. */
public class UnknownError extends VirtualMachineError {
    private static final long serialVersionUID = 1L;

    public UnknownError() {}

    public UnknownError(String message) {
        super(message);
    }
}
