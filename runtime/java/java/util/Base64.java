package java.util;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The Base64 encodings of RFC 4648 and RFC 2045. */
public class Base64 {
    private static final String SHARED = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final String BASIC = SHARED + "+/", URL_SAFE = SHARED + "-_";

    private Base64() {}

    public static Encoder getEncoder() {
        return new Encoder(BASIC, 0, null, true);
    }

    public static Encoder getUrlEncoder() {
        return new Encoder(URL_SAFE, 0, null, true);
    }

    public static Encoder getMimeEncoder() {
        return getMimeEncoder(76, new byte[] {'\r', '\n'});
    }

    public static Encoder getMimeEncoder(int width, byte[] lineEnd) {
        for (byte b : lineEnd) {
            if (b == '=' || BASIC.indexOf(b) >= 0) {
                throw new IllegalArgumentException(
                    "Illegal base64 line separator character 0x" + Integer.toString(b, 16));
            }
        }
        return new Encoder(BASIC, Math.max(width, 0) & ~3, lineEnd.clone(), true);
    }

    public static Decoder getDecoder() {
        return new Decoder(BASIC, false);
    }

    public static Decoder getUrlDecoder() {
        return new Decoder(URL_SAFE, false);
    }

    public static Decoder getMimeDecoder() {
        return new Decoder(BASIC, true);
    }

    private static byte[] drain(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }

    private static int deliver(byte[] result, byte[] target, String verb) {
        if (result.length > target.length) {
            throw new IllegalArgumentException(
                "Output byte array is too small for " + verb + " all input bytes");
        }
        System.arraycopy(result, 0, target, 0, result.length);
        return result.length;
    }

    /** Turns bytes into Base64. */
    public static class Encoder {
        private final String alphabet;

        /** Zero for one endless line. */
        private final int width;
        private final byte[] lineEnd;
        private final boolean padded;

        private Encoder(String alphabet, int width, byte[] lineEnd, boolean padded) {
            this.alphabet = alphabet;
            this.width = width;
            this.lineEnd = lineEnd;
            this.padded = padded;
        }

        public Encoder withoutPadding() {
            return new Encoder(alphabet, width, lineEnd, false);
        }

        public byte[] encode(byte[] bytes) {
            ByteArrayOutputStream text = new ByteArrayOutputStream(bytes.length / 3 * 4 + 4);
            try (OutputStream stream = wrap(text)) {
                stream.write(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return text.toByteArray();
        }

        public int encode(byte[] bytes, byte[] target) {
            return deliver(encode(bytes), target, "encoding");
        }

        public ByteBuffer encode(ByteBuffer bytes) {
            return ByteBuffer.wrap(encode(drain(bytes)));
        }

        public String encodeToString(byte[] bytes) {
            return new String(encode(bytes));
        }

        public OutputStream wrap(OutputStream target) {
            return new Encoding(Objects.requireNonNull(target));
        }

        private final class Encoding extends FilterOutputStream {
            private final byte[] group = new byte[4];
            private int bits;
            private int count;
            private int column;
            private boolean closed;

            Encoding(OutputStream target) {
                super(target);
            }

            @Override
            public void write(int b) throws IOException {
                if (closed) {
                    throw new IOException("Stream is closed");
                }
                bits |= (b & 0xff) << 16 - 8 * count;
                if (++count == 3) {
                    writeGroup();
                }
            }

            private void writeGroup() throws IOException {
                if (width > 0 && column == width) {
                    out.write(lineEnd);
                    column = 0;
                }
                for (int i = 0; i < 4; i++) {
                    group[i] = (byte) (i <= count ? alphabet.charAt(bits >> 18 - 6 * i & 63) : '=');
                }
                out.write(group, 0, padded ? 4 : count + 1);
                column += 4;
                bits = 0;
                count = 0;
            }

            @Override
            public void close() throws IOException {
                if (count > 0) {
                    writeGroup();
                }
                closed = true;
                super.close();
            }
        }
    }

    /** Turns Base64 into bytes. */
    public static class Decoder {
        private final String alphabet;
        private final boolean skipsStrangers;

        private Decoder(String alphabet, boolean skipsStrangers) {
            this.alphabet = alphabet;
            this.skipsStrangers = skipsStrangers;
        }

        /** Gives -1 for a byte outside the alphabet. */
        private int value(int c) {
            int guess = c >= 'a' ? c - 'a' + 26 : c >= 'A' ? c - 'A' : c - '0' + 52;
            return guess >= 0 && guess < 62 && SHARED.charAt(guess) == c ? guess : alphabet.indexOf(c, 62);
        }

        public byte[] decode(byte[] text) {
            if (text.length == 1 && !skipsStrangers) {
                throw new IllegalArgumentException(
                    "Input byte[] should at least have 2 bytes for base64 bytes");
            }
            byte[] bytes = new byte[text.length - text.length / 4];
            int length = 0;
            int bits = 0;
            int count = 0;
            int at = 0;
            for (; at < text.length && text[at] != '='; at++) {
                int value = value(text[at]);
                if (value >= 0) {
                    bits = bits << 6 | value;
                    if (count++ % 4 > 0) {
                        bytes[length++] = (byte) (bits >> (-2 * count & 6));
                    }
                } else if (!skipsStrangers) {
                    throw new IllegalArgumentException(
                        "Illegal base64 character " + Integer.toString(text[at], 16));
                }
            }
            checkEnding(text, at, count % 4);
            return Arrays.copyOf(bytes, length);
        }

        /** The last group has {@code count} characters, and {@code at} is its padding or the end. */
        private void checkEnding(byte[] text, int at, int count) {
            if (at < text.length && (count == 0 || count == 2 && (++at == text.length || text[at] != '='))) {
                throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
            }
            if (count == 1) {
                throw new IllegalArgumentException("Last unit does not have enough valid bits");
            }
            while (++at < text.length) {
                if (!skipsStrangers || value(text[at]) >= 0) {
                    throw new IllegalArgumentException(
                        "Input byte array has incorrect ending byte at " + (skipsStrangers ? at + 1 : at));
                }
            }
        }

        public byte[] decode(String text) {
            return decode(text.getBytes(StandardCharsets.ISO_8859_1));
        }

        public int decode(byte[] text, byte[] target) {
            return deliver(decode(text), target, "decoding");
        }

        public ByteBuffer decode(ByteBuffer text) {
            return ByteBuffer.wrap(decode(drain(text)));
        }

        /** The first read takes in the whole of the source. */
        public InputStream wrap(InputStream source) {
            Objects.requireNonNull(source);
            return new InputStream() {
                private InputStream decoded;

                @Override
                public int read() throws IOException {
                    try {
                        decoded = decoded != null
                            ? decoded : new ByteArrayInputStream(decode(source.readAllBytes()));
                    } catch (IllegalArgumentException e) {
                        throw new IOException(e.getMessage());
                    }
                    return decoded.read();
                }

                @Override
                public void close() throws IOException {
                    source.close();
                }

            };
        }
    }
}
