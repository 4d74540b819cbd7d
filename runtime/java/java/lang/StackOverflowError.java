package java.lang;

/** A thread's stack is full. */
public class StackOverflowError extends VirtualMachineError {
    private static final long serialVersionUID = 1L;

    public StackOverflowError() {}

    public StackOverflowError(String message) {
        super(message);
    }
}
