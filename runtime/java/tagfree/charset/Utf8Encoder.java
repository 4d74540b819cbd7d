package tagfree.charset;

/** Writes UTF-8. */
public final class Utf8Encoder extends BuiltinEncoder {
    public Utf8Encoder() {
        super(0x80, '?');
    }

    @Override
    int size(int codePoint) {
        return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    @Override
    void put(int codePoint, byte[] target) {
        int size = size(codePoint);
        for (int i = size - 1; i > 0; i--) {
            target[out + i] = (byte) (0x80 | codePoint & 0x3f);
            codePoint >>= 6;
        }
        target[out] = (byte) (size == 1 ? codePoint : 0xff00 >> size | codePoint);
    }
}
