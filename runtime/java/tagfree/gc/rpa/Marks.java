package tagfree.gc.rpa;

import tagfree.vm.Inline;
import tagfree.vm.Machine;

/**
 * An object's three marks. The paper hides them in its first word, but here the hardware checks every access
 * against that word, so they are a byte in a table. No block is smaller than 16 bytes, so none shares its
 * byte.
 */
final class Marks {
    /** The object has been tenured. */
    static final int OLD = 1;

    /** It is in the remembered set. Every young object has this mark too, which keeps it out of the set. */
    static final int REMEMBERED = 2;

    /** Marking has reached it. */
    static final int LIVE = 4;

    private Marks() {}

    @Inline
    private static int placeOf(int object) {
        return Layout.MARKS + (object >>> 4);
    }

    @Inline
    static int of(int object) {
        return Machine.rawLbu(placeOf(object));
    }

    /** Only for an object whose marks no other core can be changing. */
    @Inline
    static void replace(int object, int marks) {
        Machine.rawSb(marks, placeOf(object));
    }

    /** Sets a mark atomically, unless the object has one of the {@code excluding}. Tells whether it did. */
    @Inline
    static boolean claim(int object, int mark, int excluding) {
        int place = placeOf(object);
        while (true) {
            // The word's other bytes are the neighbours'. A change to them only costs another try.
            int word = Machine.rawLw(place);
            if ((word & excluding) != 0) {
                return false;
            }
            if (Machine.rawCas(word, word | mark, place) == word) {
                return true;
            }
        }
    }

    /** Atomically clears a mark that is set. */
    @Inline
    static void clear(int object, int mark) {
        Machine.rawFaa(-mark, placeOf(object));
    }
}
