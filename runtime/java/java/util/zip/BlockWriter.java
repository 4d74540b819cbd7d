package java.util.zip;

import java.util.Arrays;

/** Collects the literals and matches of a block, and writes it in the smallest of deflate's three forms. */
final class BlockWriter {
    /** Whole bytes of output; those before {@link #taken} have been handed out. */
    private byte[] output = new byte[256];
    private int size;
    private int taken;
    private int pendingBits;
    private int pendingCount;

    /** A literal, or a distance times 512 plus a length. */
    private int[] tokens = new int[256];
    private int tokenCount;

    boolean isDrained() {
        return taken == size;
    }

    int drain(byte[] target, int offset, int length) {
        int count = Math.min(length, size - taken);
        System.arraycopy(output, taken, target, offset, count);
        taken += count;
        if (taken == size) {
            taken = 0;
            size = 0;
        }
        return count;
    }

    /** At most sixteen bits. */
    void bits(int value, int count) {
        pendingBits |= (value & (1 << count) - 1) << pendingCount;
        for (pendingCount += count; pendingCount >= 8; pendingCount -= 8) {
            output = size < output.length ? output : Arrays.copyOf(output, 2 * size);
            output[size++] = (byte) pendingBits;
            pendingBits >>= 8;
        }
    }

    void alignToByte() {
        bits(0, -pendingCount & 7);
    }

    /** A distance of zero makes the value a literal; otherwise it is a length. */
    void add(int value, int distance) {
        tokens = tokenCount < tokens.length ? tokens : Arrays.copyOf(tokens, 2 * tokenCount);
        tokens[tokenCount++] = distance << 9 | value;
    }

    void writeStored(byte[] data, int start, int end, boolean last) {
        bits(last ? 1 : 0, 3);
        alignToByte();
        bits(end - start, 16);
        bits(~(end - start), 16);
        for (int i = start; i < end; i++) {
            bits(data[i], 8);
        }
    }

    /** Writes the tokens, which stand for the given bytes. */
    void writeBlock(byte[] data, int start, int end, boolean last) {
        add(Alphabets.END_OF_BLOCK, 0);
        int[] literalUses = new int[Alphabets.LITERALS];
        int[] distanceUses = new int[Alphabets.DISTANCES];
        int extraBits = 0;
        for (int i = 0; i < tokenCount; i++) {
            literalUses[literalSymbol(tokens[i])]++;
            if (tokens[i] >> 9 > 0) {
                distanceUses[distanceSymbol(tokens[i])]++;
                extraBits += lengthBits(tokens[i]) + Alphabets.extraBits(distanceSymbol(tokens[i]), 1);
            }
        }
        int[] fixedLiterals = Alphabets.fixedLiteralLengths();
        int[] fixedDistances = Alphabets.fixedDistanceLengths();
        DynamicCodes own = new DynamicCodes(literalUses, distanceUses);
        int fixedCost =
            DynamicCodes.cost(literalUses, fixedLiterals) + DynamicCodes.cost(distanceUses, fixedDistances);
        if (8 * (end - start + 4) <= extraBits + Math.min(fixedCost, own.cost)) {
            writeStored(data, start, end, last);
        } else if (fixedCost <= own.cost) {
            bits(Alphabets.FIXED << 1 | (last ? 1 : 0), 3);
            writeTokens(fixedLiterals, fixedDistances);
        } else {
            bits(Alphabets.DYNAMIC << 1 | (last ? 1 : 0), 3);
            own.writeHeader(this);
            writeTokens(own.literals, own.distances);
        }
        tokenCount = 0;
    }

    private static int literalSymbol(int token) {
        int value = token & 511;
        if (token == value) {
            return value;
        }
        return value == Alphabets.MAX_MATCH ? Alphabets.LITERALS - 1
            : Alphabets.FIRST_LENGTH + Alphabets.symbol(value - Alphabets.MIN_MATCH, 2);
    }

    private static int lengthBits(int token) {
        boolean longest = (token & 511) == Alphabets.MAX_MATCH;
        return longest ? 0 : Alphabets.extraBits(literalSymbol(token) - Alphabets.FIRST_LENGTH, 2);
    }

    private static int distanceSymbol(int token) {
        return Alphabets.symbol((token >> 9) - 1, 1);
    }

    private void writeTokens(int[] literalLengths, int[] distanceLengths) {
        int[] literalCodes = Alphabets.codes(literalLengths);
        int[] distanceCodes = Alphabets.codes(distanceLengths);
        for (int i = 0; i < tokenCount; i++) {
            int token = tokens[i];
            int symbol = literalSymbol(token);
            bits(literalCodes[symbol], literalLengths[symbol]);
            if (token >> 9 > 0) {
                bits((token & 511) - Alphabets.MIN_MATCH, lengthBits(token));
                symbol = distanceSymbol(token);
                bits(distanceCodes[symbol], distanceLengths[symbol]);
                bits((token >> 9) - 1, Alphabets.extraBits(symbol, 1));
            }
        }
    }
}
