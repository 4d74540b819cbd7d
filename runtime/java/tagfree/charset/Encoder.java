package tagfree.charset;

import java.io.IOException;
import java.util.Arrays;

/** Turns characters into bytes. It needs no {@link Charset}, which keeps programs that use UTF-8 small. */
public abstract class Encoder extends Coder {
    Encoder() {}

    /** Converts what fits. A final high surrogate stays in the source, unless that is the {@code last}. */
    public abstract void convert(char[] source, int end, byte[] target, boolean last) throws IOException;

    public final byte[] encodeAll(char[] chars) {
        byte[] bytes = new byte[chars.length];
        in = 0;
        out = 0;
        try {
            convert(chars, chars.length, bytes, true);
            while (in < chars.length) {
                bytes = Arrays.copyOf(bytes, bytes.length + 3 * (chars.length - in) + 4);
                convert(chars, chars.length, bytes, true);
            }
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
        return out == bytes.length ? bytes : Arrays.copyOf(bytes, out);
    }
}
