package java.util.zip;

/** The checksum of zlib, from RFC 1950. */
public class Adler32 implements Checksum {
    private static final int MODULUS = 65521;

    private int sum = 1;
    private int sumOfSums;

    public Adler32() {}

    private static int reduced(int value) {
        return value >= MODULUS ? value - MODULUS : value;
    }

    private void add(int b) {
        sum = reduced(sum + (b & 0xff));
        sumOfSums = reduced(sumOfSums + sum);
    }

    @Override
    public void update(int b) {
        add(b);
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        Crc.checkRange(bytes, offset, length);
        for (int i = 0; i < length; i++) {
            add(bytes[offset + i]);
        }
    }

    @Override
    public long getValue() {
        return (long) sumOfSums << 16 | sum;
    }

    @Override
    public void reset() {
        sum = 1;
        sumOfSums = 0;
    }
}
