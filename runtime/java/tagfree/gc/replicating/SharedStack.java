package tagfree.gc.replicating;

import tagfree.gc.Memory;
import tagfree.gc.Processor;
import tagfree.gc.World;
import tagfree.vm.Machine;
import tagfree.vm.Vm;

/**
 * The grey items that any core may take. Pushes run in parallel, and so do pops, each reserving its part
 * with one fetch-and-add; {@link Rooms} keep the two kinds apart. Sizes are in bytes, of which an item has
 * eight.
 */
final class SharedStack {
    static final int ITEM = 8;

    /** The most that a core takes or shares at a time. */
    static final int LARGEST_LOT = 64 * ITEM;

    /** Whether, when the last core left the push room, no work was here and none was borrowed. */
    volatile boolean isExhausted;

    /** The cores that collect. */
    int cores = 1;

    private final Rooms rooms = new Rooms();

    /** In the pop room it may fall below 0. */
    private volatile int size;

    /** The number of local stacks that hold work from here. */
    private volatile int borrowed;

    /** A bit for each core that sleeps until there is work. */
    private volatile int idle;

    boolean isEmpty() {
        return size <= 0;
    }

    /** Whether some core might find nothing to take. */
    boolean isLow() {
        return size < cores * ITEM;
    }

    /** Counts every core as a borrower, because each is about to look for work among the roots. */
    void lendToAll() {
        Machine.faa(cores, this, Vm.offset(SharedStack.class, "borrowed"));
        isExhausted = false;
    }

    /** If {@code endsLoan}, the items are the last of a borrower's. There may be none. */
    void push(int items, int bytes, boolean endsLoan) {
        rooms.enter(rooms.push);
        int place = Machine.faa(bytes, this, Vm.offset(SharedStack.class, "size"));
        Memory.copy(items, Layout.SHARED_STACK + place, bytes);
        if (endsLoan) {
            Machine.faa(-1, this, Vm.offset(SharedStack.class, "borrowed"));
        }
        int coresToWake = bytes / ITEM;
        if (rooms.leave(rooms.push)) {
            isExhausted = size == 0 && borrowed == 0;
            coresToWake = isExhausted ? cores : coresToWake;
            rooms.handOn(rooms.push);
        }
        wake(coresToWake);
    }

    /** Copies a core's share to an address, and gives its bytes. Getting any makes the core a borrower. */
    int pop(int items, boolean isBorrower) {
        if (isEmpty()) {
            return 0;
        }
        int wanted = Math.min(Math.max(size / cores & -ITEM, ITEM), LARGEST_LOT);
        rooms.enter(rooms.pop);
        int top = Machine.faa(-wanted, this, Vm.offset(SharedStack.class, "size"));
        int bytes = Math.max(Math.min(wanted, top), 0);
        Memory.copy(Layout.SHARED_STACK + top - bytes, items, bytes);
        if (bytes > 0 && !isBorrower) {
            Machine.faa(1, this, Vm.offset(SharedStack.class, "borrowed"));
        }
        if (rooms.leave(rooms.pop)) {
            size = Math.max(size, 0);
            rooms.handOn(rooms.pop);
        }
        return bytes;
    }

    /** Sleeps until the next signal, unless there is work, or {@code untilExhausted} and that is so. */
    void idle(int core, boolean untilExhausted) {
        changeIdle(1 << core, 0);
        if (isEmpty() && !(untilExhausted && isExhausted)) {
            Processor.sleep();
        }
        changeIdle(0, 1 << core);
    }

    private void wake(int count) {
        int chosen = 0;
        for (int rest = idle; rest != 0 && count > 0; rest &= rest - 1, count--) {
            chosen |= rest & -rest;
        }
        if (chosen != 0) {
            changeIdle(0, chosen);
            World.signal(chosen);
        }
    }

    private void changeIdle(int set, int clear) {
        int before;
        int after;
        do {
            before = idle;
            after = (before | set) & ~clear;
        } while (Machine.cas(before, after, this, Vm.offset(SharedStack.class, "idle")) != before);
    }
}
