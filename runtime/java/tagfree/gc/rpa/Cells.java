package tagfree.gc.rpa;

import tagfree.gc.Memory;
import tagfree.gc.SpinLock;
import tagfree.vm.Machine;

/**
 * Divides the heap into cells of any size, one for each {@link Chunk}. A cell starts with a word that has its
 * size and two flags. Free neighbours are joined, and free cells are listed by the power of two of their
 * size.
 *
 * <p>Free memory is zero, but for a free cell's first three words and its last, which repeats its size.
 */
final class Cells {
    private static final int FREE = 1, FOLLOWS_FREE = 2;
    private static final int NEXT = 4, PREVIOUS = 8;
    private static final int SMALLEST = 64;

    /** So many cells of about the right size are tried before a larger one is split. */
    private static final int TRIES = 8;

    /** The bytes of the cells that are not free. */
    volatile int used;

    private final SpinLock lock = new SpinLock();
    private final int[] lists = new int[Integer.SIZE];

    /** A bit for each list that is not empty. */
    private int filledLists;

    /** Where the last cell ends. It is never a free one. */
    private int end = Memory.HEAP_BASE;

    static int sizeOf(int cell) {
        return Machine.rawLw(cell) & -8;
    }

    private static int listOf(int size) {
        return 31 - Integer.numberOfLeadingZeros(size);
    }

    /**
     * Gives a cell that is zero after its first word, or 0 if the cells in use would then pass the capacity.
     */
    int take(int size, int capacity) {
        lock.lock();
        int cell = size <= capacity - used ? place(size) : 0;
        if (cell != 0) {
            used += sizeOf(cell);
        }
        lock.unlock();
        return cell;
    }

    private int place(int size) {
        int list = listOf(size);
        int cell = search(list, size, TRIES);
        int larger = filledLists & -2 << list;
        if (cell == 0 && larger != 0) {
            cell = lists[Integer.numberOfTrailingZeros(larger)];
        }
        if (cell == 0 && size <= Memory.HEAP_BASE + Layout.HEAP_BYTES - end) {
            Machine.rawSw(size, end);
            end += size;
            return end - size;
        }
        if (cell == 0) {
            cell = search(list, size, Integer.MAX_VALUE);
        }
        if (cell != 0) {
            split(cell, size);
        }
        return cell;
    }

    private int search(int list, int size, int tries) {
        for (int cell = lists[list]; cell != 0 && tries > 0; cell = Machine.rawLw(cell + NEXT), tries--) {
            if (sizeOf(cell) >= size) {
                return cell;
            }
        }
        return 0;
    }

    private void split(int cell, int size) {
        int whole = delist(cell);
        if (whole - size >= SMALLEST) {
            Machine.rawSw(size, cell);
            enlist(cell + size, whole - size);
        } else {
            Machine.rawSw(whole, cell);
            Machine.rawSw(sizeOf(cell + whole), cell + whole);
        }
    }

    /** Clears the cell, which is most of the work and needs no lock, and frees it. */
    void release(int cell) {
        int size = sizeOf(cell);
        Machine.rawSw(0, cell + Memory.WORD);
        Memory.zero(cell + 8, size - 8);
        lock.lock();
        used -= size;
        int after = cell + size;
        boolean followsFree = (Machine.rawLw(cell) & FOLLOWS_FREE) != 0;
        Machine.rawSw(0, cell);
        if (followsFree) {
            cell -= delist(cell - Machine.rawLw(cell - Memory.WORD));
        }
        if (after == end) {
            end = cell;
        } else {
            after += (Machine.rawLw(after) & FREE) != 0 ? delist(after) : 0;
            enlist(cell, after - cell);
        }
        lock.unlock();
    }

    private void enlist(int cell, int size) {
        int list = listOf(size);
        int next = lists[list];
        Machine.rawSw(size | FREE, cell);
        Machine.rawSw(next, cell + NEXT);
        Machine.rawSw(size, cell + size - Memory.WORD);
        Machine.rawSw(sizeOf(cell + size) | FOLLOWS_FREE, cell + size);
        if (next != 0) {
            Machine.rawSw(cell, next + PREVIOUS);
        }
        lists[list] = cell;
        filledLists |= 1 << list;
    }

    /** Leaves the cell all zero, and gives its size. */
    private int delist(int cell) {
        int size = sizeOf(cell);
        int next = Machine.rawLw(cell + NEXT);
        int previous = Machine.rawLw(cell + PREVIOUS);
        if (next != 0) {
            Machine.rawSw(previous, next + PREVIOUS);
        }
        if (previous != 0) {
            Machine.rawSw(next, previous + NEXT);
        } else {
            lists[listOf(size)] = next;
            filledLists &= next == 0 ? ~(1 << listOf(size)) : -1;
        }
        Machine.rawSd(0, cell);
        Machine.rawSw(0, cell + PREVIOUS);
        Machine.rawSw(0, cell + size - Memory.WORD);
        return size;
    }
}
