package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns characters into bytes, buffer by buffer. {@link Coding} holds the state. */
public abstract class CharsetEncoder {
    private final Charset charset;
    private final float average;
    private final float max;
    private byte[] replacement;

    private final Coding<CharBuffer, ByteBuffer> coding = new Coding<>() {
        @Override
        CoderResult loop(CharBuffer source, ByteBuffer target) {
            return encodeLoop(source, target);
        }

        @Override
        boolean replace(ByteBuffer target) {
            if (target.remaining() < replacement.length) {
                return false;
            }
            target.put(replacement);
            return true;
        }

    };

    protected CharsetEncoder(Charset charset, float average, float max, byte[] replacement) {
        Coding.checkRatios(average, max, "BytesPerChar");
        this.charset = charset;
        this.average = average;
        this.max = max;
        this.replacement = replacement.clone();
    }

    protected abstract CoderResult encodeLoop(CharBuffer source, ByteBuffer target);

    public final Charset charset() {
        return charset;
    }

    public final float averageBytesPerChar() {
        return average;
    }

    public final float maxBytesPerChar() {
        return max;
    }

    public final byte[] replacement() {
        return replacement.clone();
    }

    public final CharsetEncoder replaceWith(byte[] fresh) {
        Coding.checkReplacement(fresh == null ? -1 : fresh.length, max);
        if (!isLegalReplacement(fresh)) {
            throw new IllegalArgumentException("Illegal replacement");
        }
        replacement = fresh.clone();
        implReplaceWith(replacement);
        return this;
    }

    public CodingErrorAction malformedInputAction() {
        return coding.onMalformed;
    }

    public CodingErrorAction unmappableCharacterAction() {
        return coding.onUnmappable;
    }

    public final CharsetEncoder onMalformedInput(CodingErrorAction action) {
        coding.onMalformed = Coding.checkAction(action);
        implOnMalformedInput(action);
        return this;
    }

    public final CharsetEncoder onUnmappableCharacter(CodingErrorAction action) {
        coding.onUnmappable = Coding.checkAction(action);
        implOnUnmappableCharacter(action);
        return this;
    }

    public final CoderResult encode(CharBuffer source, ByteBuffer target, boolean last) {
        return coding.convert(source, target, last);
    }

    public final CoderResult flush(ByteBuffer target) {
        return coding.needsFlush() ? coding.flushed(implFlush(target)) : CoderResult.UNDERFLOW;
    }

    public final CharsetEncoder reset() {
        implReset();
        coding.reset();
        return this;
    }

    public final ByteBuffer encode(CharBuffer source) throws CharacterCodingException {
        ByteBuffer target = ByteBuffer.allocate((int) (source.remaining() * average));
        reset();
        while (Coding.overflows(encode(source, target, true)) || Coding.overflows(flush(target))) {
            target = ByteBuffer.allocate(2 * target.capacity() + 1).put(target.flip());
        }
        return target.flip();
    }

    protected void implReplaceWith(byte[] fresh) {}

    protected void implOnMalformedInput(CodingErrorAction action) {}

    protected void implOnUnmappableCharacter(CodingErrorAction action) {}

    protected void implReset() {}

    protected CoderResult implFlush(ByteBuffer target) {
        return CoderResult.UNDERFLOW;
    }

    protected CharsetEncoder(Charset charset, float average, float max) {
        this(charset, average, max, new byte[] {'?'});
    }

    public boolean isLegalReplacement(byte[] bytes) {
        CharBuffer room = CharBuffer.allocate(2 * bytes.length);
        return !charset.newDecoder().decode(ByteBuffer.wrap(bytes), room, true).isError();
    }

    public boolean canEncode(char c) {
        return canEncode(String.valueOf(c));
    }

    public boolean canEncode(CharSequence text) {
        ByteBuffer room = ByteBuffer.allocate((int) Math.ceil(max) * (text.length() + 1));
        return !charset.newEncoder().encode(CharBuffer.wrap(text), room, true).isError();
    }
}
