package tagfree.vm;

/** The end of a program. */
public final class Shutdown {
    private Shutdown() {}

    public static void addHook(Thread hook) {
        Threads.get().hooks.add(hook);
    }

    public static boolean removeHook(Thread hook) {
        return Threads.get().hooks.remove(hook);
    }

    public static void exit(int status) {
        if (Scheduler.active != null) {
            Scheduler.active.runShutdownHooks();
        }
        Host.exit(status);
    }

    public static void printUncaught(String threadName, Throwable thrown) {
        synchronized (System.err) {
            System.err.print("Exception in thread \"".concat(threadName).concat("\" "));
            thrown.printStackTrace(System.err);
        }
    }
}
