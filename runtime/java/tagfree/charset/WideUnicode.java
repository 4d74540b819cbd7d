package tagfree.charset;

/** UTF-16 and UTF-32, in either byte order or in the one that a mark at the start announces. */
public final class WideUnicode extends BuiltinCharset {
    /** Byte orders. {@link #MARKED} is big-endian until a mark says otherwise. */
    public static final int BIG = 0, LITTLE = 1, MARKED = 2;

    private static final int MARK = 0xfeff;

    private final int width;
    private final int order;

    /** The width of a unit is 2 or 4 bytes. */
    public WideUnicode(String name, int width, int order, String... aliases) {
        super(name, 1f / width, width, order == MARKED ? 4 : width, aliases);
        this.width = width;
        this.order = order;
    }

    private int store(int unit, byte[] target, int at) {
        for (int i = 0; i < width; i++) {
            target[at + (order == LITTLE ? i : width - 1 - i)] = (byte) (unit >> 8 * i);
        }
        return at + width;
    }

    @Override
    byte[] replacement() {
        byte[] bytes = new byte[width];
        store(BuiltinDecoder.REPLACEMENT, bytes, 0);
        return bytes;
    }

    @Override
    BuiltinDecoder decoder() {
        return new UnitDecoder();
    }

    @Override
    BuiltinEncoder encoder() {
        return new UnitEncoder();
    }

    private final class UnitDecoder extends BuiltinDecoder {
        private boolean begun;
        private boolean little = order == LITTLE;

        private int load(byte[] source, int at) {
            int unit = 0;
            for (int i = 0; i < width; i++) {
                unit = unit << 8 | source[at + (little ? width - 1 - i : i)] & 0xff;
            }
            return unit;
        }

        @Override
        int step(byte[] source, int end, char[] target, int limit) {
            if (!begun && end - in >= width) {
                begun = true;
                little |= order == MARKED && load(source, in) == 0xfffe << 8 * (width - 2);
                in += (order == MARKED || width == 4) && load(source, in) == MARK ? width : 0;
            }
            while (end - in >= width) {
                int codePoint = load(source, in);
                int length = width;
                if (width == 2 && Character.isHighSurrogate((char) codePoint)) {
                    if (end - in < 4) {
                        return DRAINED;
                    }
                    char low = (char) load(source, in + 2);
                    if (!Character.isLowSurrogate(low)) {
                        return 4;
                    }
                    codePoint = Character.toCodePoint((char) codePoint, low);
                    length = 4;
                } else if (width == 2 ? Character.isLowSurrogate((char) codePoint) : codePoint >>> 16 > 16) {
                    return width;
                }
                if (!emit(codePoint, length, target, limit)) {
                    return FULL;
                }
            }
            return DRAINED;
        }

        @Override
        void reset() {
            begun = false;
            little = order == LITTLE;
        }
    }

    private final class UnitEncoder extends BuiltinEncoder {
        private boolean markDue;

        UnitEncoder() {
            super(0, BuiltinDecoder.REPLACEMENT);
            reset();
        }

        @Override
        int size(int codePoint) {
            return (markDue ? width : 0) + (Character.isBmpCodePoint(codePoint) ? width : 4);
        }

        @Override
        void put(int codePoint, byte[] target) {
            int at = markDue ? store(MARK, target, out) : out;
            markDue = false;
            if (width == 2 && !Character.isBmpCodePoint(codePoint)) {
                at = store(Character.highSurrogate(codePoint), target, at);
                codePoint = Character.lowSurrogate(codePoint);
            }
            store(codePoint, target, at);
        }

        @Override
        void reset() {
            markDue = order == MARKED && width == 2;
        }
    }
}
