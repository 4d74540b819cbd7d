package tagfree.gc;

import tagfree.vm.Machine;

/**
 * Reads the compiler's tables of live pointers, which are Tarditi's. A <i>site</i> is a call, an
 * {@code alloc}, a {@code trap} or a {@code sys} in compiled code. docs/software-collectors.md has the
 * formats.
 */
final class StackTables {
    /** The words of the header. */
    static final int MAP = 1, CODE = 4, CODE_END = 5, FRAMES = 6, SITES = 7, FIRST_SETS = 8, SET_STARTS = 9,
        INDICES = 10, DESCRIPTORS = 11, ESCAPES = 12;

    private static final int PLAIN = 0, TWO_LEVEL = 1;
    private static final int SEGMENT_BITS = 16;

    private static final int ESCAPE = 1, REGISTER_SHIFT = 1, SLOT_SHIFT = 12;
    private static final int REGISTER_MASK = (1 << SLOT_SHIFT - REGISTER_SHIFT) - 1;

    /** In an escape record, after the byte with the width of its numbers. */
    private static final int RECORD_REGISTERS = 1, RECORD_COUNT = 3;

    private StackTables() {}

    private static native int header();

    static int word(int number) {
        return Machine.rawLw(header() + number * Memory.WORD);
    }

    static int descriptorAt(int site) {
        return Packed.get(word(DESCRIPTORS), Packed.get(word(INDICES), setOf(site - word(CODE))));
    }

    private static int setOf(int offset) {
        int map = word(MAP);
        int sites = word(SITES);
        if (map == PLAIN) {
            return Packed.search(sites, 0, Packed.count(sites), offset);
        }
        if (map == TWO_LEVEL) {
            int segment = offset >>> SEGMENT_BITS;
            int firstSets = word(FIRST_SETS);
            return Packed.search(sites, Packed.get(firstSets, segment), Packed.get(firstSets, segment + 1),
                offset - (segment << SEGMENT_BITS));
        }
        return SparseMap.setOf(offset);
    }

    private static int record(int descriptor) {
        return word(ESCAPES) + Header.BYTES + (descriptor >>> 1);
    }

    /** A bit for each live register, from p2. It means nothing at a call. */
    static int liveRegisters(int descriptor) {
        return (descriptor & ESCAPE) == 0 ? descriptor >>> REGISTER_SHIFT & REGISTER_MASK
            : Machine.rawLhu(record(descriptor) + RECORD_REGISTERS);
    }

    /** Nulls the dead ones among the slots of a frame, whose top one is at the address. */
    static void nullDeadSlots(int descriptor, int top, int slots) {
        if ((descriptor & ESCAPE) == 0) {
            nullAllBut(descriptor >>> SLOT_SHIFT, top, -Memory.WORD, slots);
            return;
        }
        int record = record(descriptor);
        int width = Machine.rawLbu(record);
        int mask = -1 >>> 32 - 8 * width;
        int left = Machine.rawLw(record + RECORD_COUNT) & mask;
        int next = record + RECORD_COUNT + width;
        for (int slot = 0; slot < slots; slot++) {
            if (left > 0 && (Machine.rawLw(next) & mask) == slot) {
                left--;
                next += width;
            } else {
                Machine.rawSw(0, top - slot * Memory.WORD);
            }
        }
    }

    /** Of some words, a step apart, nulls those whose bit is clear. */
    static void nullAllBut(int live, int address, int step, int count) {
        for (; count > 0; count--, address += step, live >>>= 1) {
            if ((live & 1) == 0) {
                Machine.rawSw(0, address);
            }
        }
    }
}
