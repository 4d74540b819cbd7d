package tagfree.vm;

/** Locks and identity hashes for a program with one thread, kept in an object's status word. */
public final class Monitor {
    /** The low bits count how often the object is locked. The hash is above them. */
    private static final int COUNT_BITS = 8, COUNT_MASK = (1 << COUNT_BITS) - 1;

    private static int hashes;

    private Monitor() {}

    public static void enter(Object object) {
        int status = Machine.lwIndexed(object, Vm.STATUS);
        if (status >= 0 && (status & COUNT_MASK) != COUNT_MASK) {
            Machine.swIndexed(status + 1, object, Vm.STATUS);
        }
    }

    public static void exit(Object object) {
        int status = Machine.lwIndexed(object, Vm.STATUS);
        if (status >= 0 && (status & COUNT_MASK) != 0) {
            Machine.swIndexed(status - 1, object, Vm.STATUS);
        }
    }

    public static int identityHash(Object object) {
        int status = Machine.lwIndexed(object, Vm.STATUS);
        if (status < 0) {
            return status * 0x9E3779B9 >>> 1;
        }
        while (status >>> COUNT_BITS == 0) {
            status |= (++hashes * 0x9E3779B9 >>> 1) & ~COUNT_MASK;
            Machine.swIndexed(status, object, Vm.STATUS);
        }
        return status >>> COUNT_BITS;
    }

    /** Implements {@link Object#wait}. Zero milliseconds are for ever. */
    public static void await(Object object, long milliseconds) throws InterruptedException {
        if (milliseconds == 0) {
            throw new InternalError("the only thread waits for ever");
        }
    }

    /** Implements {@link Object#notify} and {@link Object#notifyAll}. No other thread can be waiting. */
    public static void signal(Object object, boolean all) {}
}
