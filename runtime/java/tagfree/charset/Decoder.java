package tagfree.charset;

import java.io.IOException;
import java.util.Arrays;

/** Turns bytes into characters. It needs no {@link Charset}, which keeps programs that use UTF-8 small. */
public abstract class Decoder extends Coder {
    Decoder() {}

    /** Converts what fits. An unfinished sequence stays in the source, unless that is the {@code last}. */
    public abstract void convert(byte[] source, int end, char[] target, boolean last) throws IOException;

    /** The most characters that one byte can give. */
    int expansion() {
        return 1;
    }

    public final char[] decodeAll(byte[] bytes, int offset, int length) {
        char[] chars = new char[length * expansion()];
        in = offset;
        out = 0;
        try {
            convert(bytes, offset + length, chars, true);
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
        return out == chars.length ? chars : Arrays.copyOf(chars, out);
    }
}
