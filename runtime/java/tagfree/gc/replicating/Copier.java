package tagfree.gc.replicating;

import tagfree.gc.Header;
import tagfree.gc.Memory;
import tagfree.vm.Cold;
import tagfree.vm.Inline;
import tagfree.vm.Machine;
import tagfree.vm.OutOfLine;

/**
 * One core's share of building the replica graph. Greying an object gives it a place in tospace. Its segments
 * are copied later, by whichever cores come to hold them.
 */
final class Copier {
    /** After this many bytes a core looks whether others need work. */
    private static final int ROUND = 512;

    private static final long SEALS = (long) Header.SEALED << 32 | Header.SEALED & 0xFFFF_FFFFL;

    final LocalStack grey;

    private final Spaces spaces;
    private final SharedStack shared;
    private final boolean balancesLoad;

    /** The top bits of the addresses in fromspace. */
    private int fromspace;

    /** What is left of the local pool in tospace. */
    private int pool;
    private int poolEnd;

    /**
     * The bytes of all that this core has taken from tospace in this collection, less the ends that it
     * dropped.
     */
    private int taken;

    Copier(Spaces spaces, SharedStack shared, boolean balancesLoad, int core) {
        this.spaces = spaces;
        this.shared = shared;
        this.balancesLoad = balancesLoad;
        grey = new LocalStack(shared, core);
        fromspace = spaces.from.start >>> Layout.SPACE_SHIFT;
    }

    @Inline
    boolean isPrimary(int pointer) {
        return pointer >>> Layout.SPACE_SHIFT == fromspace;
    }

    /** Gives what stands for a pointer in the replica graph, and greys its object if that is white. */
    @Inline
    int forward(int pointer) {
        if (!isPrimary(pointer)) {
            return pointer;
        }
        int replica = Forwarding.replicaOf(pointer);
        return replica != 0 ? replica : shade(pointer);
    }

    /**
     * Copy-copy synchronisation. The replica's place is chosen before the race for the object's word, so that
     * no core waits: one that loses has simply not used its pool.
     */
    @OutOfLine
    private int shade(int object) {
        int size = Forwarding.sizeOf(object);
        if (size > Forwarding.SEGMENT || size > poolEnd - pool || grey.isFull()) {
            return shadeSlowly(object, size);
        }
        int replica = pool;
        int rival = Machine.rawCas(0, replica, Forwarding.wordOf(object));
        if (rival != 0) {
            return rival & Forwarding.ADDRESS;
        }
        pool = replica + size;
        grey.add(object, replica);
        return replica;
    }

    @Cold
    private int shadeSlowly(int object, int size) {
        if (size > Forwarding.SEGMENT) {
            return shadeLarge(object, size);
        }
        if (grey.isFull()) {
            grey.share();
        } else {
            renewPool();
        }
        return shade(object);
    }

    private void renewPool() {
        int bytes = spaces.poolBytes;
        taken += bytes - (poolEnd - pool);
        pool = spaces.to.take(bytes);
        poolEnd = pool + bytes;
        Forwarding.clear(pool, bytes);
    }

    /** Room in the semispace itself cannot be given back, so here the race comes first. */
    private int shadeLarge(int object, int size) {
        int word = Forwarding.wordOf(object);
        if (Machine.rawCas(0, Forwarding.CLAIMED, word) == 0) {
            int replica = spaces.to.take(Space.inGrains(size));
            Forwarding.clear(replica, Forwarding.GRAIN);
            Machine.rawSw(replica, word);
            taken += size;
            grey.push(object, 0);
        }
        while (Machine.rawLw(word) == Forwarding.CLAIMED) {
            // The winner has only a few instructions to go.
        }
        return Machine.rawLw(word);
    }

    /** Copies about so many bytes, or until it finds no more work, and gives back what work it still has. */
    void work(int budget) {
        while (budget > 0 && (!grey.isEmpty() || grey.borrow())) {
            int done = 0;
            do {
                long item = grey.pop();
                int object = (int) item;
                int part = (int) (item >>> 32);
                boolean isSegment = part >>> Layout.SPACE_SHIFT == 0;
                done += isSegment ? copySegment(object, part) : copyWhole(object, part);
            } while (done < ROUND && !grey.isEmpty());
            budget -= done;
            if (balancesLoad && shared.isLow()) {
                grey.share();
            }
        }
        grey.giveBack();
    }

    /** Works until no core has anything left. Without load balancing, that is not this core's concern. */
    void workToEnd(int core) {
        work(Integer.MAX_VALUE);
        while (balancesLoad && !shared.isExhausted) {
            shared.idle(core, true);
            work(Integer.MAX_VALUE);
        }
    }

