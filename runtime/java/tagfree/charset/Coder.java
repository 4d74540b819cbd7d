package tagfree.charset;

import java.nio.Buffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CoderResult;

/**
 * What encoders and decoders share: they convert between arrays, and leave two cursors where they stopped.
 */
public abstract class Coder {
    /** A step used all the input but for an unfinished sequence. */
    static final int DRAINED = 0;

    /** A step ran out of room. */
    static final int FULL = -1;

    /** Any other result is the length of some bad input, with this flag if it is well formed. */
    static final int UNMAPPABLE = 0x100;

    /** The next index of the source and of the target. */
    public int in, out;

    Coder() {}

    /** Forgets what the start of the text has settled, which is the byte order. */
    void reset() {}

    /** Takes over the outcome of a coder that works on buffers. */
    final void finish(Buffer source, Buffer target, CoderResult result) throws CharacterCodingException {
        in = source.position();
        out = target.position();
        if (result.isError()) {
            result.throwException();
        }
    }
}
