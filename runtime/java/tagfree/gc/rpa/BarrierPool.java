package tagfree.gc.rpa;

import tagfree.abi.Rpa;
import tagfree.gc.Processor;
import tagfree.vm.Machine;

/**
 * The store-barrier threads, the pool of queues through which RPA feeds them, and the sets that they fill.
 */
final class BarrierPool {
    /** The pool that the query in rpa.s sends to. */
    private static final int POOL = 3;

    /** The old objects that may point to young ones. */
    final SharedSet remembered = new SharedSet(Layout.REMEMBERED_SETS);

    /** The objects that the barrier has marked, and that have yet to be scanned. */
    final SharedSet references = new SharedSet(Layout.REFERENCE_SETS);

    /** Counts the orders. With the latest go the core that waits for it to be taken up, and what it says. */
    volatile int order;
    volatile int orderer;
    volatile int reached;

    private final int firstCore;
    private final StoreBarrier[] threads;

    /** Sets RPA up for threads on consecutive cores. */
    BarrierPool(int firstCore, int count) {
        this.firstCore = firstCore;
        threads = new StoreBarrier[count];
        for (int number = 0; number < count; number++) {
            StoreBarrier thread = new StoreBarrier(this, number);
            Machine.spIndexed(thread, threads, number);
            Machine.setPcr(Rpa.FIRST_QUEUE_ADDRESS + Rpa.QUEUE_STRIDE * number, thread.queue);
            Machine.setPcr(Rpa.FIRST_QUEUE_SIZE + Rpa.QUEUE_STRIDE * number, StoreBarrier.MESSAGES);
            Machine.setPcr(Rpa.FIRST_QUEUE_READERS + number, 1 << firstCore + number);
        }
        Machine.setPcr(Rpa.FIRST_POOL + POOL, (1 << count) - 1);
        loadQuery();
    }

    private static native void loadQuery();

    /** Null if the core runs none. */
    StoreBarrier threadOn(int core) {
        return core - firstCore < threads.length ? threads[core - firstCore] : null;
    }

    /**
     * Waits until the threads have dealt with every store so far, for which the program must be stopped. From
     * then on they mark each stored object that has none of the marks {@code reached}. If that is 0 they mark
     * nothing.
     */
    void drainAndSwitch(Processor self, int reached) {
        this.reached = reached;
        orderer = self.number;
        order++;
        for (int number = 0; number < threads.length; number++) {
            Machine.signal(firstCore + number);
        }
        for (StoreBarrier thread : threads) {
            while (thread.order != order) {
                Processor.sleep();
            }
        }
    }
}
