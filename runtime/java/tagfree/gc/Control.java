package tagfree.gc;

/** The numbers of the control registers. */
public final class Control {
    public static final int CORE = 0, CORES = 1, EPC = 3, CAUSE = 4, DETAIL = 5, ALLOC_TOP = 7,
        ALLOC_LIMIT = 8, STATIC_TOP = 9, HEAP_BYTES = 10, STARTED = 11, INTERRUPTED = 12, BARRIERS = 13,
        ALLOC_ZEROED = 14, ALLOC_LISTS = 15, ALLOC_PACE = 16, STACK_BOUNDS = 17;

    private Control() {}
}
