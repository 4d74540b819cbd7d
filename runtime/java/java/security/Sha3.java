package java.security;

import java.util.Arrays;

/** The SHA-3 digests of FIPS 202. The state is five rows of five lanes, and bytes fill a lane from below. */
final class Sha3 extends MessageDigest implements Cloneable {
    private static final int ROUNDS = 24;

    private final int digestBytes;
    private final int rate;
    private long[] lanes = new long[25];
    private int filled;

    Sha3(String name, int digestBytes) {
        super(name);
        this.digestBytes = digestBytes;
        rate = lanes.length * Long.BYTES - 2 * digestBytes;
    }

    private void absorb(int index, int value) {
        lanes[index / Long.BYTES] ^= (value & 0xffL) << 8 * (index % Long.BYTES);
    }

    private void permute() {
        // The round constants are the output of this shift register, seven bits a round.
        int register = 1;
        long[] row = new long[5];
        for (int round = 0; round < ROUNDS; round++) {
            mixColumns(row);
            moveLanes();
            mixRows(row);
            for (int bit = 0; bit < 7; bit++) {
                lanes[0] ^= (register & 1L) << (1 << bit) - 1;
                register = register << 1 ^ (register >> 7) * 0x171;
            }
        }
    }

    /** The step theta. */
    private void mixColumns(long[] parity) {
        for (int x = 0; x < 5; x++) {
            parity[x] = lanes[x] ^ lanes[x + 5] ^ lanes[x + 10] ^ lanes[x + 15] ^ lanes[x + 20];
        }
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] ^= parity[(i + 4) % 5] ^ Long.rotateLeft(parity[(i + 1) % 5], 1);
        }
    }

    /** The steps rho and pi, along the one cycle that all lanes but the first form. */
    private void moveLanes() {
        int at = 1;
        long carried = lanes[at];
        for (int step = 1; step < lanes.length; step++) {
            at = at / 5 + (2 * (at % 5) + 3 * (at / 5)) % 5 * 5;
            long displaced = lanes[at];
            lanes[at] = Long.rotateLeft(carried, step * (step + 1) / 2);
            carried = displaced;
        }
    }

    /** The step chi. */
    private void mixRows(long[] row) {
        for (int start = 0; start < lanes.length; start += 5) {
            System.arraycopy(lanes, start, row, 0, 5);
            for (int x = 0; x < 5; x++) {
                lanes[start + x] ^= ~row[(x + 1) % 5] & row[(x + 2) % 5];
            }
        }
    }

    @Override
    protected void engineUpdate(byte value) {
        absorb(filled++, value);
        if (filled == rate) {
            permute();
            filled = 0;
        }
    }

    @Override
    protected void engineUpdate(byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
            engineUpdate(bytes[offset + i]);
        }
    }

    @Override
    protected byte[] engineDigest() {
        absorb(filled, 0x06);
        absorb(rate - 1, 0x80);
        permute();
        byte[] digest = new byte[digestBytes];
        for (int i = 0; i < digest.length; i++) {
            digest[i] = (byte) (lanes[i / Long.BYTES] >> 8 * (i % Long.BYTES));
        }
        engineReset();
        return digest;
    }

    @Override
    protected void engineReset() {
        Arrays.fill(lanes, 0);
        filled = 0;
    }

    @Override
    protected int engineGetDigestLength() {
        return digestBytes;
    }

    @Override
    public Object clone() throws CloneNotSupportedException {
        Sha3 copy = (Sha3) super.clone();
        copy.lanes = lanes.clone();
        return copy;
    }
}
