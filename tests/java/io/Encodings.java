import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Charsets on good and bad input, through strings, streams and coders; and the buffers. */
public class Encodings {
    static final int[] TRICKY = {
        0, 0x41, 0x80, 0x81, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc,
        0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xfe, 0xff,
    };

    public static void main(String[] args) throws IOException {
        String text = "a\u00e9\u20ac\ud83d\ude00\ud800z\udc00\ud800";
        String[] names =
            {"utf8", "latin1", "ASCII", "UTF-16", "UTF-16LE", "UTF-16BE", "Cp1252", "ISO-8859-15"};
        for (String name : names) {
            Charset charset = Charset.forName(name);
            show(() -> all(charset, Arrays.toString(text.getBytes(charset)), digest(charset)));
            show(() -> all(charset.decode(charset.encode(text)), charset.newEncoder().canEncode('\u20ac')));
            show(() -> charset.newEncoder().encode(CharBuffer.wrap(text)));
            show(() -> charset.newDecoder().decode(ByteBuffer.wrap(new byte[] {0x41, (byte) 0x81, 0x42})));
            show(() -> new InputStreamReader(System.in, charset).getEncoding());
        }
        show(() -> new String("a\ud83d\ude00".getBytes("UTF-32LE"), "UTF-32LE"));
        show(() -> Charset.forName("none"));
        show(() -> Charset.forName("no ne"));
        show(() -> StandardCharsets.UTF_8.newDecoder().flush(CharBuffer.allocate(1)));
        buffers();
    }

    static long digest(Charset charset) throws IOException {
        Random random = new Random(2);
        long digest = 0;
        for (int i = 0; i < 150; i++) {
            byte[] bytes = new byte[random.nextInt(9)];
            for (int j = 0; j < bytes.length; j++) {
                bytes[j] = (byte) TRICKY[random.nextInt(TRICKY.length)];
            }
            StringWriter streamed = new StringWriter();
            new InputStreamReader(new ByteArrayInputStream(bytes), charset).transferTo(streamed);
            digest = digest * 31 + new String(bytes, charset).hashCode() + streamed.toString().hashCode();
        }
        return digest;
    }

    static void buffers() {
        ByteBuffer bytes = ByteBuffer.allocate(24).putInt(0x01020304).putDouble(1.5).put((byte) -1);
        bytes.order(ByteOrder.LITTLE_ENDIAN).putShort((short) 258).putChar('x').flip();
        show(() -> all(
            bytes, bytes.hashCode(), Arrays.toString(bytes.array()), bytes.getInt(), bytes.getLong(4)));
        show(() -> all(bytes.slice().order(), bytes.slice().getDouble(), bytes.slice(1, 4).arrayOffset()));
        show(() -> all(
            bytes.asIntBuffer(), bytes.asIntBuffer().get(1), bytes.asShortBuffer().slice(1, 2).get(1)));
        show(() -> all(
            bytes.asFloatBuffer().put(new float[] {1, 2}).flip().get(), bytes.compact(), bytes.get(3)));
        show(() -> all(bytes.duplicate().equals(bytes), bytes.mismatch(ByteBuffer.allocate(2))));
        show(() -> IntBuffer.wrap(new int[] {1, 2, 3}, 1, 2).compareTo(IntBuffer.wrap(new int[] {2, 4})));
        show(() -> all(
            CharBuffer.wrap("hello", 1, 4).subSequence(1, 3), CharBuffer.allocate(3).append('a').flip()));
        show(() -> bytes.asReadOnlyBuffer().put((byte) 0));
        show(() -> bytes.put(new byte[30]));
        show(() -> bytes.get(new byte[30]));
        show(() -> bytes.position(25));
        show(() -> bytes.limit(-1));
        show(() -> bytes.reset());
        show(() -> bytes.getInt(21));
        show(() -> ByteBuffer.allocate(-1));
    }

    interface Case {
        Object run() throws Exception;
    }

    /** Prints the result or the exception, with whatever is not printable ASCII as a code. */
    static void show(Case test) {
        String text;
        try {
            text = String.valueOf(test.run());
        } catch (Exception e) {
            text = e.toString();
        }
        StringBuilder line = new StringBuilder();
        for (char c : text.toCharArray()) {
            line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        System.out.println(line);
    }

    static List<Object> all(Object... values) {
        return Arrays.asList(values);
    }
}
