package tagfree.charset;

/** A charset of one byte a character. */
public final class SingleByte extends BuiltinCharset {
    private final int plain;
    private final String table;

    /** The bytes from {@code plain} on stand for the characters of {@code table}; the rest for themselves. */
    public SingleByte(String name, int plain, String table, String... aliases) {
        super(name, 1, 1, 1, aliases);
        this.plain = plain;
        this.table = table;
    }

    private boolean isAscii() {
        return plain == 0x80 && table.isEmpty();
    }

    private char decode(int code) {
        if (code < plain) {
            return (char) code;
        }
        return code - plain < table.length() ? table.charAt(code - plain) : isAscii()
            ? BuiltinDecoder.REPLACEMENT : (char) code;
    }

    /** Gives -1 for a character that the charset lacks. */
    private int encode(int codePoint) {
        if (codePoint < 0x100 && decode(codePoint) == codePoint) {
            return codePoint;
        }
        int index = codePoint == BuiltinDecoder.REPLACEMENT ? -1 : table.indexOf(codePoint);
        return index < 0 ? -1 : plain + index;
    }

    @Override
    BuiltinDecoder decoder() {
        return new BuiltinDecoder() {
            @Override
            int step(byte[] source, int end, char[] target, int limit) {
                for (; in < end; in++) {
                    char c = decode(source[in] & 0xff);
                    if (c == REPLACEMENT) {
                        return isAscii() ? 1 : UNMAPPABLE | 1;
                    }
                    if (out == limit) {
                        return FULL;
                    }
                    target[out++] = c;
                }
                return DRAINED;
            }
        };
    }

    @Override
    BuiltinEncoder encoder() {
        return new BuiltinEncoder(plain, '?') {
            @Override
            int size(int codePoint) {
                return encode(codePoint) < 0 ? 0 : 1;
            }

            @Override
            void put(int codePoint, byte[] target) {
                target[out] = (byte) encode(codePoint);
            }

        };
    }
}
