package tagfree.gc;

import tagfree.abi.Descriptor;
import tagfree.abi.SiteMap;
import tagfree.abi.TableWord;
import tagfree.vm.Machine;

/**
 * Reads the compiler's tables of live pointers, which are Tarditi's. A <i>site</i> is a call, an
 * {@code alloc}, a {@code trap} or a {@code sys} in compiled code. docs/software-collectors.md has the
 * formats.
 */
final class StackTables {
    private static final int REGISTER_MASK = (1 << Descriptor.SLOT_SHIFT - Descriptor.REGISTER_SHIFT) - 1;

    private StackTables() {}

    private static native int header();

    /** The number is one of {@link TableWord}. */
    static int word(int number) {
        return Machine.rawLw(header() + number * Memory.WORD);
    }

    /** The address must be that of a site. */
    static int descriptorAt(int site) {
        return Packed.get(word(TableWord.DESCRIPTORS),
            Packed.get(word(TableWord.INDICES), setOf(site - word(TableWord.CODE))));
    }

    private static int setOf(int offset) {
        int map = word(TableWord.MAP);
        int sites = word(TableWord.SITES);
        if (map == SiteMap.PLAIN) {
            return Packed.search(sites, 0, Packed.count(sites), offset);
        }
        if (map == SiteMap.TWO_LEVEL) {
            int segment = offset >>> SiteMap.SEGMENT_BITS;
            int firstSets = word(TableWord.FIRST_SETS);
            return Packed.search(sites, Packed.get(firstSets, segment), Packed.get(firstSets, segment + 1),
                offset - (segment << SiteMap.SEGMENT_BITS));
        }
        return SparseMap.setOf(offset);
    }

    private static int record(int descriptor) {
        return word(TableWord.ESCAPES) + Header.BYTES + (descriptor >>> 1);
    }

    /** A bit for each live register, from p2. It means nothing at a call. */
    static int liveRegisters(int descriptor) {
        return (descriptor & Descriptor.ESCAPE) == 0
            ? descriptor >>> Descriptor.REGISTER_SHIFT & REGISTER_MASK
            : Machine.rawLhu(record(descriptor) + Descriptor.RECORD_REGISTERS);
    }

    /** Nulls the dead ones among the slots of a frame, whose top one is at the address. */
    static void nullDeadSlots(int descriptor, int top, int slots) {
        if ((descriptor & Descriptor.ESCAPE) == 0) {
            nullAllBut(descriptor >>> Descriptor.SLOT_SHIFT, top, -Memory.WORD, slots);
            return;
        }
        int record = record(descriptor);
        int width = Machine.rawLbu(record);
        int mask = -1 >>> 32 - 8 * width;
        int left = Machine.rawLw(record + Descriptor.RECORD_COUNT) & mask;
        int next = record + Descriptor.RECORD_COUNT + width;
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
