package tagfree.vm;

/** The routines of stack.s, which all run in user mode. */
public class Stack {
    /** On a stack of so many bytes of the words, and the pointers: throws, or collects and takes a trace. */
    public static native void walk(int[] words, int bytes, Object[] pointers, boolean throwing);

    public static native int[] calls();

    public static native int codeStart();

    /** Where this thread's registers are while it waits. */
    public static native Object registers();

    public static native void setPc(Object registers, int address);
}
