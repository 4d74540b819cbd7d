package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns bytes into characters, buffer by buffer. {@link Coding} holds the state. */
public abstract class CharsetDecoder {
    private final Charset charset;
    private final float average;
    private final float max;
    private String replacement;

    private final Coding<ByteBuffer, CharBuffer> coding = new Coding<>() {
        @Override
        CoderResult loop(ByteBuffer source, CharBuffer target) {
            return decodeLoop(source, target);
        }

        @Override
        boolean replace(CharBuffer target) {
            if (target.remaining() < replacement.length()) {
                return false;
            }
            target.put(replacement);
            return true;
        }

    };

    protected CharsetDecoder(Charset charset, float average, float max) {
        Coding.checkRatios(average, max, "CharsPerByte");
        this.charset = charset;
        this.average = average;
        this.max = max;
        replacement = "\ufffd";
    }

    protected abstract CoderResult decodeLoop(ByteBuffer source, CharBuffer target);

    public final Charset charset() {
        return charset;
    }

    public final float averageCharsPerByte() {
        return average;
    }

    public final float maxCharsPerByte() {
        return max;
    }

    public final String replacement() {
        return replacement;
    }

    public final CharsetDecoder replaceWith(String fresh) {
        Coding.checkReplacement(fresh == null ? -1 : fresh.length(), max);
        replacement = fresh;
        implReplaceWith(replacement);
        return this;
    }

    public CodingErrorAction malformedInputAction() {
        return coding.onMalformed;
    }

    public CodingErrorAction unmappableCharacterAction() {
        return coding.onUnmappable;
    }

    public final CharsetDecoder onMalformedInput(CodingErrorAction action) {
        coding.onMalformed = Coding.checkAction(action);
        implOnMalformedInput(action);
        return this;
    }

    public final CharsetDecoder onUnmappableCharacter(CodingErrorAction action) {
        coding.onUnmappable = Coding.checkAction(action);
        implOnUnmappableCharacter(action);
        return this;
    }

    public final CoderResult decode(ByteBuffer source, CharBuffer target, boolean last) {
        return coding.convert(source, target, last);
    }

    public final CoderResult flush(CharBuffer target) {
        return coding.needsFlush() ? coding.flushed(implFlush(target)) : CoderResult.UNDERFLOW;
    }

    public final CharsetDecoder reset() {
        implReset();
        coding.reset();
        return this;
    }

    public final CharBuffer decode(ByteBuffer source) throws CharacterCodingException {
        CharBuffer target = CharBuffer.allocate((int) (source.remaining() * average));
        reset();
        while (Coding.overflows(decode(source, target, true)) || Coding.overflows(flush(target))) {
            target = CharBuffer.allocate(2 * target.capacity() + 1).put(target.flip());
        }
        return target.flip();
    }

    protected void implReplaceWith(String fresh) {}

    protected void implOnMalformedInput(CodingErrorAction action) {}

    protected void implOnUnmappableCharacter(CodingErrorAction action) {}

    protected void implReset() {}

    protected CoderResult implFlush(CharBuffer target) {
        return CoderResult.UNDERFLOW;
    }

    public boolean isAutoDetecting() {
        return false;
    }

    public boolean isCharsetDetected() {
        throw new UnsupportedOperationException();
    }

    public Charset detectedCharset() {
        throw new UnsupportedOperationException();
    }
}
