package tagfree.gc;

import tagfree.abi.Control;
import tagfree.vm.Machine;

/**
 * The memory that all spaces together may take. It is what the user gave, or else grows as the hardware's
 * does.
 */
public final class HeapSize {
    private static final int FIRST = 8 << 20, LARGEST = 1 << 30, STEP = 4 << 20;

    /** The heap grows to this many times what a collection needs. */
    private static final int GROWTH = 4;

    public int current = FIRST;
    public int largest = LARGEST;

    public HeapSize() {
        int given = Machine.getControl(Control.HEAP_BYTES);
        if (given != 0) {
            // 2 GB is just too much for an int.
            current = (given < 0 ? Integer.MAX_VALUE : given) & -16;
            largest = current;
        }
    }

    /** Both amounts include any room that is kept for copies. */
    public void growFor(long live, long wanted) {
        long ample = live * GROWTH + wanted + STEP - 1 & -STEP;
        if (ample > current) {
            current = ample < largest ? (int) ample : largest;
        }
    }
}
