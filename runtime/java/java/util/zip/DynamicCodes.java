package java.util.zip;

import java.util.Arrays;

/** Huffman codes made for one block, with the header that describes them. */
final class DynamicCodes {
    final int[] literals;
    final int[] distances;

    /** The bits of the header and of all the block's symbols. */
    final int cost;

    /** The code lengths in run-length form: a symbol, plus 32 times its extra bits. */
    private final int[] runs = new int[Alphabets.LITERALS + Alphabets.DISTANCES];
    private int runCount;
    private final int[] runUses = new int[Alphabets.LENGTH_ORDER.length()];
    private final int[] runLengths;
    private int listedRunLengths = runUses.length;

    DynamicCodes(int[] literalUses, int[] distanceUses) {
        literals = lengths(literalUses, Alphabets.MAX_CODE_LENGTH);
        distances = lengths(distanceUses, Alphabets.MAX_CODE_LENGTH);
        addRuns(literals);
        addRuns(distances);
        runLengths = Arrays.copyOf(lengths(runUses, 7), runUses.length);
        while (runLengths[Alphabets.LENGTH_ORDER.charAt(listedRunLengths - 1)] == 0) {
            listedRunLengths--;
        }
        int header = 14 + 3 * listedRunLengths + cost(runUses, runLengths);
        for (int symbol = Alphabets.REPEAT; symbol <= Alphabets.MANY_ZEROS; symbol++) {
            header += runUses[symbol] * Alphabets.runBits(symbol);
        }
        cost = header + cost(literalUses, literals) + cost(distanceUses, distances);
    }

    static int cost(int[] uses, int[] lengths) {
        int bits = 0;
        for (int i = 0; i < Math.min(uses.length, lengths.length); i++) {
            bits += uses[i] * lengths[i];
        }
        return bits;
    }

    /** Huffman's lengths, without final zeros. Flattening the counts brings them within the limit. */
    private static int[] lengths(int[] uses, int limit) {
        long[] leaves = new long[uses.length];
        int count = 0;
        int top = 0;
        for (int symbol = 0; symbol < uses.length; symbol++) {
            // A code needs two symbols to be complete.
            if (uses[symbol] > 0 || count + uses.length - symbol <= 2) {
                leaves[count++] = (long) uses[symbol] << 16 | symbol;
                top = symbol;
            }
        }
        Arrays.sort(leaves, 0, count);
        int[] depths = depths(leaves, count, 0);
        for (int shift = 1; depths[0] > limit; shift++) {
            depths = depths(leaves, count, shift);
        }
        int[] lengths = new int[top + 1];
        for (int i = 0; i < count; i++) {
            lengths[(char) leaves[i]] = depths[i];
        }
        return lengths;
    }

    /** The leaves are sorted, and so are the inner nodes as they are made, so two queues find the least. */
    private static int[] depths(long[] leaves, int count, int shift) {
        int[] weights = new int[2 * count - 1];
        int[] parents = new int[weights.length];
        for (int i = 0; i < count; i++) {
            weights[i] = Math.max(1, (int) (leaves[i] >> 16 + shift));
        }
        for (int node = count, leaf = 0, inner = count; node < weights.length; node++) {
            for (int side = 0; side < 2; side++) {
                int child =
                    leaf < count && (inner == node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
                weights[node] += weights[child];
                parents[child] = node;
            }
        }
        int[] depths = new int[weights.length];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return depths;
    }

    private void addRuns(int[] lengths) {
        for (int at = 0; at < lengths.length;) {
            int length = lengths[at];
            int run = 1;
            while (at + run < lengths.length && lengths[at + run] == length
                    && run < (length == 0 ? 138 : 6)) {
                run++;
            }
            int symbol =
                length > 0 ? Alphabets.REPEAT : run < 11 ? Alphabets.FEW_ZEROS : Alphabets.MANY_ZEROS;
            boolean single = run < 3 || length > 0 && (at == 0 || lengths[at - 1] != length);
            runs[runCount++] = single ? length : symbol | run - Alphabets.shortestRun(symbol) << 5;
            runUses[single ? length : symbol]++;
            at += single ? 1 : run;
        }
    }

    void writeHeader(BlockWriter out) {
        out.bits(literals.length - Alphabets.FIRST_LENGTH, 5);
        out.bits(distances.length - 1, 5);
        out.bits(listedRunLengths - 4, 4);
        for (int i = 0; i < listedRunLengths; i++) {
            out.bits(runLengths[Alphabets.LENGTH_ORDER.charAt(i)], 3);
        }
        int[] codes = Alphabets.codes(runLengths);
        for (int i = 0; i < runCount; i++) {
            int symbol = runs[i] & 31;
            out.bits(codes[symbol], runLengths[symbol]);
            out.bits(runs[i] >> 5, symbol < Alphabets.REPEAT ? 0 : Alphabets.runBits(symbol));
        }
    }
}
