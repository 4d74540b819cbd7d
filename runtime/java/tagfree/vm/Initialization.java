package tagfree.vm;

/**
 * Decides which thread initialises a class. For each class the compiler writes a method that calls
 * {@link #begin}, initialises the superclasses, runs the static initialiser, and calls {@link #finish} or
 * {@link #fail}. Compiled code calls that method until it has finished once.
 */
final class Initialization {
    /** By class id: null, the context of the thread at work, the class once it is ready, or why it failed. */
    private static Object[] states;

    private Initialization() {}

    /** Makes the table. Start calls this before any class is initialised. */
    static void prepare() {
        states = new Object[Tables.classes().length];
    }

    /** Tells whether the caller is to initialise the class, after waiting for any other thread that is. */
    @Cold
    static boolean begin(Class<?> type, int id) {
        Object self = Vm.context();
        Object state = Machine.casP(null, self, states, id);
        if (state == null) {
            return true;
        }
        if (state != self && state instanceof Context) {
            Scheduler.active.awaitInitialization(states, id, state);
            state = Machine.lpAcquire(states, id);
        }
        if (state instanceof Throwable cause) {
            Error error = new NoClassDefFoundError("Could not initialize class " + type.getName());
            error.initCause(cause);
            throw error;
        }
        return false;
    }

    @Cold
    static void finish(Class<?> type, int id) {
        settle(type, id);
    }

    /** Gives what the first user of the class is to throw. */
    @Cold
    static Throwable fail(Throwable failure, int id) {
        Throwable cause = failure;
        try {
            cause = describe(failure);
        } catch (Throwable again) {
            // The heap or the stack is full, so the failure itself must serve.
        }
        settle(cause, id);
        return failure instanceof Error ? failure : new ExceptionInInitializerError(failure);
    }

    /** The cause of the errors that later users get. It keeps nothing alive that the failure refers to. */
    @Cold
    private static Throwable describe(Throwable failure) {
        String message = failure.getMessage();
        Throwable cause = new ExceptionInInitializerError("Exception " + failure.getClass().getName()
            + (message == null ? "" : ": ") + (message == null ? "" : message)
            + " [in thread \"" + Task.current().threadName() + "\"]");
        cause.setStackTrace(failure.getStackTrace());
        return cause;
    }

    private static void settle(Object outcome, int id) {
        Machine.spRelease(outcome, states, id);
        if (Scheduler.active != null) {
            Scheduler.active.announceInitialization();
        }
    }
}
