package tagfree.gc;

import tagfree.abi.Barriers;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/**
 * Objects that are too large to be worth copying: first fit, mark and sweep. The space is a row of cells,
 * each a whole number of cards. A cell has a word with its size and state, a word for the list of marked
 * objects, and then its object, if it is not free.
 */
final class LargeObjectSpace {
    private static final int PREFIX = 8, GRAIN = 1 << Barriers.CARD_SHIFT;
    private static final int FREE = 1, MARKED = 2;

    /** The mask of its blocks. */
    final int blocks;

    /** The bytes of the cells that are not free. */
    int used;

    private final int start;
    private final int limit;
    private int end;

    /** No cell before this is free. */
    private int firstFree;

    /** The first object that is marked and not yet visited, or 0. */
    private int unvisited;

    /** The space must not straddle the middle of memory. */
    LargeObjectSpace(int start, int extent) {
        this.start = start;
        blocks = Memory.blocks(start, extent);
        limit = start + extent;
        end = start;
        firstFree = start;
    }

    /** The bytes that an object takes here. */
    static int cellSize(int bytes) {
        return bytes + PREFIX + GRAIN - 1 & -GRAIN;
    }

    /** Gives a core a window for just one object, and tells whether there was a place. */
    boolean supply(Processor processor, int bytes) {
        int size = cellSize(bytes);
        while (firstFree != end && !isFree(firstFree)) {
            firstFree += sizeOf(firstFree);
        }
        int cell = firstFree;
        while (cell != end && !(isFree(cell) && sizeOf(cell) >= size)) {
            cell += sizeOf(cell);
        }
        if (cell == end) {
            if (size > limit - end) {
                return false;
            }
            end += size;
        } else if (sizeOf(cell) > size) {
            Machine.rawSw(sizeOf(cell) - size | FREE, cell + size);
        }
        Machine.rawSw(size, cell);
        used += size;
        processor.lend(cell + PREFIX, bytes);
        return true;
    }

    private static int sizeOf(int cell) {
        return Machine.rawLw(cell) & -GRAIN;
    }

    private static boolean isFree(int cell) {
        return (Machine.rawLw(cell) & FREE) != 0;
    }

    /** The first object, or 0. */
    int first() {
        return objectFrom(start);
    }

    int next(int object) {
        return objectFrom(object - PREFIX + sizeOf(object - PREFIX));
    }

    private int objectFrom(int cell) {
        while (cell != end && isFree(cell)) {
            cell += sizeOf(cell);
        }
        return cell == end ? 0 : cell + PREFIX;
    }

    /** A call would make the tracing loop keep its variables on the stack. */
    @Inline
    void mark(int object) {
        int state = Machine.rawLw(object - PREFIX);
        if ((state & MARKED) == 0) {
            Machine.rawSw(state | MARKED, object - PREFIX);
            Machine.rawSw(unvisited, object - Memory.WORD);
            unvisited = object;
        }
    }

    /** Visits one object that is newly marked, and tells whether there was any. */
    boolean visitMarked(Trace trace) {
        int object = unvisited;
        if (object == 0) {
            return false;
        }
        unvisited = Machine.rawLw(object - Memory.WORD);
        trace.visitObject(object);
        return true;
    }

    /** Frees what is not marked, joining neighbours, and clears the marks. */
    void sweep() {
        int gap = start;
        used = 0;
        for (int cell = start; cell != end; cell += sizeOf(cell)) {
            if ((Machine.rawLw(cell) & MARKED) != 0) {
                if (gap != cell) {
                    Machine.rawSw(cell - gap | FREE, gap);
                    Report.freed(gap, cell - gap);
                }
                int size = sizeOf(cell);
                Machine.rawSw(size, cell);
                used += size;
                gap = cell + size;
            }
        }
        Report.freed(gap, end - gap);
        end = gap;
        firstFree = start;
    }
}
