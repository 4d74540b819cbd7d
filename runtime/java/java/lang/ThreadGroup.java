package java.lang;

import java.util.ArrayList;
import java.util.List;
import tagfree.vm.Shutdown;
import tagfree.vm.Task;

/** A node in the tree of threads. A group finds its members among all live threads when it is asked. */
public class ThreadGroup implements Thread.UncaughtExceptionHandler {
    private final ThreadGroup parent;
    private final String name;
    private int maxPriority = Thread.MAX_PRIORITY;
    private boolean daemon;

    /** The subgroups, oldest first. They are only ever added, so reading needs no lock. */
    private volatile ThreadGroup firstChild;
    private volatile ThreadGroup nextSibling;
    private ThreadGroup lastChild;

    private ThreadGroup() {
        this.parent = null;
        this.name = "system";
    }

    public ThreadGroup(String name) {
        this(Thread.currentThread().getThreadGroup(), name);
    }

    public ThreadGroup(ThreadGroup parent, String name) {
        this.parent = parent;
        this.name = name;
        this.maxPriority = parent.maxPriority;
        this.daemon = parent.daemon;
        synchronized (Task.class) {
            if (parent.lastChild == null) {
                parent.firstChild = this;
            } else {
                parent.lastChild.nextSibling = this;
            }
            parent.lastChild = this;
        }
    }

    static ThreadGroup system() {
        return new ThreadGroup();
    }

    public final String getName() {
        return name;
    }

    public final ThreadGroup getParent() {
        return parent;
    }

    public final int getMaxPriority() {
        return maxPriority;
    }

    public final void setMaxPriority(int priority) {
        if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) {
            return;
        }
        maxPriority = parent == null ? priority : Math.min(priority, parent.maxPriority);
        for (ThreadGroup child = firstChild; child != null; child = child.nextSibling) {
            child.setMaxPriority(priority);
        }
    }

    public final boolean isDaemon() {
        return daemon;
    }

    public final void setDaemon(boolean daemon) {
        this.daemon = daemon;
    }

    public final boolean parentOf(ThreadGroup group) {
        while (group != null && group != this) {
            group = group.parent;
        }
        return group != null;
    }

    public final void checkAccess() {}

    public int activeCount() {
        return threads(true).size();
    }

    public int enumerate(Thread[] threads) {
        return enumerate(threads, true);
    }

    public int enumerate(Thread[] threads, boolean recurse) {
        return fill(threads, threads(recurse));
    }

    public int activeGroupCount() {
        return groups(true).size();
    }

    public int enumerate(ThreadGroup[] groups) {
        return enumerate(groups, true);
    }

    public int enumerate(ThreadGroup[] groups, boolean recurse) {
        return fill(groups, groups(recurse));
    }

    public final void interrupt() {
        for (Thread thread : threads(true)) {
            thread.interrupt();
        }
    }

    public void list() {
        list("");
    }

    private void list(String indent) {
        System.out.println(indent + this);
        for (Thread thread : threads(false)) {
            System.out.println(indent + "    " + thread);
        }
        for (ThreadGroup child : groups(false)) {
            child.list(indent + "    ");
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        Thread.UncaughtExceptionHandler next = parent;
        if (next == null) {
            next = Thread.getDefaultUncaughtExceptionHandler();
        }
        if (next != null) {
            next.uncaughtException(thread, thrown);
        } else if (!(thrown instanceof ThreadDeath)) {
            Shutdown.printUncaught(thread.getName(), thrown);
        }
    }

    @Override
    public String toString() {
        return getClass().getName() + "[name=" + name + ",maxpri=" + maxPriority + "]";
    }

    private List<Thread> threads(boolean recurse) {
        List<Thread> members = new ArrayList<>();
        for (Thread thread : Task.liveThreads()) {
            if (recurse ? parentOf(thread.getThreadGroup()) : thread.getThreadGroup() == this) {
                members.add(thread);
            }
        }
        return members;
    }

    private List<ThreadGroup> groups(boolean recurse) {
        List<ThreadGroup> members = new ArrayList<>();
        for (ThreadGroup child = firstChild; child != null; child = child.nextSibling) {
            members.add(child);
        }
        for (ThreadGroup child = firstChild; recurse && child != null; child = child.nextSibling) {
            members.addAll(child.groups(true));
        }
        return members;
    }

    private static <T> int fill(T[] array, List<T> members) {
        int count = Math.min(array.length, members.size());
        for (int i = 0; i < count; i++) {
            array[i] = members.get(i);
        }
        return count;
    }
}
