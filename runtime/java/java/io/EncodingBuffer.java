package java.io;

import java.util.Objects;
import tagfree.charset.Encoder;

/** Gathers characters and sends them, encoded, to a stream. Its owner does the locking. */
final class EncodingBuffer {
    private final Encoder encoder;
    private final OutputStream target;
    private final char[] chars = new char[256];
    private int count;
    private final byte[] bytes;

    EncodingBuffer(Encoder encoder, OutputStream target, int size) {
        this.encoder = encoder;
        this.target = Objects.requireNonNull(target);
        bytes = new byte[size];
    }

    void add(char c) throws IOException {
        makeRoom(1);
        chars[count++] = c;
    }

    void add(String text, int start, int end) throws IOException {
        while (start < end) {
            int part = makeRoom(end - start);
            text.getChars(start, start + part, chars, count);
            start += part;
            count += part;
        }
    }

    void add(char[] text, int start, int end) throws IOException {
        while (start < end) {
            int part = makeRoom(end - start);
            System.arraycopy(text, start, chars, count, part);
            start += part;
            count += part;
        }
    }

    /** Sends everything, but for half a surrogate pair when more text may follow. */
    void send(boolean last) throws IOException {
        encode(last);
        sendBytes();
    }

    /** Gives how many of the wanted characters fit, which is at least one. */
    private int makeRoom(int wanted) throws IOException {
        if (count == chars.length) {
            encode(false);
        }
        return Math.min(wanted, chars.length - count);
    }

    private void encode(boolean last) throws IOException {
        // Text that fails to encode is dropped, so that the failure is reported once.
        int end = count;
        count = 0;
        int whole = !last && end > 0 && Character.isHighSurrogate(chars[end - 1]) ? end - 1 : end;
        encoder.in = 0;
        encoder.convert(chars, end, bytes, last);
        while (encoder.in < whole && encoder.out > 0) {
            sendBytes();
            encoder.convert(chars, end, bytes, last);
        }
        if (encoder.in < end) {
            chars[count++] = chars[end - 1];
        }
    }

    private void sendBytes() throws IOException {
        int length = encoder.out;
        encoder.out = 0;
        if (length > 0) {
            target.write(bytes, 0, length);
        }
    }
}
