package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.Collection;
import java.util.Date;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import tagfree.vm.Clock;
import tagfree.vm.Task;

/**
 * The base of blocking synchronisers whose state is one integer. Of the waiting threads only the first
 * tries to acquire. It joins the line before its last try, and a releaser looks at the line after changing
 * the state, so no wake-up is lost.
 */
public abstract class AbstractQueuedSynchronizer extends AbstractOwnableSynchronizer implements Serializable {
    private static final long serialVersionUID = 1;

    private final AtomicInteger state = new AtomicInteger();
    private final transient Line line = new Line();
    private volatile boolean contended;

    protected AbstractQueuedSynchronizer() {}

    protected final int getState() {
        return state.get();
    }

    protected final void setState(int value) {
        state.set(value);
    }

    protected final boolean compareAndSetState(int expected, int value) {
        return state.compareAndSet(expected, value);
    }

    protected boolean tryAcquire(int amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryRelease(int amount) {
        throw new UnsupportedOperationException();
    }

    protected int tryAcquireShared(int amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean tryReleaseShared(int amount) {
        throw new UnsupportedOperationException();
    }

    protected boolean isHeldExclusively() {
        throw new UnsupportedOperationException();
    }

    public final void acquire(int amount) {
        if (!tryAcquire(amount)) {
            awaitTurn(join(false), amount, false, Clock.NEVER);
        }
    }

    public final void acquireShared(int amount) {
        if (tryAcquireShared(amount) < 0) {
            awaitTurn(join(true), amount, false, Clock.NEVER);
        }
    }

    public final void acquireInterruptibly(int amount) throws InterruptedException {
        acquireBefore(Clock.NEVER, false, amount);
    }

    public final void acquireSharedInterruptibly(int amount) throws InterruptedException {
        acquireBefore(Clock.NEVER, true, amount);
    }

    public final boolean tryAcquireNanos(int amount, long nanos) throws InterruptedException {
        return acquireBefore(Clock.after(nanos), false, amount);
    }

    public final boolean tryAcquireSharedNanos(int amount, long nanos) throws InterruptedException {
        return acquireBefore(Clock.after(nanos), true, amount);
    }

    public final boolean release(int amount) {
        boolean released = tryRelease(amount);
        if (released) {
            line.wakeFirst();
        }
        return released;
    }

    public final boolean releaseShared(int amount) {
        boolean released = tryReleaseShared(amount);
        if (released) {
            line.wakeFirst();
        }
        return released;
    }

    private boolean attempt(boolean shared, int amount) {
        return shared ? tryAcquireShared(amount) >= 0 : tryAcquire(amount);
    }

    private Line.Place join(boolean shared) {
        Line.Place place = new Line.Place(shared);
        contended = true;
        line.add(place);
        return place;
    }

    private boolean acquireBefore(long deadline, boolean shared, int amount) throws InterruptedException {
        Task.throwIfInterrupted();
        if (attempt(shared, amount) || awaitTurn(join(shared), amount, true, deadline)) {
            return true;
        }
        Task.throwIfInterrupted();
        return false;
    }

    /** Waits in the line until it has acquired or must give up. An interrupt stays pending. */
    private boolean awaitTurn(Line.Place place, int amount, boolean interruptible, long deadline) {
        boolean acquired = false;
        boolean interrupted = false;
        try {
            while (line.first != place || !attempt(place.shared, amount)) {
                if (Clock.now() >= deadline) {
                    return false;
                }
                LockSupport.parkUntilClock(this, deadline);
                interrupted |= Thread.interrupted();
                if (interrupted && interruptible) {
                    return false;
                }
            }
            acquired = true;
            return true;
        } finally {
            line.remove(place);
            // Unless this thread now excludes it, the next may be able to go on as well.
            if (!acquired || place.shared) {
                line.wakeFirst();
            }
            if (interrupted) {
                place.thread.vmTask.interrupted = true;
            }
        }
    }

    public final boolean hasQueuedThreads() {
        return line.first != null;
    }

    public final boolean hasContended() {
        return contended;
    }

    public final Thread getFirstQueuedThread() {
        Line.Place first = line.first;
        return first == null ? null : first.thread;
    }

    final boolean isFirstExclusive() {
        Line.Place first = line.first;
        return first != null && !first.shared;
    }

    public final boolean isQueued(Thread thread) {
        return getQueuedThreads().contains(Objects.requireNonNull(thread));
    }

    public final boolean hasQueuedPredecessors() {
        Thread first = getFirstQueuedThread();
        return first != null && first != Thread.currentThread();
    }

    public final int getQueueLength() {
        return getQueuedThreads().size();
    }

    public final Collection<Thread> getQueuedThreads() {
        return line.threads(true, true);
    }

    public final Collection<Thread> getExclusiveQueuedThreads() {
        return line.threads(true, false);
    }

    public final Collection<Thread> getSharedQueuedThreads() {
        return line.threads(false, true);
    }

    public final boolean owns(ConditionObject condition) {
        return condition.synchronizer() == this;
    }

    public final boolean hasWaiters(ConditionObject condition) {
        return !waitingOn(condition).isEmpty();
    }

    public final int getWaitQueueLength(ConditionObject condition) {
        return waitingOn(condition).size();
    }

    public final Collection<Thread> getWaitingThreads(ConditionObject condition) {
        return waitingOn(condition);
    }

    final Collection<Thread> waitingOn(Condition condition) {
        if (!(Objects.requireNonNull(condition) instanceof ConditionObject own)) {
            throw new IllegalArgumentException("not owner");
        }
        if (!owns(own)) {
            throw new IllegalArgumentException("Not owner");
        }
        return own.getWaitingThreads();
    }

    @Override
    public String toString() {
        return super.toString() + "[State = " + getState() + (hasQueuedThreads() ? ", non" : ", ")
            + "empty queue]";
    }

    /** A signal moves a thread from the condition's line to the synchroniser's, without waking it. */
    public class ConditionObject implements Condition, Serializable {
        private static final long serialVersionUID = 1;

        private final transient Line waiting = new Line();

        public ConditionObject() {}

        private AbstractQueuedSynchronizer synchronizer() {
            return AbstractQueuedSynchronizer.this;
        }

        private void checkHeld() {
            if (!isHeldExclusively()) {
                throw new IllegalMonitorStateException();
            }
        }

        @Override
        public final void signal() {
            checkHeld();
            Line.Place place = waiting.first;
            while (place != null && !waiting.move(place, line)) {
                place = waiting.first;
            }
        }

        @Override
        public final void signalAll() {
            do {
                signal();
            } while (waiting.first != null);
        }

        /** Tells whether a signal came. Either way the lock is held again, and an interrupt pending. */
        private boolean awaitSignal(boolean interruptible, long deadline) {
            checkHeld();
            Line.Place place = new Line.Place(false);
            waiting.add(place);
            int saved = getState();
            if (!release(saved)) {
                waiting.remove(place);
                throw new IllegalMonitorStateException();
            }
            boolean interrupted = false;
            while (place.line == waiting && !(interrupted && interruptible) && Clock.now() < deadline) {
                LockSupport.parkUntilClock(this, deadline);
                interrupted |= Thread.interrupted();
            }
            boolean signalled = !waiting.move(place, line);
            awaitTurn(place, saved, false, Clock.NEVER);
            if (interrupted) {
                place.thread.vmTask.interrupted = true;
            }
            return signalled;
        }

        private boolean awaitBefore(long deadline) throws InterruptedException {
            Task.throwIfInterrupted();
            if (awaitSignal(true, deadline)) {
                return true;
            }
            Task.throwIfInterrupted();
            return false;
        }

        @Override
        public final void awaitUninterruptibly() {
            awaitSignal(false, Clock.NEVER);
        }

        @Override
        public final void await() throws InterruptedException {
            awaitBefore(Clock.NEVER);
        }

        @Override
        public final long awaitNanos(long nanos) throws InterruptedException {
            long deadline = Clock.after(nanos);
            awaitBefore(deadline);
            return deadline - Clock.now();
        }

        @Override
        public final boolean await(long time, TimeUnit unit) throws InterruptedException {
            return awaitBefore(Clock.after(unit.toNanos(time)));
        }

        @Override
        public final boolean awaitUntil(Date deadline) throws InterruptedException {
            return awaitBefore(Clock.at(deadline.getTime()));
        }

        protected final boolean hasWaiters() {
            return !getWaitingThreads().isEmpty();
        }

        protected final int getWaitQueueLength() {
            return getWaitingThreads().size();
        }

        protected final Collection<Thread> getWaitingThreads() {
            checkHeld();
            return waiting.threads(true, true);
        }
    }
}
