package tagfree.gc;

import tagfree.abi.PackedTable;
import tagfree.vm.Machine;

/** A constant table of numbers: a word with their width in bits, a word with their count, and the numbers. */
final class Packed {
    private static final int WIDTH = Header.BYTES + PackedTable.WIDTH;
    private static final int COUNT = Header.BYTES + PackedTable.COUNT;
    private static final int NUMBERS = Header.BYTES + PackedTable.NUMBERS;

    private Packed() {}

    static int count(int table) {
        return Machine.rawLw(table + COUNT);
    }

    static int get(int table, int index) {
        int width = Machine.rawLw(table + WIDTH);
        int bit = index * width;
        return (int) (Machine.rawLd(table + NUMBERS + (bit >>> 3)) >>> (bit & 7) & (1L << width) - 1);
    }

    /**
     * Of the rising numbers from {@code low} up to {@code high}, the last that is at most the key, or low -
     * 1.
     */
    static int search(int table, int low, int high, int key) {
        while (low < high) {
            int middle = low + high >>> 1;
            if (get(table, middle) <= key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
