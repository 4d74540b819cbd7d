package tagfree.vm;

/**
 * What compiled code needs for each thread. Register p14 holds the running thread's. For the sake of
 * exceptions.s, abi/src/context.rs says where the fields are.
 */
public class Context {
    private static OutOfMemoryError sharedOutOfMemory;

    /** The registers at the last fault. They are not on the stack, because it may be full. */
    private final Object[] faultPointers = new Object[11];
    private final long[] faultData = new long[22];

    /** Thrown when there is not even room for an error. */
    private OutOfMemoryError outOfMemory = sharedOutOfMemory;

    /** The exception, while the unwinder has no register for it. */
    private Throwable thrown;

    /** Where the thread faulted, until the exception is made. Otherwise the address is 0. */
    private int faultAddress;
    private int faultPsix;
    private int faultDsix;

    /** Makes this the context of the program's first thread. Nothing may throw before. */
    public final void enterFirst() {
        Vm.setContext(this);
        sharedOutOfMemory = Faults.outOfMemory();
        outOfMemory = sharedOutOfMemory;
    }
}
