package tagfree.charset;

/** An encoder of one of the library's charsets. Bad input becomes the charset's replacement. */
abstract class BuiltinEncoder extends Encoder {
    /** Characters below this are one byte of the same value. */
    private final int plain;
    private final char replacement;

    BuiltinEncoder(int plain, char replacement) {
        this.plain = plain;
        this.replacement = replacement;
    }

    /** The count of bytes for a code point, which is zero if the charset lacks it. */
    abstract int size(int codePoint);

    /** Writes at {@link #out}, which the caller moves. */
    abstract void put(int codePoint, byte[] target);

    /** Converts up to the first bad input, and says why it stopped. */
    final int step(char[] source, int end, byte[] target, int limit) {
        while (true) {
            copyPlain(source, Math.min(end, in + limit - out), target);
            if (in == end) {
                return DRAINED;
            }
            char c = source[in];
            int codePoint = c;
            if (Character.isHighSurrogate(c) && in + 1 == end) {
                return DRAINED;
            }
            if (Character.isSurrogate(c)) {
                if (!Character.isHighSurrogate(c) || !Character.isLowSurrogate(source[in + 1])) {
                    return 1;
                }
                codePoint = Character.toCodePoint(c, source[in + 1]);
            }
            if (size(codePoint) == 0) {
                return UNMAPPABLE | Character.charCount(codePoint);
            }
            if (!emit(codePoint, target, limit)) {
                return FULL;
            }
            in += Character.charCount(codePoint);
        }
    }

    private void copyPlain(char[] source, int stop, byte[] target) {
        int from = in;
        int to = out;
        for (int bound = plain; from < stop && source[from] < bound; from++) {
            target[to++] = (byte) source[from];
        }
        in = from;
        out = to;
    }

    private boolean emit(int codePoint, byte[] target, int limit) {
        int size = size(codePoint);
        if (size > limit - out) {
            return false;
        }
        put(codePoint, target);
        out += size;
        return true;
    }

    @Override
    public final void convert(char[] source, int end, byte[] target, boolean last) {
        while (true) {
            int result = step(source, end, target, target.length);
            boolean stopped = result == FULL || result == DRAINED && (!last || in == end);
            if (stopped || !emit(replacement, target, target.length)) {
                return;
            }
            in += Math.max(1, result & ~UNMAPPABLE);
        }
    }
}
