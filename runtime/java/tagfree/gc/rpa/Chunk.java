package tagfree.gc.rpa;

import tagfree.abi.Isa;
import tagfree.gc.Memory;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/**
 * About a kilobyte of blocks of one size, after a few words that describe them. A large object is the one
 * block of a chunk of its own. A free block is zero, but for the address of the next and a word that no
 * header has.
 */
final class Chunk {
    /** {@code alloc} takes an object up to this size from a free list, and a larger one from the window. */
    static final int LARGEST_BLOCK = Isa.ALLOC_STEP;

    /** The chunk after this in its generation, and among those of its size that have free blocks. */
    static final int NEXT = 4, NEXT_WITH_ROOM = 8;

    static final int BLOCK_BYTES = 12;

    /** Its free list. The count of bytes turns 0 when a core is given the list. */
    static final int FIRST_FREE = 16, LAST_FREE = 20, FREE_BYTES = 24;

    static final int BLOCKS = 32;

    private static final int NOMINAL_BYTES = 1024;
    private static final int NO_HEADER = -1;

    private Chunk() {}

    /** The size classes are those of {@code alloc}: multiples of 8 up to 128, and of 16 from there. */
    static int blockFor(int bytes) {
        return bytes < Isa.FIRST_FINE_BLOCK || bytes > Isa.LAST_FINE_BLOCK && bytes <= LARGEST_BLOCK
            ? bytes + (Isa.COARSE_BLOCKS - 1) & -Isa.COARSE_BLOCKS
            : bytes;
    }

    static int blocksOf(int blockBytes) {
        return blockBytes > LARGEST_BLOCK ? 1 : NOMINAL_BYTES / blockBytes;
    }

    static int sizeFor(int blockBytes) {
        return BLOCKS + blocksOf(blockBytes) * blockBytes;
    }

    @Inline
    static int get(int chunk, int field) {
        return Machine.rawLw(chunk + field);
    }

    @Inline
    static void set(int chunk, int field, int value) {
        Machine.rawSw(value, chunk + field);
    }

    @Inline
    static boolean isFree(int block) {
        return Machine.rawLw(block + Memory.WORD) == NO_HEADER;
    }

    /** Puts a block that is zero after its header in front of a free list. */
    @Inline
    static void link(int block, int next) {
        Machine.rawSw(next, block);
        Machine.rawSw(NO_HEADER, block + Memory.WORD);
    }

    /** Makes a cell a chunk of young blocks, all on its free list. */
    static void format(int chunk, int blockBytes) {
        int bytes = sizeFor(blockBytes) - BLOCKS;
        int list = 0;
        for (int block = chunk + BLOCKS, end = block + bytes; block != end; block += blockBytes) {
            Marks.replace(block, Marks.REMEMBERED);
            link(block, list);
            list = block;
        }
        set(chunk, BLOCK_BYTES, blockBytes);
        set(chunk, FIRST_FREE, list);
        set(chunk, LAST_FREE, chunk + BLOCKS);
        set(chunk, FREE_BYTES, bytes);
    }
}
