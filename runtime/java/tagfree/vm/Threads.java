package tagfree.vm;

/**
 * The half of the scheduler that runs in user mode, on the thread that needs it. It may allocate and be
 * pre-empted, and makes requests of the {@link Kernel}.
 */
final class Threads extends Scheduler {
    private final Task main = Thread.currentThread().vmTask;

    /** Guards itself and the count. */
    private final Link live = new Link(null);
    private int liveCount;
    private volatile int liveNonDaemons;

    private final Kernel kernel = new Kernel(live);
    private final Object initializations = new Object();
    final ShutdownHooks hooks = new ShutdownHooks();

    /** There is no race: until the first call there is one thread. */
    static Threads get() {
        if (active == null) {
            Threads threads = new Threads();
            threads.enlist(threads.main);
            active = threads;
        }
        return (Threads) active;
    }

    private static void request(Task self, int request, Object operand) {
        self.operand = operand;
        self.request = request;
        Machine.trap(0);
    }

    @Override
    Task reschedule(Task interrupted) {
        return kernel.reschedule(interrupted);
    }

    private void enlist(Task task) {
        synchronized (live) {
            task.liveLink.putBefore(live);
            liveCount++;
            liveNonDaemons += task.daemon ? 0 : 1;
        }
    }

    private void delist(Task task) {
        synchronized (live) {
            task.liveLink.remove();
            liveCount--;
            liveNonDaemons -= task.daemon ? 0 : 1;
        }
    }

    @Override
    Task[] liveTasks() {
        synchronized (live) {
            Task[] tasks = new Task[liveCount];
            Link link = live.next;
            for (int i = 0; i < tasks.length; i++, link = link.next) {
                tasks[i] = link.task;
            }
            return tasks;
        }
    }

    void launch(Task task, long stackSize) {
        task.stack = new Stacks.Stack(stackSize);
        enlist(task);
        request(Task.current(), Kernel.START, task);
        if (task.state == Task.NEW) {
            delist(task);
            throw new OutOfMemoryError("unable to create native thread: no room for another stack");
        }
    }

    /** The first method on a new thread's stack. */
    static void run() {
        Task self = Task.current();
        try {
            try {
                self.thread.run();
            } catch (Throwable uncaught) {
                self.reportUncaught(uncaught);
            }
        } finally {
            ((Threads) active).end(self);
            self.request = Kernel.EXIT;
            Core.leave();
        }
    }

    /** Allocates nothing, because the thread may be ending for lack of memory. */
    private void end(Task self) {
        synchronized (self.thread) {
            delist(self);
            self.release.run();
            self.state = Task.TERMINATED;
            self.thread.notifyAll();
        }
        if (liveNonDaemons == 0) {
            wake(main);
        }
    }

    @Override
    void finishMain() {
        end(main);
        while (liveNonDaemons > 0) {
            block(Clock.NEVER);
        }
    }

    @Override
    void runShutdownHooks() {
        hooks.run();
    }

    @Override
    void giveWay() {
        request(Task.current(), Kernel.YIELD, null);
    }

    @Override
    void rouse(Task task) {
        request(Task.current(), Kernel.ROUSE, task);
    }

    @Override
    void block(long deadline) {
        block(Kernel.BLOCK, null, deadline);
    }

    private void block(int request, Object operand, long deadline) {
        Task self = Task.current();
        self.deadline = deadline;
        request(self, request, operand);
        if (self.isAskedForStack) {
            self.isAskedForStack = false;
            self.stackAddresses = Traces.capture();
        }
        if (kernel.deadlockReporter == self) {
            kernel.deadlockReporter = null;
            Deadlock.report(liveTasks());
        }
    }

    @Override
    void queueFor(Object lock) {
        Task self = Task.current();
        int before = self.state;
        // The kernel finds the lock's queue by its hash.
        Monitor.identityHash(lock);
        self.state = before == Task.TERMINATED ? before : Task.BLOCKED;
        block(Kernel.QUEUE, lock, Clock.NEVER);
        while (self.awaited != null) {
            block(Clock.NEVER);
        }
        self.state = before;
    }

    @Override
    boolean awaitSignal(Object lock, long deadline, boolean interruptible) {
        Task self = Task.current();
        int before = self.state;
        int held = Machine.lwIndexed(lock, Vm.STATUS) & (Monitor.OWNER | Monitor.REENTRIES);
        Monitor.identityHash(lock);
        self.state = deadline == Clock.NEVER ? Task.WAITING : Task.TIMED_WAITING;
        block(Kernel.WAIT, lock, deadline);
        while (self.awaited != null) {
            if (!self.needsSignal) {
                block(Clock.NEVER);
            } else if (interruptible && self.interrupted || Clock.now() >= deadline) {
                request(self, Kernel.STOP_WAITING, null);
            } else {
                block(deadline);
            }
        }
        boolean signalled = !self.needsSignal;
        Monitor.acquire(lock, held);
        self.state = before;
        return signalled;
    }

    @Override
    void signal(Object lock, boolean all) {
        if (kernel.monitors.mayHaveWaiters(lock)) {
            request(Task.current(), all ? Kernel.SIGNAL_ALL : Kernel.SIGNAL, lock);
        }
    }

    @Override
    void awaitInitialization(Object[] states, int id, Object initializer) {
        synchronized (initializations) {
            while (states[id] == initializer) {
                Monitor.waitUninterruptibly(initializations);
            }
        }
    }

    @Override
    void announceInitialization() {
        synchronized (initializations) {
            initializations.notifyAll();
        }
    }
}
