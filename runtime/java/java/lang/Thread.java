package java.lang;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import tagfree.vm.Clock;
import tagfree.vm.Cold;
import tagfree.vm.Monitor;
import tagfree.vm.Scheduler;
import tagfree.vm.Task;

/** A thread as programs see it. The scheduler's side of it is a {@link Task}. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1;
    public static final int NORM_PRIORITY = 5;
    public static final int MAX_PRIORITY = 10;

    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable thrown);
    }

    private static int threadsMade;
    private static int unnamedThreadsMade;
    private static volatile UncaughtExceptionHandler defaultHandler;

    /** For the library's other packages. It is a field so that no subclass can override it by accident. */
    @SuppressWarnings("exports")
    public final Task vmTask;

    /** The values of thread-local variables, or null. Only this thread uses them once it has started. */
    ThreadLocal.Values locals;

    private final long id;
    private final long stackSize;
    private volatile String name;
    private volatile UncaughtExceptionHandler handler;
    private volatile ThreadGroup group;
    private Runnable target;
    private int priority = NORM_PRIORITY;
    private ClassLoader contextLoader;
    private boolean hasContextLoader;

    /** Stands for the thread that has been running {@code main}. */
    private Thread(ThreadGroup group) {
        this.id = ++threadsMade;
        this.stackSize = 0;
        this.name = "main";
        this.group = group;
        this.vmTask = Task.current();
        vmTask.bind(this, new Release());
    }

    public Thread() {
        this(null, null, nextName());
    }

    public Thread(Runnable target) {
        this(null, target, nextName());
    }

    public Thread(String name) {
        this(null, null, name);
    }

    public Thread(Runnable target, String name) {
        this(null, target, name);
    }

    public Thread(ThreadGroup group, Runnable target) {
        this(group, target, nextName());
    }

    public Thread(ThreadGroup group, String name) {
        this(group, null, name);
    }

    public Thread(ThreadGroup group, Runnable target, String name) {
        this(group, target, name, 0);
    }

    public Thread(ThreadGroup group, Runnable target, String name, long stackSize) {
        this(group, target, name, stackSize, true);
    }

    public Thread(ThreadGroup group, Runnable target, String name, long stackSize, boolean inheritLocals) {
        Thread parent = currentThread();
        this.name = Objects.requireNonNull(name, "name cannot be null");
        this.group = group != null ? group : parent.group;
        this.target = target;
        this.stackSize = stackSize;
        this.priority = Math.min(parent.priority, this.group.getMaxPriority());
        this.contextLoader = parent.contextLoader;
        this.hasContextLoader = parent.hasContextLoader;
        this.id = nextId();
        this.vmTask = new Task();
        vmTask.bind(this, new Release());
        vmTask.daemon = parent.isDaemon();
        if (inheritLocals && parent.locals != null) {
            locals = parent.locals.inherit();
        }
    }

    private static String nextName() {
        synchronized (Task.class) {
            return "Thread-".concat(Integer.toString(unnamedThreadsMade++));
        }
    }

    private static long nextId() {
        synchronized (Task.class) {
            return ++threadsMade;
        }
    }

    /** The main thread gets its object only when it is asked for, which is before any other starts. */
    public static Thread currentThread() {
        Thread thread = Task.current().thread;
        return thread != null ? thread : makeMainThread();
    }

    @Cold
    private static Thread makeMainThread() {
        return new Thread(new ThreadGroup(ThreadGroup.system(), "main"));
    }

    public static void yield() {
        Scheduler.yieldCore();
    }

    /** What a thread spins for cannot happen on its core while it spins. */
    public static void onSpinWait() {
        Scheduler.yieldCore();
    }

    public static void sleep(long millis) throws InterruptedException {
        sleep(millis, 0);
    }

    public static void sleep(long millis, int nanos) throws InterruptedException {
        long deadline = Clock.after(millis, nanos);
        Task task = Task.current();
        if (millis == 0 && nanos == 0) {
            Scheduler.yieldCore();
        }
        while (!task.takeInterrupt()) {
            if (Clock.now() >= deadline) {
                return;
            }
            task.await(deadline);
        }
        throw new InterruptedException("sleep interrupted");
    }

    public synchronized void start() {
        if (vmTask.state != Task.NEW) {
            throw new IllegalThreadStateException();
        }
        Scheduler.start(vmTask, stackSize);
    }

    @Override
    public void run() {
        if (target != null) {
            target.run();
        }
    }

    public void interrupt() {
        vmTask.interrupt();
    }

    public static boolean interrupted() {
        return Task.current().takeInterrupt();
    }

    public boolean isInterrupted() {
        return vmTask.interrupted;
    }

    public final boolean isAlive() {
        return vmTask.isAlive();
    }

    public final void join() throws InterruptedException {
        join(0);
    }

    public final void join(long millis) throws InterruptedException {
        join(millis, 0);
    }

    public final synchronized void join(long millis, int nanos) throws InterruptedException {
        long deadline = millis == 0 && nanos == 0 ? Clock.NEVER : Clock.after(millis, nanos);
        while (isAlive() && Clock.now() < deadline) {
            Monitor.waitUntil(this, deadline);
        }
    }

    /** Priorities are kept, but the scheduler treats all threads alike. */
    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) {
            throw new IllegalArgumentException();
        }
        ThreadGroup current = group;
        if (current != null) {
            this.priority = Math.min(priority, current.getMaxPriority());
        }
    }

    public final int getPriority() {
        return priority;
    }

    public final void setName(String name) {
        this.name = Objects.requireNonNull(name, "name cannot be null");
    }

    public final String getName() {
        return name;
    }

    public final void setDaemon(boolean on) {
        if (isAlive()) {
            throw new IllegalThreadStateException();
        }
        vmTask.daemon = on;
    }

    public final boolean isDaemon() {
        return vmTask.daemon;
    }

    public final ThreadGroup getThreadGroup() {
        return group;
    }

    public long getId() {
        return id;
    }

    public State getState() {
        return State.values()[vmTask.state];
    }

    public final void checkAccess() {}

    public static int activeCount() {
        return currentThread().group.activeCount();
    }

    public static int enumerate(Thread[] threads) {
        return currentThread().group.enumerate(threads);
    }

    public static boolean holdsLock(Object object) {
        return Monitor.isHeld(Objects.requireNonNull(object));
    }

    public static void dumpStack() {
        new Exception("Stack trace").printStackTrace();
    }

    /** Is empty for another thread that is neither blocked nor waiting. */
    public StackTraceElement[] getStackTrace() {
        return vmTask.askForStack();
    }

    public static Map<Thread, StackTraceElement[]> getAllStackTraces() {
        Map<Thread, StackTraceElement[]> traces = new HashMap<>();
        for (Thread thread : Task.liveThreads()) {
            traces.put(thread, thread.getStackTrace());
        }
        return traces;
    }

    public ClassLoader getContextClassLoader() {
        return hasContextLoader ? contextLoader : ClassLoader.getSystemClassLoader();
    }

    public void setContextClassLoader(ClassLoader loader) {
        contextLoader = loader;
        hasContextLoader = true;
    }

    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        // Handlers are consulted only for a thread that has its object.
        currentThread();
        defaultHandler = handler;
    }

    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() {
        return defaultHandler;
    }

    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        this.handler = handler;
    }

    public UncaughtExceptionHandler getUncaughtExceptionHandler() {
        UncaughtExceptionHandler own = handler;
        return own != null ? own : group;
    }

    @Override
    protected Object clone() throws CloneNotSupportedException {
        throw new CloneNotSupportedException();
    }

    @Override
    public String toString() {
        ThreadGroup current = group;
        return "Thread[" + name + "," + priority + "," + (current == null ? "" : current.getName()) + "]";
    }

    private final class Release implements Runnable {
        @Override
        public void run() {
            group = null;
            target = null;
            locals = null;
            handler = null;
        }
    }
}
