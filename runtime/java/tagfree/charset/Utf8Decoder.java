package tagfree.charset;

/** Reads UTF-8. A bad sequence is as long as the part of it that could still have begun a good one. */
public final class Utf8Decoder extends BuiltinDecoder {
    public Utf8Decoder() {}

    @Override
    int step(byte[] source, int end, char[] target, int limit) {
        while (true) {
            copyAscii(source, Math.min(end, in + limit - out), target);
            if (in == end) {
                return DRAINED;
            }
            int lead = source[in] & 0xff;
            if (lead < 0x80) {
                return FULL;
            }
            if (lead < 0xc2 || lead > 0xf4) {
                return 1;
            }
            int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
            int codePoint = lead & 0x7f >> length;
            for (int i = 1; i < length; i++) {
                if (in + i == end) {
                    return DRAINED;
                }
                int next = source[in + i] & 0xff;
                if (next >> 6 != 2 || i == 1 && isOutOfRange(lead, next)) {
                    return i;
                }
                codePoint = codePoint << 6 | next & 0x3f;
            }
            if (length == 3 && Character.isSurrogate((char) codePoint)) {
                return length;
            }
            if (!emit(codePoint, length, target, limit)) {
                return FULL;
            }
        }
    }

    /** Whether two bytes begin an overlong form, or one beyond the last code point. */
    private static boolean isOutOfRange(int lead, int next) {
        return lead == 0xe0 && next < 0xa0 || lead == 0xf0 && next < 0x90 || lead == 0xf4 && next >= 0x90;
    }

    private void copyAscii(byte[] source, int stop, char[] target) {
        int from = in;
        int to = out;
        for (; from < stop && source[from] >= 0; from++) {
            target[to++] = (char) source[from];
        }
        in = from;
        out = to;
    }
}
