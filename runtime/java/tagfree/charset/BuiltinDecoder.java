package tagfree.charset;

/** A decoder of one of the library's charsets. Bad input becomes the replacement character. */
abstract class BuiltinDecoder extends Decoder {
    static final char REPLACEMENT = 0xfffd;

    /** Converts up to the first bad input, and says why it stopped. */
    abstract int step(byte[] source, int end, char[] target, int limit);

    @Override
    public final void convert(byte[] source, int end, char[] target, boolean last) {
        while (true) {
            int result = step(source, end, target, target.length);
            if (result == FULL || out == target.length || result == DRAINED && (!last || in == end)) {
                return;
            }
            in = result == DRAINED ? end : in + (result & ~UNMAPPABLE);
            target[out++] = REPLACEMENT;
        }
    }

    /** Stores a code point and moves past its bytes, if there is room. */
    final boolean emit(int codePoint, int length, char[] target, int limit) {
        if (limit - out < Character.charCount(codePoint)) {
            return false;
        }
        if (Character.isBmpCodePoint(codePoint)) {
            target[out++] = (char) codePoint;
        } else {
            target[out++] = Character.highSurrogate(codePoint);
            target[out++] = Character.lowSurrogate(codePoint);
        }
        in += length;
        return true;
    }
}
