package tagfree.vm;

/** What the {@link Kernel} needs of the processor, from switch.s. All but {@link #leave} are privileged. */
final class Core {
    private Core() {}

    static native int number();

    /** Tells whether the supervisor was entered by a trap, and not by an interrupt. */
    static native boolean wasTrap();

    /** Zero turns the timer off. */
    static native void setTimer(int ticks);

    /** Waits for the timer or a signal. */
    static native void idle();

    static native void signal(int core);

    /** The core begins by calling {@link Scheduler#interrupt} with null. */
    static native void start(int core);

    static native int staticTop();

    /** Makes a place for a thread's registers, with a stack of the given capacity in it. */
    static native Object newRegisters(int pointers, int bytes);

    /** Nulls the saved pointer registers, and sets where the thread goes on. */
    static native void reset(Object registers, int address);

    /** Empties the stack and traps, never to return. */
    static native void leave();
}
