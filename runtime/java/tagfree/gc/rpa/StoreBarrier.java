package tagfree.gc.rpa;

import tagfree.abi.Rpa;
import tagfree.gc.Memory;
import tagfree.vm.Machine;

/** A store-barrier thread. It reads one of RPA's queues, whose messages tell of the program's stores. */
final class StoreBarrier {
    static final int MESSAGES = Rpa.MAX_MESSAGES;

    /** Where a message has the two fields that the query in rpa.s collects. */
    private static final int VALUE = 0, OBJECT = 4;

    /** The buffer read status word follows the messages. */
    private static final int STATUS = MESSAGES * Rpa.MESSAGE_BYTES;
    private static final int QUEUE_BYTES = STATUS + Rpa.MESSAGE_BYTES;

    final int queue;

    /** The last of the pool's orders that this thread has taken up. */
    volatile int order;

    private final BarrierPool pool;
    private int messagesRead;

    /** The marks of an object that need not be marked, or 0 while there is no marking. */
    private int reached;

    StoreBarrier(BarrierPool pool, int number) {
        this.pool = pool;
        queue = Layout.QUEUES + number * QUEUE_BYTES;
    }

    /** Empties the queue, and only then looks at which barrier is wanted. */
    void poll() {
        // Read first: the program is stopped by the time of an order, so an empty queue then stays empty.
        int latest = pool.order;
        drain();
        if (latest != order) {
            reached = pool.reached;
            order = latest;
            Machine.signal(pool.orderer);
        }
    }

    private void drain() {
        while (true) {
            int message = queue + (messagesRead & MESSAGES - 1) * Rpa.MESSAGE_BYTES;
            if (Machine.rawLw(message + Rpa.READY_OFFSET) == 0) {
                return;
            }
            int value = Machine.rawLw(message + VALUE);
            int object = Machine.rawLw(message + OBJECT);
            Machine.rawSw(0, message + Rpa.READY_OFFSET);
            Machine.rawSw(++messagesRead, queue + STATUS);

            if (object >= Memory.HEAP_BASE && Marks.claim(object, Marks.REMEMBERED, Marks.REMEMBERED)) {
                pool.remembered.add(object);
            }
            // Figure 7: the object may have been scanned already, and the other pointers to the value may go.
            if (reached != 0 && value >= Memory.HEAP_BASE && Marks.claim(value, Marks.LIVE, reached)) {
                pool.references.add(value);
            }
        }
    }
}
