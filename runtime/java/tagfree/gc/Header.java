package tagfree.gc;

import tagfree.abi.Isa;
import tagfree.vm.Inline;
import tagfree.vm.Machine;

/** The two words before an object: π and δ, in bytes. They are all that a collector needs to know of it. */
public final class Header {
    public static final int BYTES = Isa.HEADER;

    /** Set in both words of a stack, and of an object whose {@code alloc} is suspended. */
    public static final int SEALED = Isa.SEALED;

    /** Set in the first word of an object that has been copied. The rest of it is the copy's address. */
    public static final int FORWARDED = 1;

    private Header() {}

    /** The bytes that an object takes, given its first word. The two seals cancel. */
    @Inline
    public static int size(int object, int pi) {
        return pi + Machine.rawLw(object + Memory.WORD) + BYTES + 7 & -8;
    }

    @Inline
    public static int size(int object) {
        return size(object, Machine.rawLw(object));
    }

    /** The bytes of pointers in an object of the heap. An uninitialised one has none yet. */
    @Inline
    public static int pointerBytes(int object) {
        int pi = Machine.rawLw(object);
        return pi < 0 ? 0 : pi;
    }
}
