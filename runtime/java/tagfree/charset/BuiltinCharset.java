package tagfree.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** A charset of the library's own, which offers its array coders through the public interface as well. */
public abstract class BuiltinCharset extends Charset {
    private final String[] aliases;
    private final float averageChars;
    private final float averageBytes;
    private final float maxBytes;

    /** The first of the aliases is the name that {@code java.io} reports. */
    BuiltinCharset(String name, float averageChars, float averageBytes, float maxBytes, String[] aliases) {
        super(name, aliases);
        this.aliases = aliases;
        this.averageChars = averageChars;
        this.averageBytes = averageBytes;
        this.maxBytes = maxBytes;
    }

    abstract BuiltinDecoder decoder();

    abstract BuiltinEncoder encoder();

    byte[] replacement() {
        return new byte[] {'?'};
    }

    String historicalName() {
        return aliases[0];
    }

    boolean isCalled(String name) {
        for (String alias : aliases) {
            if (alias.equalsIgnoreCase(name)) {
                return true;
            }
        }
        return name().equalsIgnoreCase(name);
    }

    @Override
    public boolean contains(Charset other) {
        return other instanceof BuiltinCharset
            && (maxBytes > 1 || other == this || other == StandardCharsets.US_ASCII);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new BufferDecoder();
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new BufferEncoder();
    }

    private static CoderResult result(int step) {
        if (step == Coder.DRAINED || step == Coder.FULL) {
            return step == Coder.FULL ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
        }
        int length = step & ~Coder.UNMAPPABLE;
        return length == step
            ? CoderResult.malformedForLength(length) : CoderResult.unmappableForLength(length);
    }

    /** A buffer need not have an array, so text passes through a pair of small ones. */
    private static final int CHUNK = 256;

    private final class BufferDecoder extends CharsetDecoder {
        private final BuiltinDecoder decoder = decoder();
        private final byte[] bytes = new byte[CHUNK];
        private final char[] chars = new char[CHUNK];

        BufferDecoder() {
            super(BuiltinCharset.this, averageChars, 1);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer source, CharBuffer target) {
            while (true) {
                int count = Math.min(CHUNK, source.remaining());
                boolean all = count == source.remaining();
                source.get(source.position(), bytes, 0, count);
                decoder.in = 0;
                decoder.out = 0;
                int step = decoder.step(bytes, count, chars, Math.min(CHUNK, target.remaining()));
                source.position(source.position() + decoder.in);
                target.put(chars, 0, decoder.out);
                if (step != Coder.DRAINED || all) {
                    return result(step);
                }
            }
        }

        @Override
        protected void implReset() {
            decoder.reset();
        }
    }

    private final class BufferEncoder extends CharsetEncoder {
        private final BuiltinEncoder encoder = encoder();
        private final char[] chars = new char[CHUNK];
        private final byte[] bytes = new byte[CHUNK * 4 + 4];

        BufferEncoder() {
            super(BuiltinCharset.this, averageBytes, maxBytes, BuiltinCharset.this.replacement());
        }

        @Override
        protected CoderResult encodeLoop(CharBuffer source, ByteBuffer target) {
            while (true) {
                int count = Math.min(CHUNK, source.remaining());
                boolean all = count == source.remaining();
                source.get(source.position(), chars, 0, count);
                encoder.in = 0;
                encoder.out = 0;
                int step = encoder.step(chars, count, bytes, Math.min(bytes.length, target.remaining()));
                source.position(source.position() + encoder.in);
                target.put(bytes, 0, encoder.out);
                if (step != Coder.DRAINED || all) {
                    return result(step);
                }
            }
        }

        @Override
        public boolean canEncode(char c) {
            return !Character.isSurrogate(c) && encoder.size(c) > 0;
        }

        @Override
        protected void implReset() {
            encoder.reset();
        }
    }
}
