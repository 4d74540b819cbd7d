package tagfree.gc.rpa;

import tagfree.abi.Phase;
import tagfree.gc.Header;
import tagfree.gc.Report;
import tagfree.vm.Machine;

/**
 * Steps 18 to 20, on the collector's core while the program runs. It zeroes dead objects and lists them as
 * free, and moves chunks between the generations by how full they are.
 */
final class Sweeper {
    /**
     * In quarters of a chunk's blocks: tenured from this many live ones up, and young again from that down.
     */
    private static final int TENURING = 3, DETENURING = 1;

    /** The chunks to sweep, and the young ones that have been swept. */
    final ChunkList unswept = new ChunkList(Chunk.NEXT);
    final Area swept = new Area();

    /** The bytes of the old generation's chunks, and of the objects that survived in the young one's. */
    int oldBytes;
    int youngBytes;

    /** The bytes of the objects in the old generation's chunks. */
    private int oldObjectBytes;

    private final ChunkList old = new ChunkList(Chunk.NEXT);
    private final ChunkList unsweptOld = new ChunkList(Chunk.NEXT);
    private final ChunkList ripe = new ChunkList(Chunk.NEXT);
    private final Cells cells;
    private final SharedSet remembered;
    private final Waiters starving;

    /** The marks of a survivor. */
    private int reached;

    /** The bytes of empty chunks that may still be kept for the crib, which then need not format new ones. */
    private int spareBytes;

    Sweeper(Cells cells, SharedSet remembered, Waiters starving) {
        this.cells = cells;
        this.remembered = remembered;
        this.starving = starving;
    }

    int liveBytes() {
        return oldObjectBytes + youngBytes;
    }

    void sweep(Marker marker, int bytesToKeep) {
        reached = marker.reached;
        spareBytes = bytesToKeep;
        youngBytes = 0;
        if (marker.isWhole()) {
            unsweptOld.takeAllOf(old);
            oldBytes = 0;
            oldObjectBytes = 0;
        }
        Report.enter(Phase.SWEEP);
        Report.leave(Phase.SWEEP, sweepAll(unswept, false) + sweepAll(unsweptOld, true));
        Report.enter(Phase.TENURE);
        Report.leave(Phase.TENURE, tenureAll());
        if (marker.isWhole()) {
            Report.enter(Phase.PRUNE);
            Report.leave(Phase.PRUNE, prune());
        }
    }

    private int sweepAll(ChunkList chunks, boolean areOld) {
        int count = 0;
        for (int chunk = chunks.take(); chunk != 0; chunk = chunks.take(), count++) {
            sweepChunk(chunk, areOld);
        }
        return count;
    }

    private void sweepChunk(int chunk, boolean isOld) {
        int blockBytes = Chunk.get(chunk, Chunk.BLOCK_BYTES);
        int bytes = Chunk.sizeFor(blockBytes) - Chunk.BLOCKS;
        int end = chunk + Chunk.BLOCKS + bytes;
        int live = 0;
        for (int block = chunk + Chunk.BLOCKS; block != end; block += blockBytes) {
            live += (Marks.of(block) & reached) != 0 ? blockBytes : 0;
        }
        // What is kept for the crib is of no use until the merge, but a cell can be taken at once.
        spareBytes = starving.isEmpty() ? spareBytes : 0;
        // A chunk whose free list no core has taken since the last sweep is of a size that is not in demand.
        if (live == 0 && (spareBytes < bytes || Chunk.get(chunk, Chunk.FREE_BYTES) != 0)) {
            for (int block = chunk + Chunk.BLOCKS; block != end; block += blockBytes) {
                Marks.replace(block, 0);
            }
            cells.release(chunk);
            starving.wake();
            return;
        }
        spareBytes -= bytes - live;
        freeDead(chunk, blockBytes, end);
        Chunk.set(chunk, Chunk.FREE_BYTES, bytes - live);
        if (isOld ? live > bytes / 4 * DETENURING : live >= bytes / 4 * TENURING) {
            (isOld ? old : ripe).add(chunk);
            oldBytes += Cells.sizeOf(chunk);
            oldObjectBytes += live;
        } else {
            swept.add(chunk);
            youngBytes += live;
        }
    }

    private void freeDead(int chunk, int blockBytes, int end) {
        int list = 0;
        for (int block = chunk + Chunk.BLOCKS; block != end; block += blockBytes) {
            int marks = Marks.of(block);
            if ((marks & Marks.LIVE) != 0) {
                // The barrier may be remembering an old object just now.
                Marks.clear(block, Marks.LIVE);
            } else if ((marks & reached) == 0) {
                if (!Chunk.isFree(block)) {
                    for (int offset = Header.BYTES; offset != blockBytes; offset += 8) {
                        Machine.rawSd(0, block + offset);
                    }
                    Marks.replace(block, Marks.REMEMBERED);
                }
                if (list == 0) {
                    Chunk.set(chunk, Chunk.LAST_FREE, block);
                }
                Chunk.link(block, list);
                list = block;
            }
        }
        Chunk.set(chunk, Chunk.FIRST_FREE, list);
    }

    private int tenureAll() {
        int count = 0;
        for (int chunk = ripe.take(); chunk != 0; chunk = ripe.take(), count++) {
            int blockBytes = Chunk.get(chunk, Chunk.BLOCK_BYTES);
            int end = chunk + Chunk.sizeFor(blockBytes);
            for (int block = chunk + Chunk.BLOCKS; block != end; block += blockBytes) {
                if (!Chunk.isFree(block) && (Marks.of(block) & Marks.OLD) == 0) {
                    tenure(block);
                }
            }
            old.add(chunk);
        }
        return count;
    }

    /**
     * The barrier has ignored the stores to a young object, so one that has pointers starts as remembered.
     */
    private void tenure(int object) {
        if ((Machine.rawLw(object) & ~Header.SEALED) == 0) {
            Marks.replace(object, Marks.OLD);
        } else {
            Marks.replace(object, Marks.OLD | Marks.REMEMBERED);
            remembered.add(object);
        }
    }

    /** Drops the freed objects from the remembered set. Whatever has taken their place since is young. */
    private int prune() {
        AddressStack snapshot = remembered.snapshot();
        int size = snapshot.size();
        while (!snapshot.isEmpty()) {
            int object = snapshot.pop();
            if ((Marks.of(object) & Marks.OLD) != 0) {
                remembered.add(object);
            }
        }
        return size;
    }
}
