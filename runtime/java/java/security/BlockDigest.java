package java.security;

import java.util.Arrays;

/** The frame of MD5 and the SHAs: blocks of sixteen words, padded with a one bit, zeros and the length. */
abstract class BlockDigest extends MessageDigest implements Cloneable {
    private final int wordBytes;
    private final int digestBytes;
    private final boolean bigEndian;
    private final long[] initial;

    private long[] state;
    private long[] block = new long[16];
    private long total;

    BlockDigest(String name, int wordBytes, int digestBytes, boolean bigEndian, long[] initial) {
        super(name);
        this.wordBytes = wordBytes;
        this.digestBytes = digestBytes;
        this.bigEndian = bigEndian;
        this.initial = initial;
        state = initial.clone();
    }

    /** Only the low {@code wordBytes} of each word count, in the state and in the block. */
    abstract void compress(long[] state, long[] block);

    /** Where the byte of this index goes within its word. */
    private int shift(int index) {
        return 8 * ((bigEndian ? ~index : index) & wordBytes - 1);
    }

    private int filled() {
        return (int) total & 16 * wordBytes - 1;
    }

    @Override
    protected final void engineUpdate(byte b) {
        block[filled() / wordBytes] |= (b & 0xffL) << shift(filled());
        total++;
        if (filled() == 0) {
            compress(state, block);
            Arrays.fill(block, 0);
        }
    }

    @Override
    protected final void engineUpdate(byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
            engineUpdate(bytes[offset + i]);
        }
    }

    @Override
    protected final byte[] engineDigest() {
        long bits = total * 8;
        engineUpdate((byte) 0x80);
        while (filled() != 14 * wordBytes) {
            engineUpdate((byte) 0);
        }
        for (int i = 0, count = 2 * wordBytes; i < count; i++) {
            int place = bigEndian ? count - 1 - i : i;
            engineUpdate((byte) (place < Long.BYTES ? bits >> 8 * place : 0));
        }
        byte[] digest = new byte[digestBytes];
        for (int i = 0; i < digest.length; i++) {
            digest[i] = (byte) (state[i / wordBytes] >> shift(i));
        }
        engineReset();
        return digest;
    }

    @Override
    protected final void engineReset() {
        state = initial.clone();
        Arrays.fill(block, 0);
        total = 0;
    }

    @Override
    protected final int engineGetDigestLength() {
        return digestBytes;
    }

    @Override
    public final Object clone() throws CloneNotSupportedException {
        BlockDigest copy = (BlockDigest) super.clone();
        copy.state = state.clone();
        copy.block = block.clone();
        return copy;
    }
}
