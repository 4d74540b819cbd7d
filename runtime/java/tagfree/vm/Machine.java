package tagfree.vm;

/**
 * Single instructions. Each method is named after a row of the instruction table and takes its operands in
 * the order written (docs/java-abi.md). An {@code index} counts pointers and an {@code offset} bytes.
 */
public final class Machine {
    private Machine() {}

    public static native Object alloc(int pointers, int bytes);

    public static native int pi(Object object);

    public static native int delta(Object object);

    public static native Object lpIndexed(Object object, int index);

    /** Stores without Java's check of the element type. */
    public static native void spIndexed(Object value, Object object, int index);

    public static native int lbuIndexed(Object object, int offset);

    public static native int lhuIndexed(Object object, int offset);

    public static native void sbIndexed(int value, Object object, int offset);

    public static native void shIndexed(int value, Object object, int offset);

    public static native int lwIndexed(Object object, int offset);

    public static native void swIndexed(int value, Object object, int offset);

    public static native long ldIndexed(Object object, int offset);

    public static native void sdIndexed(long value, Object object, int offset);

    public static native Object lpAcquire(Object object, int index);

    public static native void spRelease(Object value, Object object, int index);

    public static native int lwAcquire(Object object, int offset);

    public static native void swRelease(int value, Object object, int offset);

    public static native long ldAcquire(Object object, int offset);

    public static native void sdRelease(long value, Object object, int offset);

    /** Like the other atomic updates, gives what the place held before. */
    public static native Object casP(Object expected, Object value, Object object, int index);

    public static native int cas(int expected, int value, Object object, int offset);

    public static native long casL(long expected, long value, Object object, int offset);

    public static native int faa(int addend, Object object, int offset);

    public static native long faaL(long addend, Object object, int offset);

    /** The supervisor must keep every register. To pass values, use a native method in assembly. */
    public static native void trap(int number);

    /** This and all that follow are privileged, and are for the software collectors. */
    public static native int rawLbu(int address);

    public static native int rawLhu(int address);

    public static native int rawLw(int address);

    public static native long rawLd(int address);

    public static native void rawSb(int value, int address);

    public static native void rawSw(int value, int address);

    public static native void rawSd(long value, int address);

    public static native int rawCas(int expected, int value, int address);

    public static native int rawFaa(int addend, int address);

    public static native int address(Object object);

    public static native int getControl(int name);

    public static native void setControl(int name, int value);

    public static native void signal(int core);

    public static native void setPcr(int register, int value);
}
