package tagfree.gc.rpa;

import tagfree.gc.Memory;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/** A stack of objects' addresses, for one core at a time. */
final class AddressStack {
    private final int bottom;
    private volatile int top;

    AddressStack(int bottom) {
        this.bottom = bottom;
        top = bottom;
    }

    int size() {
        return top - bottom >>> 2;
    }

    @Inline
    boolean isEmpty() {
        return top == bottom;
    }

    @Inline
    void push(int object) {
        int place = top;
        Machine.rawSw(object, place);
        top = place + Memory.WORD;
    }

    @Inline
    int pop() {
        int place = top - Memory.WORD;
        top = place;
        return Machine.rawLw(place);
    }
}
