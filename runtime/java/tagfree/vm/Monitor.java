package tagfree.vm;

/**
 * Thin locks and identity hashes, both in an object's status word. From bit 0 the word holds:
 *
 * <ul>
 * <li>2 bits: how often the owner has entered again. Further entries are {@link Hold}s of the owner.
 * <li>8 bits: the owner's code, or 0.
 * <li>1 bit: whether threads are queued for the lock. The queue itself is the kernel's.
 * <li>20 bits: the number behind the identity hash, or 0.
 * </ul>
 *
 * Any thread may change the last two, so even the owner updates the word atomically. A constant object cannot
 * be written, and a {@link StandIn} is locked in its place.
 */
public final class Monitor {
    static final int REENTRIES = 0x3;
    static final int OWNER = 0x3fc;
    static final int QUEUED = 0x400;

    /** The code of the main thread, and the step from each code to the next. */
    static final int FIRST_OWNER = REENTRIES + 1;

    /** The code of all threads for which no other is left. They note each lock that they take in a Hold. */
    static final int SHARED_OWNER = OWNER;

    static final int HASH_SHIFT = 11;
    private static final int HASHES = (1 << 20) - 1;
    private static final int HASH = HASHES << HASH_SHIFT;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private static final int STAND_IN_CHAINS = 32;

    /** Entries to a monitor that the status word cannot record. Locking nests, so these form a stack. */
    static final class Hold {
        final Object object;
        final boolean isOutermost;
        final Hold below;
        int entries = 1;

        Hold(Object object, boolean isOutermost, Hold below) {
            this.object = object;
            this.isOutermost = isOutermost;
            this.below = below;
        }
    }

    private static final class StandIn {
        final Object constant;
        StandIn next;

        StandIn(Object constant) {
            this.constant = constant;
        }
    }

    private static StandIn[] standIns;
    private static int lastHash;

    private Monitor() {}

    static void prepare() {
        standIns = new StandIn[STAND_IN_CHAINS];
    }

    /** The usual case calls nothing, and so needs no frame. */
    @OutOfLine
    public static void enter(Object object) {
        int owner = ((Task) Vm.context()).ownerCode;
        int status = Machine.lwIndexed(object, Vm.STATUS);
        if (status < 0) {
            enter(standIn(object, status));
            return;
        }
        if (owner != SHARED_OWNER) {
            if ((status & OWNER) == 0) {
                if (Machine.cas(status, status | owner, object, Vm.STATUS) == status) {
                    return;
                }
            } else if ((status & OWNER) == owner && (status & REENTRIES) != REENTRIES) {
                Machine.faa(1, object, Vm.STATUS);
                return;
            }
        }
        enterSlowly((Task) Vm.context(), object);
    }

    @Cold
    private static void enterSlowly(Task self, Object object) {
        if (self.holds != null && self.holds.object == object) {
            self.holds.entries++;
            return;
        }
        boolean isHeld = isHeldBy(self, object);
        // Made first, so that running out of memory does not leave the object locked.
        Hold hold =
            isHeld || self.ownerCode == SHARED_OWNER ? new Hold(object, !isHeld, self.holds) : self.holds;
        if (!isHeld) {
            acquire(object, self.ownerCode);
        }
        self.holds = hold;
    }

    /** Waits until the lock is free, and sets its owner and count. */
    static void acquire(Object object, int lock) {
        while (true) {
            int status = Machine.lwAcquire(object, Vm.STATUS);
            if ((status & OWNER) != 0) {
                Scheduler.active.queueFor(object);
            } else if (Machine.cas(status, status | lock, object, Vm.STATUS) == status) {
                return;
            }
        }
    }

    /** Calls nothing and throws nothing, since it also runs while a StackOverflowError unwinds. */
    @OutOfLine
    public static void exit(Object object) {
        Task self = (Task) Vm.context();
        int status = Machine.lwIndexed(object, Vm.STATUS);
        if (status < 0) {
            StandIn standIn = standIns[status & STAND_IN_CHAINS - 1];
            while (standIn.constant != object) {
                standIn = standIn.next;
            }
            object = standIn;
            status = Machine.lwIndexed(object, Vm.STATUS);
        }
        Hold hold = self.holds;
        if (hold != null && hold.object == object) {
            if (--hold.entries > 0) {
                return;
            }
            self.holds = hold.below;
            if (!hold.isOutermost) {
                return;
            }
        }
        // An error may have ended a wait before the lock was taken back.
        if ((status & OWNER) != self.ownerCode) {
            return;
        }
        if ((status & REENTRIES) != 0) {
            Machine.faa(-1, object, Vm.STATUS);
        } else if ((Machine.faa(-self.ownerCode, object, Vm.STATUS) & QUEUED) != 0) {
            self.operand = object;
            self.request = Kernel.ADMIT;
            Machine.trap(0);
        }
    }

