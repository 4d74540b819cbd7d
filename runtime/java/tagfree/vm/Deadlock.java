package tagfree.vm;

/** Finds and reports threads that will never run again. */
final class Deadlock {
    /** The status of an unhandled fault. */
    private static final int STATUS = 134;

    private Deadlock() {}

    /** Tells whether threads wait for each other's monitors in a circle. Keeps the kernel's rules. */
    static boolean hasCycle(Link live) {
        for (Link first = live.next; first != live; first = first.next) {
            Task task = first.task;
            // No path is longer than the list.
            for (Link step = live.next; step != live && task != null; step = step.next) {
                task = rivalOf(task, live);
            }
            if (task != null) {
                return true;
            }
        }
        return false;
    }

    /** The thread that holds the lock which a task is queued for, among a list of threads, or null. */
    private static Task rivalOf(Task task, Link list) {
        Object lock = task.awaited;
        if (lock == null || task.needsSignal) {
            return null;
        }
        Link link = list;
        do {
            if (link.task != null && Monitor.isHeldBy(link.task, lock)) {
                return link.task;
            }
            link = link.next;
        } while (link != list);
        return null;
    }

    /** Prints what each thread waits for, and ends the run. It takes no lock, as any may be held. */
    static void report(Task[] tasks) {
        StringBuilder text = new StringBuilder("Deadlock: no thread can go on\n");
        for (Task task : tasks) {
            text.append('\n').append(nameOf(task)).append(task.daemon ? " (daemon) " : " ");
            Object lock = task.awaited;
            Task rival = rivalOf(task, task.liveLink);
            if (lock != null) {
                text.append(task.needsSignal ? "waits to be notified on a " : "waits to lock a ");
                text.append(Monitor.objectOf(lock).getClass().getName());
            } else if (task.blocker != null) {
                text.append("is parked at a ").append(task.blocker.getClass().getName());
            } else {
                text.append(task.state == Task.TIMED_WAITING ? "sleeps" : "waits");
            }
            text.append(rival == null ? "" : ", held by ".concat(nameOf(rival))).append('\n');
            for (StackTraceElement frame : task.askForStack()) {
                text.append("\tat ").append(frame.toString()).append('\n');
            }
        }
        byte[] bytes = text.toString().getBytes();
        Host.write(Host.STDERR, bytes, 0, bytes.length);
        Host.exit(STATUS);
    }

    private static String nameOf(Task task) {
        return "\"" + (task.thread == null ? "main" : task.thread.getName()) + "\"";
    }
}
