package tagfree.charset;

import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The list of charsets, and the way from any {@link Charset} or its coders to the library's array coders. */
public final class Charsets {
    private static final class Known {
        static final Charset[] ALL = {
            StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII,
            StandardCharsets.UTF_16, StandardCharsets.UTF_16BE, StandardCharsets.UTF_16LE,
            new WideUnicode("UTF-32", 4, WideUnicode.MARKED, "UTF_32", "UTF32"),
            new WideUnicode("UTF-32BE", 4, WideUnicode.BIG, "UTF_32BE", "X-UTF-32BE"),
            new WideUnicode("UTF-32LE", 4, WideUnicode.LITTLE, "UTF_32LE", "X-UTF-32LE"),
            new SingleByte("windows-1252", 0x80, WINDOWS_1252, "Cp1252", "cp5348", "ansi-1252"),
            new SingleByte("ISO-8859-15", 0xa4, LATIN_9, "ISO8859_15", "ISO_8859-15", "8859_15", "LATIN9"),
        };
    }

    private static final String WINDOWS_1252 =
        "\u20ac\ufffd\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\ufffd\u017d\ufffd"
        + "\ufffd\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\ufffd\u017e\u0178";
    private static final String LATIN_9 = "\u20ac\245\u0160\247\u0161\251\252\253\254\255\256\257\260\261\262"
        + "\263\u017d\265\266\267\u017e\271\272\273\u0152\u0153\u0178";

    private Charsets() {}

    public static Charset[] all() {
        return Known.ALL.clone();
    }

    /** Gives null for an unknown name. */
    public static Charset find(String name) {
        for (Charset charset : Known.ALL) {
            if (((BuiltinCharset) charset).isCalled(name)) {
                return charset;
            }
        }
        return null;
    }

    /** Looks a name up with the exceptions of {@code java.io}. */
    public static Charset named(String name) throws UnsupportedEncodingException {
        Charset charset = find(Objects.requireNonNull(name, "charsetName"));
        if (charset == null) {
            throw new UnsupportedEncodingException(name);
        }
        return charset;
    }

    /** Null stands for the default charset. */
    public static String historicalName(Charset charset) {
        return charset == null ? "UTF8" : charset instanceof BuiltinCharset own
            ? own.historicalName() : charset.name();
    }

    /** A decoder that replaces bad input. */
    public static Decoder decoder(Charset charset) {
        if (charset instanceof BuiltinCharset own) {
            return own.decoder();
        }
        CodingErrorAction replace = CodingErrorAction.REPLACE;
        return decoder(charset.newDecoder().onMalformedInput(replace).onUnmappableCharacter(replace));
    }

    /** An encoder that replaces bad input. */
    public static Encoder encoder(Charset charset) {
        if (charset instanceof BuiltinCharset own) {
            return own.encoder();
        }
        CodingErrorAction replace = CodingErrorAction.REPLACE;
        return encoder(charset.newEncoder().onMalformedInput(replace).onUnmappableCharacter(replace));
    }

    public static Decoder decoder(CharsetDecoder decoder) {
        return new Decoder() {
            @Override
            public void convert(byte[] source, int end, char[] target, boolean last) throws IOException {
                ByteBuffer from = ByteBuffer.wrap(source, in, end - in);
                CharBuffer to = CharBuffer.wrap(target, out, target.length - out);
                CoderResult result = decoder.decode(from, to, last);
                if (last && result.isUnderflow()) {
                    decoder.flush(to);
                }
                finish(from, to, result);
            }

            @Override
            int expansion() {
                return (int) Math.ceil(decoder.maxCharsPerByte());
            }
        };
    }

    public static Encoder encoder(CharsetEncoder encoder) {
        return new Encoder() {
            @Override
            public void convert(char[] source, int end, byte[] target, boolean last) throws IOException {
                CharBuffer from = CharBuffer.wrap(source, in, end - in);
                ByteBuffer to = ByteBuffer.wrap(target, out, target.length - out);
                CoderResult result = encoder.encode(from, to, last);
                if (last && result.isUnderflow()) {
                    encoder.flush(to);
                }
                finish(from, to, result);
            }
        };
    }
}
