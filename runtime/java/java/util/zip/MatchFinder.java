package java.util.zip;

import java.util.Arrays;

/** Finds repeats in the text to be deflated, through chains of the places that begin with like bytes. */
final class MatchFinder {
    /** The most new text in one block, which a stored block can hold too. */
    private static final int BLOCK = 0xffff;
    private static final int HASH_BITS = 13;

    /** Beyond this distance, the shortest match costs more than its literals. */
    private static final int FAR = 4096;

    /** Up to a window of text that is already written, and then the new text. */
    byte[] data = new byte[0];
    int start;
    int end;

    /** Places plus one, so that zero ends a chain. */
    private int[] latest;
    private int[] earlier;
    private int chained;
    private int distance;

    boolean isFull() {
        return end - start == BLOCK;
    }

    /** Gives how many bytes fitted. */
    int append(byte[] bytes, int offset, int length) {
        int count = Math.min(length, BLOCK - (end - start));
        if (end + count > data.length) {
            data = Arrays.copyOf(data, Math.min(2 * (end + count), Alphabets.WINDOW + BLOCK));
        }
        System.arraycopy(bytes, offset, data, end, count);
        end += count;
        return count;
    }

    /** Makes the new text old, and keeps at most so much for later matches. */
    void retire(int history) {
        start = Math.min(end, history);
        System.arraycopy(data, end - start, data, 0, start);
        end = start;
    }

    /** Puts a match off by one byte whenever that gives a longer one. */
    void tokenize(BlockWriter out, int tries) {
        latest = new int[1 << HASH_BITS];
        earlier = new int[Math.min(end, Alphabets.WINDOW)];
        chained = 0;
        for (int at = start, length = longestAt(at, tries); at < end;) {
            int found = distance;
            int following = longestAt(at + 1, tries);
            if (length == 0 || following > length) {
                out.add(data[at++] & 0xff, 0);
                length = following;
            } else {
                out.add(length, found);
                at += length;
                length = longestAt(at, tries);
            }
        }
    }

    private int hash(int at) {
        return (data[at] << 16 ^ data[at + 1] << 8 ^ data[at + 2]) * 0x9e3779b1 >>> -HASH_BITS;
    }

    /** Gives the length, or zero, and sets {@link #distance}. */
    private int longestAt(int at, int tries) {
        int limit = Math.min(Alphabets.MAX_MATCH, end - at);
        if (limit < Alphabets.MIN_MATCH) {
            return 0;
        }
        for (; chained < at; chained++) {
            earlier[chained % Alphabets.WINDOW] = latest[hash(chained)];
            latest[hash(chained)] = chained + 1;
        }
        int best = Alphabets.MIN_MATCH - 1;
        int from = latest[hash(at)] - 1;
        // Like zlib, this passes over the very first byte, so that short texts come out the same.
        for (; from >= Math.max(1, at - Alphabets.WINDOW) && best < limit && tries > 0; tries--) {
            if (data[from + best] == data[at + best]) {
                int length = 0;
                while (length < limit && data[from + length] == data[at + length]) {
                    length++;
                }
                distance = length > best ? at - from : distance;
                best = Math.max(best, length);
            }
            from = earlier[from % Alphabets.WINDOW] - 1;
        }
        return best > Alphabets.MIN_MATCH || best == Alphabets.MIN_MATCH && distance <= FAR ? best : 0;
    }
}
