package tagfree.gc.rpa;

/** A list of chunks, linked through one of their fields. Joining two takes a few instructions. */
final class ChunkList {
    private final int link;
    private int first;
    private int last;

    ChunkList(int link) {
        this.link = link;
    }

    void add(int chunk) {
        Chunk.set(chunk, link, first);
        last = first == 0 ? chunk : last;
        first = chunk;
    }

    /** Gives 0 if there is none. */
    int take() {
        int chunk = first;
        if (chunk != 0) {
            first = Chunk.get(chunk, link);
        }
        return chunk;
    }

    void takeAllOf(ChunkList other) {
        if (other.first != 0) {
            Chunk.set(other.last, link, first);
            last = first == 0 ? other.last : last;
            first = other.first;
            other.first = 0;
        }
    }

    void clear() {
        first = 0;
    }
}
