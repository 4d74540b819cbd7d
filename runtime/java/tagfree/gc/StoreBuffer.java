package tagfree.gc;

import tagfree.abi.Barriers;
import tagfree.abi.TopWords;
import tagfree.vm.Machine;

/**
 * A sequential store buffer, which all cores share. The barrier appends the address of each old slot that
 * gets a young pointer. When the buffer is full it asks for a minor collection, and each core may add one
 * more first.
 */
final class StoreBuffer extends RememberedSet {
    private static final int ENTRIES = 16 << 10;
    private static final int START = Barriers.STORE_BUFFER_END - ENTRIES * Memory.WORD;

    StoreBuffer() {
        Machine.rawSw(START, TopWords.STORE_BUFFER_CURSOR);
    }

    @Override
    void visit(Trace trace, BumpSpace tenured, LargeObjectSpace large) {
        int end = Machine.rawLw(TopWords.STORE_BUFFER_CURSOR);
        for (int entry = START; entry != end; entry += Memory.WORD) {
            trace.visitSlots(Machine.rawLw(entry), Memory.WORD);
        }
    }

    @Override
    void restart(BumpSpace tenured, int firstNew) {
        Machine.rawSw(START, TopWords.STORE_BUFFER_CURSOR);
    }
}
