package tagfree.gc.rpa;

import tagfree.abi.Control;
import tagfree.gc.Memory;
import tagfree.gc.Processor;
import tagfree.vm.Machine;

/**
 * The slow path of allocation. Each core has a table of free lists, from which {@code alloc} takes by itself.
 * When one is empty the core gets the free blocks of some chunks of the crib, or of new chunks. One core is
 * here at a time.
 */
final class Allocator {
    /** A table has a word for every eight bytes of a block's size. */
    private static final int TABLE_BYTES = 160;

    /** A core gets one chunk's blocks at a time for every so many bytes of heap that it has to itself. */
    private static final int HEAP_PER_CHUNK = 128 << 10, MOST_CHUNKS = 32;

    /** New chunks take time to format. */
    private static final int MOST_NEW_CHUNKS = 2;

    final Area crib = new Area();

    /** The bytes that the cores have been given so far. */
    long supplied;

    private final Cells cells;

    Allocator(Cells cells) {
        this.cells = cells;
    }

    private static int tableOf(Processor processor) {
        return Layout.FREE_LISTS + processor.number * TABLE_BYTES;
    }

    static void prepare(Processor self) {
        Machine.setControl(Control.ALLOC_LISTS, tableOf(self));
        Machine.setControl(Control.ALLOC_ZEROED, 1);
    }

    /** The core is stopped. Its blocks stay free, and sweeping finds them again. */
    static void dropLists(Processor processor) {
        Memory.zero(tableOf(processor), TABLE_BYTES);
    }

    /** Tells whether the waiting {@code alloc} will now find room. */
    boolean supply(Processor self, int bytes, int capacity) {
        int blockBytes = Chunk.blockFor(bytes);
        if (blockBytes > Chunk.LARGEST_BLOCK) {
            return supplyLarge(self, bytes, capacity);
        }
        int cores = Integer.bitCount(Machine.getControl(Control.STARTED));
        int wanted = Math.min(Math.max(capacity / (cores * HEAP_PER_CHUNK), 1), MOST_CHUNKS);
        int list = gather(blockBytes, wanted);
        if (list == 0) {
            addChunks(blockBytes, Math.min(wanted, MOST_NEW_CHUNKS), capacity);
            list = gather(blockBytes, wanted);
        }
        Machine.rawSw(list, tableOf(self) + (blockBytes >> 3) * Memory.WORD);
        return list != 0;
    }

    /** Joins the free lists of so many chunks, or of all that have one. */
    private int gather(int blockBytes, int chunks) {
        int list = 0;
        for (; chunks > 0; chunks--) {
            int chunk = crib.takeWithRoom(blockBytes);
            if (chunk == 0) {
                break;
            }
            Machine.rawSw(list, Chunk.get(chunk, Chunk.LAST_FREE));
            list = Chunk.get(chunk, Chunk.FIRST_FREE);
            supplied += Chunk.get(chunk, Chunk.FREE_BYTES);
            Chunk.set(chunk, Chunk.FREE_BYTES, 0);
        }
        return list;
    }

    private void addChunks(int blockBytes, int count, int capacity) {
        for (; count > 0; count--) {
            int chunk = cells.take(Chunk.sizeFor(blockBytes), capacity);
            if (chunk == 0) {
                return;
            }
            Chunk.format(chunk, blockBytes);
            crib.add(chunk);
        }
    }

    private boolean supplyLarge(Processor self, int bytes, int capacity) {
        int chunk = cells.take(Chunk.sizeFor(bytes), capacity);
        if (chunk == 0) {
            return false;
        }
        Chunk.format(chunk, bytes);
        crib.chunks.add(chunk);
        supplied += bytes;
        self.open(chunk + Chunk.BLOCKS, bytes);
        return true;
    }
}
