package tagfree.vm;

/**
 * The threads that wait at monitors, for the lock or first for a signal, in order of arrival. Monitors share
 * a few lists, chosen by identity hash. Part of the {@link Kernel}, and under its rules.
 */
final class MonitorQueues {
    private static final int LISTS = 64;

    private final Kernel kernel;
    private final Link[] lists = new Link[LISTS];

    MonitorQueues(Kernel kernel) {
        this.kernel = kernel;
        for (int i = 0; i < LISTS; i++) {
            lists[i] = new Link(null);
        }
    }

    private Link listOf(Object lock) {
        return lists[Machine.lwIndexed(lock, Vm.STATUS) >>> Monitor.HASH_SHIFT & LISTS - 1];
    }

    /** Safe in user mode for the lock's owner, since no thread can start to wait meanwhile. */
    boolean mayHaveWaiters(Object lock) {
        return !listOf(lock).isAlone();
    }

    /** Changes the status word, which running threads may be changing too, and gives what it was. */
    private static int update(Object lock, int clear, int set) {
        while (true) {
            int status = Machine.lwAcquire(lock, Vm.STATUS);
            if (Machine.cas(status, status & ~clear | set, lock, Vm.STATUS) == status) {
                return status;
            }
        }
    }

    private void add(Task task, Object lock, boolean needsSignal) {
        task.needsSignal = needsSignal;
        task.awaited = lock;
        task.monitorLink.remove();
        task.monitorLink.putBefore(listOf(lock));
    }

    private static void remove(Task task) {
        task.monitorLink.remove();
        task.awaited = null;
    }

    /** Queues the task unless the lock has become free, and tells whether it did. */
    boolean queue(Task task, Object lock) {
        // Once the bit is set, an owner is sure to make a request on leaving. A needless bit is harmless.
        if ((update(lock, 0, Monitor.QUEUED) & Monitor.OWNER) == 0) {
            return false;
        }
        add(task, lock, false);
        return true;
    }

    /** Lets the first thread that is queued for the lock try again. It competes with running threads. */
    void admit(Object lock) {
        Link list = listOf(lock);
        Task first = find(list.next, lock, false);
        if (first == null || find(first.monitorLink.next, lock, false) == null) {
            update(lock, Monitor.QUEUED, 0);
        }
        if (first != null) {
            remove(first);
            kernel.rouse(first);
        }
    }

    /** Searches from a link to the end of its list. */
    private static Task find(Link link, Object lock, boolean needsSignal) {
        while (link.task != null && (link.task.awaited != lock || link.task.needsSignal != needsSignal)) {
            link = link.next;
        }
        return link.task;
    }

    void startWaiting(Task task, Object lock) {
        add(task, lock, true);
        if ((update(lock, Monitor.OWNER | Monitor.REENTRIES, 0) & Monitor.QUEUED) != 0) {
            admit(lock);
        }
    }

    /** Does nothing if the signal came first. */
    void stopWaiting(Task task) {
        if (task.needsSignal) {
            remove(task);
        }
    }

    /** The signalled threads stay blocked, since the signaller still has the lock. */
    void signal(Object lock, boolean all) {
        Task task = find(listOf(lock).next, lock, true);
        while (task != null) {
            Task next = all ? find(task.monitorLink.next, lock, true) : null;
            add(task, lock, false);
            task.state = task.state == Task.TERMINATED ? Task.TERMINATED : Task.BLOCKED;
            update(lock, 0, Monitor.QUEUED);
            task = next;
        }
    }
}
