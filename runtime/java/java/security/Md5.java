package java.security;

/** MD5, from RFC 1321. */
final class Md5 extends BlockDigest {
    /** Four for each round. */
    private static final String ROTATIONS = "\7\14\21\26" + "\5\11\16\24" + "\4\13\20\27" + "\6\12\17\25";
    private static final int[] SINES = new int[64];

    static {
        for (int i = 0; i < SINES.length; i++) {
            SINES[i] = (int) (long) (Math.abs(Math.sin(i + 1)) * 0x1p32);
        }
    }

    Md5(String name) {
        super(name, 4, 16, false, new long[] {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476});
    }

    @Override
    void compress(long[] state, long[] block) {
        int a = (int) state[0];
        int b = (int) state[1];
        int c = (int) state[2];
        int d = (int) state[3];
        for (int i = 0; i < SINES.length; i++) {
            long mixed = switch (i >> 4) {
                case 0 -> (b & c | ~b & d) + block[i];
                case 1 -> (b & d | c & ~d) + block[5 * i + 1 & 15];
                case 2 -> (b ^ c ^ d) + block[3 * i + 5 & 15];
                default -> (c ^ (b | ~d)) + block[7 * i & 15];
            };
            int rotation = ROTATIONS.charAt(i >> 4 << 2 | i & 3);
            int next = b + Integer.rotateLeft(a + (int) mixed + SINES[i], rotation);
            a = d;
            d = c;
            c = b;
            b = next;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
    }
}
