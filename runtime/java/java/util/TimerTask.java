package java.util;

/** A task that a {@link Timer} runs once or repeatedly. */
public abstract class TimerTask implements Runnable {
    static final int FRESH = 0, SCHEDULED = 1, RUN = 2, CANCELLED = 3;

    /** Guards the other fields. */
    final Object lock = new Object();
    int stage;

    /** In milliseconds since 1970: when it is next to run, and when it last was. */
    long due;
    long lastDue;

    /** Zero if it runs once. */
    long period;
    boolean atFixedRate;
    long serial;

    protected TimerTask() {}

    @Override
    public abstract void run();

    public boolean cancel() {
        synchronized (lock) {
            boolean wasScheduled = stage == SCHEDULED;
            stage = CANCELLED;
            return wasScheduled;
        }
    }

    public long scheduledExecutionTime() {
        synchronized (lock) {
            return lastDue;
        }
    }
}
