package tagfree.gc.rpa;

import tagfree.vm.Machine;

/**
 * One of the two parts of the young generation: the crib, where the program allocates, or the sweep area.
 * Each has one owner at a time, so allocating and sweeping need no locks between them.
 */
final class Area {
    private static final int SIZE_CLASSES = Chunk.LARGEST_BLOCK / 8 + 1;

    final ChunkList chunks = new ChunkList(Chunk.NEXT);

    /** The bytes of the free blocks that no core has been given. */
    int freeBytes;

    /** By the size of their blocks, in eights. */
    private final ChunkList[] withRoom = new ChunkList[SIZE_CLASSES];

    Area() {
        for (int size = 0; size < SIZE_CLASSES; size++) {
            Machine.spIndexed(new ChunkList(Chunk.NEXT_WITH_ROOM), withRoom, size);
        }
    }

    /** Takes a chunk of small blocks. */
    void add(int chunk) {
        chunks.add(chunk);
        withRoom[Chunk.get(chunk, Chunk.BLOCK_BYTES) >> 3].add(chunk);
        freeBytes += Chunk.get(chunk, Chunk.FREE_BYTES);
    }

    /** Gives a chunk whose free list the caller may have, or 0. */
    int takeWithRoom(int blockBytes) {
        int chunk = withRoom[blockBytes >> 3].take();
        if (chunk != 0) {
            freeBytes -= Chunk.get(chunk, Chunk.FREE_BYTES);
        }
        return chunk;
    }

    /** Hands over every chunk, and forgets the free lists, which sweeping makes anew. */
    void emptyInto(ChunkList unswept) {
        unswept.takeAllOf(chunks);
        for (ChunkList list : withRoom) {
            list.clear();
        }
        freeBytes = 0;
    }

    void merge(Area other) {
        chunks.takeAllOf(other.chunks);
        for (int size = 0; size < SIZE_CLASSES; size++) {
            withRoom[size].takeAllOf(other.withRoom[size]);
        }
        freeBytes += other.freeBytes;
        other.freeBytes = 0;
    }
}
