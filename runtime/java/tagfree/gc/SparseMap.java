package tagfree.gc;

import tagfree.abi.TableWord;
import tagfree.abi.TopWords;
import tagfree.vm.Machine;

/**
 * The map that lists only every 32nd site, and counts the sites after it in the code. A word of bits tells
 * which of those start a set. The last 16 answers are kept, the most recent first.
 */
final class SparseMap {
    /** An entry is an offset plus 1, so that none is 0, and then a set. */
    private static final int ENTRY = 8, LAST_ENTRY = TopWords.SITE_CACHE + 15 * ENTRY;

    private SparseMap() {}

    /** Takes the site's offset in the compiled code. */
    static int setOf(int offset) {
        int key = offset + 1;
        int entry = TopWords.SITE_CACHE;
        while (entry != LAST_ENTRY && Machine.rawLw(entry) != key) {
            entry += ENTRY;
        }
        int set = Machine.rawLw(entry) == key ? Machine.rawLw(entry + Memory.WORD) : interpolate(offset);
        for (; entry != TopWords.SITE_CACHE; entry -= ENTRY) {
            Machine.rawSd(Machine.rawLd(entry - ENTRY), entry);
        }
        Machine.rawSd((long) set << 32 | key, entry);
        return set;
    }

    private static int interpolate(int offset) {
        int sites = StackTables.word(TableWord.SITES);
        int code = StackTables.word(TableWord.CODE);
        int entry = Packed.search(sites, 0, Packed.count(sites), offset);
        int passed = 0;
        for (int earlier = Packed.get(sites, entry); earlier != offset; earlier += Memory.WORD) {
            passed += Opcodes.isSite(Opcodes.at(code + earlier)) ? 1 : 0;
        }
        int starts = Packed.get(StackTables.word(TableWord.SET_STARTS), entry) & (2 << passed) - 1;
        return Packed.get(StackTables.word(TableWord.FIRST_SETS), entry) + Integer.bitCount(starts) - 1;
    }
}
