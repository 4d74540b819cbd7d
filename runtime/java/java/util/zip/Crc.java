package java.util.zip;

/** A reflected cyclic redundancy check of 32 bits, a byte at a time. */
abstract class Crc implements Checksum {
    private final int[] table;
    private int register = -1;

    Crc(int[] table) {
        this.table = table;
    }

    static int[] table(int polynomial) {
        int[] table = new int[256];
        for (int i = 0; i < table.length; i++) {
            int value = i;
            for (int bit = 0; bit < 8; bit++) {
                value = value >>> 1 ^ polynomial & -(value & 1);
            }
            table[i] = value;
        }
        return table;
    }

    static void checkRange(byte[] bytes, int offset, int length) {
        if ((offset | length) < 0 || offset > bytes.length - length) {
            throw new ArrayIndexOutOfBoundsException();
        }
    }

    @Override
    public void update(int b) {
        register = table[(register ^ b) & 0xff] ^ register >>> 8;
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        checkRange(bytes, offset, length);
        int value = register;
        for (int end = offset + length; offset < end; offset++) {
            value = table[(value ^ bytes[offset]) & 0xff] ^ value >>> 8;
        }
        register = value;
    }

    @Override
    public long getValue() {
        return Integer.toUnsignedLong(~register);
    }

    @Override
    public void reset() {
        register = -1;
    }
}
