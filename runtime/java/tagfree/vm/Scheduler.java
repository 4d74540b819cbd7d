package tagfree.vm;

/**
 * What the rest of the runtime asks of the scheduler. {@link Threads} is the only subclass and is made when
 * a thread first starts, so a program that starts none links nothing of it or of the {@link Kernel}.
 */
public abstract class Scheduler {
    /** Null while there has only ever been one thread. */
    static Scheduler active;

    static int cores;

    public static int cores() {
        return cores;
    }

    /** A stack size of 0 leaves the choice open. */
    public static void start(Task task, long stackSize) {
        Threads.get().launch(task, stackSize);
    }

    public static void yieldCore() {
        if (active != null) {
            active.giveWay();
        }
    }

    /** Ends the task's current or next {@link Task#await}. */
    public static void wake(Task task) {
        if (active != null && !task.isRoused) {
            active.rouse(task);
        }
    }

    /** Called by switch.s in supervisor mode, with the task that was running or null. Gives the next. */
    static Task interrupt(Task interrupted) {
        return active.reschedule(interrupted);
    }

    abstract Task reschedule(Task interrupted);

    abstract void giveWay();

    abstract void rouse(Task task);

    abstract void block(long deadline);

    /** Returns when the lock has been free at some time since the call. */
    abstract void queueFor(Object lock);

    /** Gives up the lock, waits, and takes it back. Tells whether a signal came. */
    abstract boolean awaitSignal(Object lock, long deadline, boolean interruptible);

    abstract void signal(Object lock, boolean all);

    /** Waits until a class's entry in {@link Initialization}'s table is no longer {@code initializer}. */
    abstract void awaitInitialization(Object[] states, int id, Object initializer);

    abstract void announceInitialization();

    abstract Task[] liveTasks();

    /** Ends the main thread, and waits for all the others that are not daemons. */
    abstract void finishMain();

    abstract void runShutdownHooks();
}
