package tagfree.gc;

import tagfree.abi.Control;
import tagfree.abi.Isa;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/** The static objects. They include every stack and all saved registers, so their pointers are the roots. */
public final class Statics {
    /** Before each is a word with the distance to the next, and one with the room for its pointers. */
    private static final int PREFIX = Isa.STATIC_PREFIX;

    public static final int FIRST = Memory.STATIC_BASE + PREFIX;

    private Statics() {}

    /** Where one after the last would be. */
    public static int end() {
        return Machine.getControl(Control.STATIC_TOP) + PREFIX;
    }

    @Inline
    public static int next(int object) {
        return object + Machine.rawLw(object - PREFIX);
    }

    /** Of a stack, the part that was in use when it last stopped running. */
    @Inline
    public static int pointerBytes(int object) {
        return Machine.rawLw(object) & ~Header.SEALED;
    }

    @Inline
    public static int dataBytes(int object) {
        return Machine.rawLw(object + Memory.WORD) & ~Header.SEALED;
    }

    @Inline
    public static int dataArea(int object) {
        return object + Header.BYTES + Machine.rawLw(object - Memory.WORD);
    }
}
