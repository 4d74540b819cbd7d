package java.security;

/** SHA-1, from FIPS 180-4. */
final class Sha1 extends BlockDigest {
    Sha1(String name) {
        super(name, 4, 20, true, new long[] {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0});
    }

    @Override
    void compress(long[] state, long[] block) {
        int a = (int) state[0];
        int b = (int) state[1];
        int c = (int) state[2];
        int d = (int) state[3];
        int e = (int) state[4];
        for (int i = 0; i < 80; i++) {
            if (i >= 16) {
                long mixed = block[i - 3 & 15] ^ block[i - 8 & 15] ^ block[i - 14 & 15] ^ block[i & 15];
                block[i & 15] = Integer.rotateLeft((int) mixed, 1);
            }
            int function = switch (i / 20) {
                case 0 -> (b & c | ~b & d) + 0x5a827999;
                case 1 -> (b ^ c ^ d) + 0x6ed9eba1;
                case 2 -> (b & c | b & d | c & d) + 0x8f1bbcdc;
                default -> (b ^ c ^ d) + 0xca62c1d6;
            };
            int next = Integer.rotateLeft(a, 5) + function + e + (int) block[i & 15];
            e = d;
            d = c;
            c = Integer.rotateLeft(b, 30);
            b = a;
            a = next;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
        state[4] += e;
    }
}