    /** This and the next give the bytes copied. */
    @Inline
    private int copyWhole(int object, int replica) {
        int tag = Forwarding.wordOf(object);
        Machine.rawSw(replica | Forwarding.BUSY, tag);
        long header = Machine.rawLd(object);
        int size = Forwarding.sizeOf(header);
        copy(object, header, replica, 0, size);
        Machine.rawSw(replica | Forwarding.COPIED, tag);
        return size;
    }

    @Cold
    private int copySegment(int object, int segment) {
        int size = Forwarding.sizeOf(object);
        // The segments are numbered as a binary tree, so that no step pushes more than two.
        int segments = size / Forwarding.SEGMENT;
        for (int child = Math.min(2 * segment + 2, segments - 1); child > 2 * segment; child--) {
            grey.push(object, child);
        }
        int tag = Forwarding.tagOf(object, segment);
        int start = segment * Forwarding.SEGMENT;
        int end = segment == segments - 1 ? size : start + Forwarding.SEGMENT;
        Machine.rawSw(spaces.stamp | Forwarding.BUSY, tag);
        copy(object, Machine.rawLd(object), Forwarding.replicaOf(object), start, end);
        Machine.rawSw(spaces.stamp | Forwarding.COPIED, tag);
        return end - start;
    }

    /**
     * Takes offsets within the object. Its header must have been read since the tag turned busy: before that,
     * its {@code alloc} might end and its first stores be replayed to no effect.
     */
    @Inline
    private void copy(int object, long header, int replica, int offset, int end) {
        if (header < 0) {
            copyUninitialised(header, replica, offset, end);
            return;
        }
        if (offset == 0) {
            Machine.rawSd(header, replica);
            offset = Header.BYTES;
        }
        for (int last = Math.min(Header.BYTES + (int) header, end); offset < last; offset += Memory.WORD) {
            Machine.rawSw(forward(Machine.rawLw(object + offset)), replica + offset);
        }
        if ((offset & Memory.WORD) != 0) {
            Machine.rawSw(Machine.rawLw(object + offset), replica + offset);
            offset += Memory.WORD;
        }
        Memory.copy(object + offset, replica + offset, end - offset);
    }

    /** The primary holds rubbish until its {@code alloc} ends, and no log will tell of the clearing. */
    @Cold
    private static void copyUninitialised(long header, int replica, int offset, int end) {
        Memory.zero(replica + offset, end - offset);
        if (offset == 0) {
            Machine.rawSd(header & ~SEALS, replica);
        }
    }

    /** Brings a pointer of a replica up to date, after the program has written to the primary. */
    void updatePointer(int object, int replica, int offset) {
        if (!isCopied(object, replica, offset)) {
            return;
        }
        // Write-write synchronisation: another core may have brought a later value here before this one's
        // arrives.
        int value;
        do {
            value = Machine.rawLw(object + offset);
            Machine.rawSw(forward(value), replica + offset);
        } while (Machine.rawLw(object + offset) != value);
    }

    /** Likewise for the words of data from an offset up to another. */
    void updateData(int object, int replica, int offset, int end) {
        while (offset < end) {
            int segmentEnd = (offset | Forwarding.SEGMENT - 1) + 1;
            if (isCopied(object, replica, offset)) {
                for (int last = Math.min(segmentEnd, end); offset < last; ) {
                    int value = Machine.rawLw(object + offset);
                    Machine.rawSw(value, replica + offset);
                    offset += Machine.rawLw(object + offset) == value ? Memory.WORD : 0;
                }
            }
            offset = segmentEnd;
        }
    }

    /**
     * Tells whether the segment at an offset has been copied. If not, the copy will read what the program has
     * written, or if it has begun by now, has begun since.
     */
    @Inline
    private boolean isCopied(int object, int replica, int offset) {
        int size = Forwarding.sizeOf(object);
        int tag = Forwarding.wordOf(object);
        int stamp = replica;
        if (size > Forwarding.SEGMENT) {
            tag = Forwarding.tagOf(object, Math.min(offset, size - Forwarding.SEGMENT) / Forwarding.SEGMENT);
            stamp = spaces.stamp;
        }
        while (Machine.rawLw(tag) == (stamp | Forwarding.BUSY)) {
            // Copy-write synchronisation: the copier may have read the old value, and be about to write it.
        }
        return Machine.rawLw(tag) == (stamp | Forwarding.COPIED);
    }

    /**
     * Forgets tospace, which is about to be fromspace. Gives the bytes of the replicas that this core placed.
     */
    int finish() {
        int placed = taken - (poolEnd - pool);
        taken = 0;
        pool = 0;
        poolEnd = 0;
        fromspace = spaces.to.start >>> Layout.SPACE_SHIFT;
        return placed;
    }
}
