package java.io;

import java.util.Arrays;

/** The byte forms that {@link DataInput} and {@link DataOutput} prescribe. */
final class Binaries {
    private static final int MAX_UTF_LENGTH = 0xffff;

    private Binaries() {}

    static byte[] bigEndian(long bits, int size, byte[] target) {
        for (int i = 0; i < size; i++) {
            target[i] = (byte) (bits >> 8 * (size - 1 - i));
        }
        return target;
    }

    /** The low {@code size} bytes of each character. */
    static byte[] units(String text, int size) {
        byte[] bytes = new byte[text.length() * size];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (text.charAt(i / size) >> 8 * (size - 1 - i % size));
        }
        return bytes;
    }

    /** Gives the byte that ended the line, or -1. */
    static int readToLineEnd(InputStream source, StringBuilder line) throws IOException {
        int b;
        while ((b = source.read()) >= 0 && b != '\n' && b != '\r') {
            line.append((char) b);
        }
        return b;
    }

    /** With the length in front. */
    static byte[] modifiedUtf8(String text) throws UTFDataFormatException {
        byte[] bytes = new byte[2 + 3 * text.length()];
        int at = 2;
        for (char c : text.toCharArray()) {
            if (c > 0 && c < 0x80) {
                bytes[at++] = (byte) c;
                continue;
            }
            if (c >= 0x800) {
                bytes[at++] = (byte) (0xe0 | c >> 12);
            }
            bytes[at++] = (byte) ((c >= 0x800 ? 0x80 : 0xc0) | c >> 6 & 0x3f);
            bytes[at++] = (byte) (0x80 | c & 0x3f);
        }
        if (at - 2 > MAX_UTF_LENGTH) {
            String ends = text.substring(0, 8) + "..." + text.substring(text.length() - 8);
            throw new UTFDataFormatException(
                "encoded string (" + ends + ") too long: " + (at - 2) + " bytes");
        }
        return bigEndian(at - 2, 2, Arrays.copyOf(bytes, at));
    }

    static String fromModifiedUtf8(byte[] bytes) throws UTFDataFormatException {
        StringBuilder text = new StringBuilder(bytes.length);
        for (int at = 0; at < bytes.length;) {
            int lead = bytes[at] & 0xff;
            int length = lead < 0x80 ? 1 : lead >> 5 == 6 ? 2 : lead >> 4 == 14 ? 3 : 0;
            if (length == 0) {
                throw new UTFDataFormatException("malformed input around byte " + at);
            }
            if (at + length > bytes.length) {
                throw new UTFDataFormatException("malformed input: partial character at end");
            }
            int c = length == 1 ? lead : lead & 0x7f >> length;
            for (int i = 1; i < length; i++) {
                if ((bytes[at + i] & 0xc0) != 0x80) {
                    throw new UTFDataFormatException("malformed input around byte " + (at + 2));
                }
                c = c << 6 | bytes[at + i] & 0x3f;
            }
            text.append((char) c);
            at += length;
        }
        return text.toString();
    }
}
