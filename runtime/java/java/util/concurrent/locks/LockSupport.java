package java.util.concurrent.locks;

import tagfree.vm.Clock;
import tagfree.vm.Scheduler;
import tagfree.vm.Task;

/** Blocks a thread until it has a permit. Unlike the specification's, these waits never end spuriously. */
public class LockSupport {
    private LockSupport() {}

    public static void unpark(Thread thread) {
        if (thread != null && thread.isAlive()) {
            thread.vmTask.permit = true;
            Scheduler.wake(thread.vmTask);
        }
    }

    public static void park() {
        parkUntilClock(Task.current().blocker, Clock.NEVER);
    }

    public static void park(Object blocker) {
        parkUntilClock(blocker, Clock.NEVER);
    }

    public static void parkNanos(long nanos) {
        parkNanos(Task.current().blocker, nanos);
    }

    public static void parkNanos(Object blocker, long nanos) {
        if (nanos > 0) {
            parkUntilClock(blocker, Clock.after(nanos));
        }
    }

    public static void parkUntil(long epochMillis) {
        parkUntil(Task.current().blocker, epochMillis);
    }

    public static void parkUntil(Object blocker, long epochMillis) {
        parkUntilClock(blocker, Clock.at(epochMillis));
    }

    public static Object getBlocker(Thread thread) {
        return thread.vmTask.blocker;
    }

    public static void setCurrentBlocker(Object blocker) {
        Task.current().blocker = blocker;
    }

    static void parkUntilClock(Object blocker, long deadline) {
        Task task = Task.current();
        Object before = task.blocker;
        task.blocker = blocker;
        while (!task.permit && !task.interrupted && Clock.now() < deadline) {
            task.await(deadline);
        }
        task.permit = false;
        task.blocker = before;
    }
}
