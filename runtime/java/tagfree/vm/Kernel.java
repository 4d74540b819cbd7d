package tagfree.vm;

/**
 * The half of the scheduler that runs in supervisor mode, on a core's own stack, between two threads. Nothing
 * interrupts it, and a fault would stop the machine, so it never allocates, locks a monitor or initialises a
 * class. One spin lock guards all that it keeps.
 *
 * <p>All cores share one queue of ready threads. A core's timer runs only while a thread is ready or asleep.
 */
final class Kernel {
    /** Requests, made in {@link Task#request}. An interrupt finds none. */
    static final int NONE = 0, YIELD = 1, START = 2, EXIT = 3, ROUSE = 4, BLOCK = 5, QUEUE = 6, ADMIT = 7,
        WAIT = 8, STOP_WAITING = 9, SIGNAL = 10, SIGNAL_ALL = 11;

    /** The ticks that a thread may run while others are ready. */
    private static final int SLICE = 200_000;

    /** How long only daemons may run before the kernel looks for a cycle of monitors: a minute. */
    private static final long PATIENCE = 60_000_000_000L;

    final MonitorQueues monitors = new MonitorQueues(this);

    /** The thread that was woken to report that no other will run again. */
    volatile Task deadlockReporter;

    private final Stacks stacks = new Stacks();
    private final Link live;
    private final Link ready = new Link(null);

    /** Blocked threads that have a deadline, the earliest first. */
    private final Link sleeping = new Link(null);

    private int spinLock;
    private int startedCores = 1;
    private int busyCores = 1;

    /** A bit for each core that waits for an interrupt. */
    private int idleCores;

    /** When a thread that is not a daemon last ran. */
    private long lastProgress;
    private Task lastBlocked;

    Kernel(Link live) {
        this.live = live;
    }

    private void lock() {
        while (Machine.cas(0, 1, this, Vm.offset(Kernel.class, "spinLock")) != 0) {
            // The holder is another core, and cannot be held up.
        }
    }

    private void unlock() {
        Machine.swRelease(0, this, Vm.offset(Kernel.class, "spinLock"));
    }

    /** Serves the thread that was running, if any, and gives the one to run next. */
    Task reschedule(Task interrupted) {
        lock();
        boolean goesOn = interrupted != null && serve(interrupted);
        long now = Clock.now();
        wakeSleepers(now);
        if (interrupted != null && !interrupted.daemon) {
            lastProgress = now;
        }
        if (goesOn && now >= interrupted.sliceEnd && !ready.isAlone()) {
            interrupted.runLink.putBefore(ready);
            goesOn = false;
        }
        Task next = interrupted;
        if (!goesOn) {
            busyCores -= interrupted == null ? 0 : 1;
            next = awaitReady();
            busyCores++;
            now = Clock.now();
            next.sliceEnd = now + SLICE;
        } else if (now >= next.sliceEnd) {
            next.sliceEnd = now + SLICE;
        }
        long alarm = nextDeadline();
        if (!ready.isAlone()) {
            alarm = Math.min(alarm, next.sliceEnd);
            callAnotherCore();
        }
        unlock();
        setAlarm(alarm, now);
        return next;
    }

    /** Carries out the task's request, and tells whether it can go on. */
    private boolean serve(Task task) {
        int request = task.request;
        if (request == NONE || !Core.wasTrap()) {
            return true;
        }
        Object operand = task.operand;
        task.request = NONE;
        task.operand = null;
        switch (request) {
            case YIELD -> task.sliceEnd = 0;
            case START -> start((Task) operand);
            case ROUSE -> rouse((Task) operand);
            case ADMIT -> monitors.admit(operand);
            case SIGNAL, SIGNAL_ALL -> monitors.signal(operand, request == SIGNAL_ALL);
            case STOP_WAITING -> monitors.stopWaiting(task);
            case EXIT -> {
                stacks.takeBack(task);
                return false;
            }
            case QUEUE -> {
                return !monitors.queue(task, operand) || !block(task);
            }
            case WAIT -> {
                monitors.startWaiting(task, operand);
                return !block(task);
            }
            default -> {
                return !block(task);
            }
        }
        return true;
    }

    private void start(Task task) {
        if (stacks.give(task)) {
            task.state = Task.RUNNABLE;
            task.runLink.putBefore(ready);
        }
    }

    /** Tells whether the task did block. */
    private boolean block(Task task) {
        if (task.isRoused) {
            task.isRoused = false;
            return false;
        }
        task.isBlocked = true;
        lastBlocked = task;
        if (task.deadline != Clock.NEVER) {
            Link earlier = sleeping.previous;
            while (earlier != sleeping && earlier.task.deadline > task.deadline) {
                earlier = earlier.previous;
            }
            task.runLink.putBefore(earlier.next);
        }
        return true;
    }

    void rouse(Task task) {
        if (task.isBlocked) {
            task.isBlocked = false;
            task.runLink.remove();
            task.runLink.putBefore(ready);
        } else {
            task.isRoused = true;
        }
    }

    private long nextDeadline() {
        return sleeping.isAlone() ? Clock.NEVER : sleeping.next.task.deadline;
    }

    private void wakeSleepers(long now) {
        while (nextDeadline() <= now) {
            rouse(sleeping.next.task);
        }
    }

    private static void setAlarm(long alarm, long now) {
        Core.setTimer(alarm == Clock.NEVER ? 0 : (int) Math.max(Math.min(alarm - now, Integer.MAX_VALUE), 1));
    }

    private Task awaitReady() {
        while (ready.isAlone()) {
            if (busyCores > 0) {
                int core = 1 << Core.number();
                idleCores |= core;
                setAlarm(nextDeadline(), Clock.now());
                unlock();
                Core.idle();
                lock();
                idleCores &= ~core;
            } else if (sleeping.isAlone() || isStuckBehindDaemons()) {
                deadlockReporter = anyBlocked();
                rouse(deadlockReporter);
            } else {
                Clock.skipTo(nextDeadline());
            }
            wakeSleepers(Clock.now());
        }
        Task next = ready.next.task;
        next.runLink.remove();
        return next;
    }

    private Task anyBlocked() {
        return live.isAlone() ? lastBlocked : live.next.task;
    }

    /** Daemons that wake now and then must not hide that the other threads will never run again. */
    private boolean isStuckBehindDaemons() {
        if (Clock.now() - lastProgress < PATIENCE) {
            return false;
        }
        lastProgress = Clock.now();
        for (Link link = sleeping.next; link != sleeping; link = link.next) {
            if (!link.task.daemon) {
                return false;
            }
        }
        return Deadlock.hasCycle(live);
    }

    /** A core is started only when there is first work for it. It calls the next if more is left. */
    private void callAnotherCore() {
        if (idleCores != 0) {
            Core.signal(Integer.numberOfTrailingZeros(idleCores));
            idleCores &= idleCores - 1;
        } else if (startedCores < Scheduler.cores) {
            Core.start(startedCores++);
        }
    }
}