    private static StandIn standIn(Object constant, int status) {
        int index = status & STAND_IN_CHAINS - 1;
        while (true) {
            StandIn first = standIns[index];
            for (StandIn standIn = first; standIn != null; standIn = standIn.next) {
                if (standIn.constant == constant) {
                    return standIn;
                }
            }
            StandIn fresh = new StandIn(constant);
            fresh.next = first;
            Machine.casP(first, fresh, standIns, index);
        }
    }

    /**
     * The object whose status word has the lock of this one. Whatever can observe a lock must call this:
     * in a program that cannot reach it, the optimiser drops all locking.
     */
    private static Object lockOf(Object object) {
        int status = Machine.lwIndexed(object, Vm.STATUS);
        return status < 0 ? standIn(object, status) : object;
    }

    /** The reverse of {@link #lockOf}. */
    static Object objectOf(Object lock) {
        return lock instanceof StandIn standIn ? standIn.constant : lock;
    }

    public static boolean isHeld(Object object) {
        return isHeldBy(Task.current(), lockOf(object));
    }

    static boolean isHeldBy(Task task, Object lock) {
        if ((Machine.lwAcquire(lock, Vm.STATUS) & OWNER) != task.ownerCode || task.awaited == lock) {
            return false;
        }
        Hold hold = task.holds;
        while (hold != null && hold.object != lock) {
            hold = hold.below;
        }
        return task.ownerCode != SHARED_OWNER || hold != null;
    }

    private static Object heldLockOf(Object object) {
        Object lock = lockOf(object);
        if (!isHeldBy(Task.current(), lock)) {
            throw new IllegalMonitorStateException("current thread is not owner");
        }
        return lock;
    }

    /** The first million objects to be hashed all get different hashes. */
    public static int identityHash(Object object) {
        int status = Machine.lwIndexed(object, Vm.STATUS);
        if (status < 0) {
            return status * GOLDEN_RATIO >>> 1;
        }
        while ((status & HASH) == 0) {
            lastHash = lastHash % HASHES + 1;
            Machine.cas(status, status | lastHash << HASH_SHIFT, object, Vm.STATUS);
            status = Machine.lwAcquire(object, Vm.STATUS);
        }
        return (status >>> HASH_SHIFT) * GOLDEN_RATIO >>> 1;
    }

    /** Implements {@link Object#wait}. Zero milliseconds are for ever. */
    public static void await(Object object, long milliseconds) throws InterruptedException {
        waitInterruptibly(object, milliseconds == 0 ? Clock.NEVER : Clock.after(milliseconds, 0));
    }

    /** Waits for a signal or the deadline, unless that has passed already. Tells whether it waited. */
    public static boolean waitUntil(Object object, long deadline) throws InterruptedException {
        if (deadline != Clock.NEVER && Clock.now() >= deadline) {
            return false;
        }
        waitInterruptibly(object, deadline);
        return true;
    }

    /** Waits for a signal. An interrupt stays pending. */
    public static void waitUninterruptibly(Object object) {
        awaitSignal(heldLockOf(object), Clock.NEVER, false);
    }

    private static void waitInterruptibly(Object object, long deadline) throws InterruptedException {
        Object lock = heldLockOf(object);
        Task.throwIfInterrupted();
        // A thread that was signalled returns normally even if interrupted, or the signal would be lost.
        if (!awaitSignal(lock, deadline, true)) {
            Task.throwIfInterrupted();
        }
    }

    private static boolean awaitSignal(Object lock, long deadline, boolean interruptible) {
        if (Scheduler.active != null) {
            return Scheduler.active.awaitSignal(lock, deadline, interruptible);
        }
        Task.current().await(deadline);
        return false;
    }

    /** Implements {@link Object#notify} and {@link Object#notifyAll}. */
    public static void signal(Object object, boolean all) {
        Object lock = heldLockOf(object);
        if (Scheduler.active != null) {
            Scheduler.active.signal(lock, all);
        }
    }
}
