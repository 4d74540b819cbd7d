package java.lang;

/** The heap has no room for an object. */
public class OutOfMemoryError extends VirtualMachineError {
    private static final long serialVersionUID = 1L;

    public OutOfMemoryError() {}

    public OutOfMemoryError(String message) {
        super(message);
    }
}
