package tagfree.gc;

/** Tells the machine what the collector is doing, for the statistics and the heap verifier. */
public final class Report {
    /** The phases that the statistics know. */
    public static final int FIRST_PAUSE = 0, SECOND_PAUSE = 1, THIRD_PAUSE = 2, ROOTS = 3, REMEMBERED_SET = 4,
        REFERENCE_SET = 5, FINAL_SET = 6, SWEEP = 7, TENURE = 8, PRUNE = 9, AGGRESSIVE = 10,
        CONSERVATIVE = 11;

    private static final int BEGIN = 0, END = 1, STOPPED = 2, RESUMING = 3, FREED = 4, STARVED = 5, ENTER = 6,
        LEAVE = 7;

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

    /** This core's {@code alloc} must wait for memory to be freed. */
    public static void starved() {
        send(STARVED, 0, 0);
    }

    public static void enter(int phase) {
        send(ENTER, phase, 0);
    }

    public static void leave(int phase, int items) {
        send(LEAVE, phase, items);
    }
}
