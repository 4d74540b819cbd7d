package tagfree.gc.replicating;

import tagfree.abi.Isa;

/**
 * Where this collector keeps things, above the two semispaces. Memory that is never touched costs nothing.
 */
final class Layout {
    /** The top two bits of an address tell its semispace. */
    static final int SPACE_SHIFT = 30;

    /** What a semispace may hold. The rest of it is for the ends of local pools that replicas do not fill. */
    static final int LARGEST_SPACE = 768 << 20;

    /** Added to a quarter of an address in the heap, this leads to the table of {@link Forwarding}. */
    static final int FORWARDING = 0xB000_0000;

    /** One of each for every core. */
    static final int LOGS = 0xE000_0000, LOG_STRIDE = 8 << 10;
    static final int LOCAL_STACKS = 0xE100_0800, LOCAL_STACK_BYTES = 512 << 10;

    /** It has room for every object that a semispace can hold. */
    static final int SHARED_STACK = 0xE400_0000;

    /**
     * The word that each core has to itself. The barrier finds the core's log there, or 0 if none is kept.
     */
    static final int CURRENT_LOG = Isa.OWN_WORD;

    private Layout() {}
}
