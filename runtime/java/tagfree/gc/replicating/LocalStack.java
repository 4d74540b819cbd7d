package tagfree.gc.replicating;

import tagfree.gc.Memory;
import tagfree.vm.Cold;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/**
 * One core's grey items, and its dealings with the shared stack. An item is an object and a <i>part</i>: the
 * number of a segment if the object is large, and otherwise the address of its replica.
 */
final class LocalStack {
    private final SharedStack shared;
    private final int bottom;
    private final int limit;
    private int top;

    /** Whether the shared stack counts this one as holding work. */
    boolean isBorrower;

    LocalStack(SharedStack shared, int core) {
        this.shared = shared;
        bottom = Layout.LOCAL_STACKS + core * Layout.LOCAL_STACK_BYTES;
        limit = bottom + Layout.LOCAL_STACK_BYTES;
        top = bottom;
    }

    @Inline
    boolean isEmpty() {
        return top == bottom;
    }

    @Inline
    boolean isFull() {
        return top == limit;
    }

    /** The stack must not be full. */
    @Inline
    void add(int object, int part) {
        int place = top;
        top = place + SharedStack.ITEM;
        Machine.rawSw(object, place);
        Machine.rawSw(part, place + Memory.WORD);
    }

    void push(int object, int part) {
        if (isFull()) {
            share();
        }
        add(object, part);
    }

    /** Gives the object in the low half, and the part in the high. */
    @Inline
    long pop() {
        top -= SharedStack.ITEM;
        return Machine.rawLd(top);
    }

    /** Refills an empty stack, and tells whether there was anything to take. */
    boolean borrow() {
        top += shared.pop(bottom, isBorrower);
        isBorrower |= !isEmpty();
        return !isEmpty();
    }

    /** Gives up to half away. The oldest items go, since they are likely to lead to the most work. */
    @Cold
    void share() {
        int bytes = Math.min((top - bottom) / 2 & -SharedStack.ITEM, SharedStack.LARGEST_LOT);
        if (bytes > 0) {
            shared.push(bottom, bytes, false);
            top -= bytes;
            Memory.copy(top, bottom, bytes);
        }
    }

    /** A core that goes back to the program keeps no work, or the collection would wait for it. */
    void giveBack() {
        if (isBorrower || !isEmpty()) {
            shared.push(bottom, top - bottom, isBorrower);
            top = bottom;
            isBorrower = false;
        }
    }
}
