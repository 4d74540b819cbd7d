package tagfree.gc;

import tagfree.abi.Event;
import tagfree.abi.Phase;

/** Tells the machine what the collector is doing, for the statistics and the heap verifier. */
public final class Report {
    private Report() {}

    private static native void send(int event, int first, int second);

    public static void begin() {
        send(Event.BEGIN, 0, 0);
    }

    public static void end(int liveBytes, int copiedBytes) {
        send(Event.END, liveBytes, copiedBytes);
    }

    /** From here until {@link #resuming}, objects may move, but their graph must stay the same. */
    public static void stopped() {
        send(Event.STOPPED, 0, 0);
    }

    public static void resuming() {
        send(Event.RESUMING, 0, 0);
    }

    /** Nothing reachable lies there: now or, during a stop, at its end. */
    public static void freed(int start, int bytes) {
        send(Event.FREED, start, bytes);
    }

    /** This core's {@code alloc} must wait for memory to be freed. */
    public static void starved() {
        send(Event.STARVED, 0, 0);
    }

    /** The phase is one of {@link Phase}. */
    public static void enter(int phase) {
        send(Event.ENTER, phase, 0);
    }

    public static void leave(int phase, int items) {
        send(Event.LEAVE, phase, items);
    }
}
