package tagfree.vm;

/** What the runtime keeps for each thread. The main thread has one from the start. */
public final class Task extends Context {
    /** The ordinals of {@link Thread.State}. */
    public static final int NEW = 0, RUNNABLE = 1, BLOCKED = 2, WAITING = 3, TIMED_WAITING = 4,
        TERMINATED = 5;

    /**
     * The static object that holds the thread's registers when it is not running. switch.s knows its index.
     */
    Object registers;

    /** Null for the main thread until the program asks for it. */
    public Thread thread;

    /** Drops what {@link #thread} no longer needs once it has ended. */
    Runnable release;

    public volatile int state;
    public volatile boolean interrupted;
    public boolean daemon;

    /** For {@code LockSupport}. */
    public volatile boolean permit;
    public volatile Object blocker;

    /** For {@link Monitor}. */
    int ownerCode;
    Monitor.Hold holds;

    /** The lock in whose queue the thread is, and whether it has yet to be signalled there. */
    volatile Object awaited;
    volatile boolean needsSignal;

    /** What the thread asks of the kernel with its next trap. */
    int request;
    Object operand;
    long deadline;

    /** Whether the kernel has blocked the thread, and else whether its next blocking is to return at once. */
    boolean isBlocked;
    volatile boolean isRoused;
    long sliceEnd;
    Stacks.Stack stack;

    /** In the list of live threads; of ready or of sleeping threads; and of threads queued at monitors. */
    final Link liveLink = new Link(this);
    final Link runLink = new Link(this);
    final Link monitorLink = new Link(this);

    /** A stack can be read only by the thread that runs on it, so others ask it to. */
    volatile boolean isAskedForStack;
    volatile int[] stackAddresses;

    public static Task current() {
        return (Task) Vm.context();
    }

    public void bind(Thread owner, Runnable onEnd) {
        thread = owner;
        release = onEnd;
    }

    public boolean isAlive() {
        int current = state;
        return current != NEW && current != TERMINATED;
    }

    public void interrupt() {
        interrupted = true;
        Scheduler.wake(this);
    }

    /** Only for the running thread. Clears the flag, and gives what it was. */
    public boolean takeInterrupt() {
        if (!interrupted) {
            return false;
        }
        interrupted = false;
        return true;
    }

    public static void throwIfInterrupted() throws InterruptedException {
        if (current().takeInterrupt()) {
            throw new InterruptedException();
        }
    }

    /** Blocks the running thread until the deadline or {@link Scheduler#wake}, or not at all. */
    public void await(long until) {
        state = until == Clock.NEVER ? WAITING : TIMED_WAITING;
        try {
            if (Scheduler.active != null) {
                Scheduler.active.block(until);
            } else if (until != Clock.NEVER) {
                Clock.skipTo(until);
            } else {
                Deadlock.report(new Task[] {this});
            }
        } finally {
            state = RUNNABLE;
        }
    }

    /** Is empty unless this is the running thread or one that is blocked or waiting. */
    public StackTraceElement[] askForStack() {
        if (this == current()) {
            return Traces.describe(Traces.capture(), null);
        }
        stackAddresses = null;
        while (isAlive() && state != RUNNABLE && stackAddresses == null) {
            isAskedForStack = true;
            Scheduler.wake(this);
            Scheduler.yieldCore();
        }
        int[] addresses = stackAddresses;
        return addresses == null ? new StackTraceElement[0] : Traces.describe(addresses, null);
    }

    /** Hands what ended the thread to its handler. */
    void reportUncaught(Throwable thrown) {
        try {
            noteOutOfMemory(thrown);
            if (thread == null) {
                Shutdown.printUncaught("main", thrown);
            } else {
                thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
            }
        } catch (Throwable second) {
            // The heap may be full, so this allocates nothing.
            Host.ranOutOfMemory |= second instanceof OutOfMemoryError;
            Host.complain("\nException: ");
            Host.complain(second.getClass().getName());
            Host.complain(" thrown from the UncaughtExceptionHandler in thread \"");
            Host.complain(threadName());
            Host.complain("\"\n");
        }
    }

    String threadName() {
        return thread == null ? "main" : thread.getName();
    }

    /** An executor hands its task's error on as a cause. Causes may form a circle, so few are followed. */
    private static void noteOutOfMemory(Throwable thrown) {
        for (int depth = 0; thrown != null && depth < 8; depth++) {
            Host.ranOutOfMemory |= thrown instanceof OutOfMemoryError;
            thrown = thrown.getCause();
        }
    }

    public static Thread[] liveThreads() {
        if (Scheduler.active == null) {
            return new Thread[] {Thread.currentThread()};
        }
        Task[] tasks = Scheduler.active.liveTasks();
        Thread[] threads = new Thread[tasks.length];
        for (int i = 0; i < tasks.length; i++) {
            threads[i] = tasks[i].thread;
        }
        return threads;
    }
}
