package tagfree.gc;

/** Tells the machine what the collector is doing, for the statistics and the heap verifier. */
public final class Report {
    private static final int BEGIN = 0, END = 1, STOPPED = 2, RESUMING = 3, FREED = 4;

    private Report() {}

    private static native void send(int event, int first, int second);

    public static void begin() {
        send(BEGIN, 0, 0);
    }

    public static void end(int liveBytes, int copiedBytes) {
        send(END, liveBytes, copiedBytes);
    }

    /** From here until {@link #resuming}, objects may move, but their graph must stay the same. */
    public static void stopped() {
        send(STOPPED, 0, 0);
    }

    public static void resuming() {
        send(RESUMING, 0, 0);
    }

    /** Nothing reachable lies there: now or, during a stop, at its end. */
    public static void freed(int start, int bytes) {
        send(FREED, start, bytes);
    }
}
