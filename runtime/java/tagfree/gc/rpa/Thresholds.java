package tagfree.gc.rpa;

import tagfree.gc.HeapSize;

/**
 * Decides when to collect, and how much. A collection must start while there is still room for all that the
 * program allocates before it ends, so the thresholds follow what the last one saw.
 */
final class Thresholds {
    /** However full the heap is, the program allocates this share of it between two collections. */
    private static final int LEAST_SHARE = 64;

    /**
     * The whole heap is collected once survivors have filled this share of what the last such collection
     * left.
     */
    private static final int OLD_SHARE = 3;

    final HeapSize size = new HeapSize();

    /** The bytes that the program may allocate before the next collection. */
    int allowance = size.current / 2;

    boolean wantsWhole;

    /** The bytes that are kept for the time of a collection. */
    private int headroom = size.current / 2;
    private int survivorLimit = size.current / OLD_SHARE;

    /** The bytes that had been supplied when the last collection began, and when it ended. */
    private long suppliedAtStart;
    private long suppliedAtEnd;

    /** Whether a core has had to wait for memory since then. */
    private boolean hasStarved;

    boolean isDue(long supplied, int heapInUse) {
        long allocated = supplied - suppliedAtEnd;
        return allocated > size.current / LEAST_SHARE
            && (allocated >= allowance || heapInUse > size.current - headroom / 2);
    }

    void noteStart(long supplied) {
        suppliedAtStart = supplied;
    }

    void noteStarvation() {
        hasStarved = true;
    }

    void noteEnd(long supplied, int survivorBytes, boolean wasWhole) {
        if (wasWhole) {
            size.growFor(survivorBytes, 0);
            survivorLimit = survivorBytes + (size.current - survivorBytes) / OLD_SHARE;
        }
        wantsWhole = survivorBytes > survivorLimit;
        int quarter = (size.current - survivorBytes) / 4;
        long needed = hasStarved ? Integer.MAX_VALUE : 2 * (supplied - suppliedAtStart);
        headroom = (int) Math.min(Math.max(needed, quarter), 3 * quarter);
        allowance = 4 * quarter - headroom;
        suppliedAtEnd = supplied;
        hasStarved = false;
    }
}
