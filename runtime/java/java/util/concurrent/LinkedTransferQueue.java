package java.util.concurrent;

import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;
import tagfree.vm.Clock;

/** An unbounded queue at which a producer may wait until its element is taken. */
public class LinkedTransferQueue<E> extends GuardedQueue<E> implements TransferQueue<E>, Serializable {
    private static final long serialVersionUID = 1;

    public LinkedTransferQueue() {
        super(new Chain<>(), Integer.MAX_VALUE);
    }

    public LinkedTransferQueue(Collection<? extends E> initial) {
        this();
        fill(initial);
    }

    @Override
    final boolean isUnbounded() {
        return true;
    }

    @Override
    final boolean isOwedElement() {
        return elements.size() >= waitingTakers;
    }

    @Override
    public boolean tryTransfer(E element) {
        Objects.requireNonNull(element);
        synchronized (lock) {
            return waitingTakers > elements.size() && insert(element, false);
        }
    }

    @Override
    public void transfer(E element) throws InterruptedException {
        transferBefore(Clock.NEVER, element);
    }

    @Override
    public boolean tryTransfer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return transferBefore(unit.deadline(timeout), element);
    }

    private boolean transferBefore(long deadline, E element) throws InterruptedException {
        Chain<E> chain = (Chain<E>) elements;
        synchronized (lock) {
            if (tryTransfer(element)) {
                return true;
            }
            Chain.Link<E> link = chain.insert(element, false);
            try {
                boolean inTime = true;
                while (inTime && link.element != null) {
                    inTime = waitAsPutter(deadline);
                }
            } catch (InterruptedException e) {
                if (chain.unlink(link) != null) {
                    throw e;
                }
                Thread.currentThread().interrupt();
            }
            return chain.unlink(link) == null;
        }
    }

    @Override
    public boolean hasWaitingConsumer() {
        return getWaitingConsumerCount() > 0;
    }

    @Override
    public int getWaitingConsumerCount() {
        synchronized (lock) {
            return Math.max(waitingTakers - elements.size(), 0);
        }
    }
}
