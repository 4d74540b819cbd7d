import java.io.*;
import java.util.*;

/** The streams, readers and writers that work in memory. */
public class ByteStreams {
    static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes());
    }

    public static void main(String[] args) {
        show(ByteStreams::data);
        show(ByteStreams::printing);
        show(ByteStreams::pipe);
        for (int size : new int[] {1, 3, 100}) {
            show(() -> marks(size));
            show(() -> lines(size));
        }
        show(() -> tokens("a1 -2.5 - .5 'q\\t\\101' /* x\n */ b // c\r\n\"open\n# \u4e00-z 1.2.3"));
        show(() -> new String(new SequenceInputStream(bytes("ab"), bytes("cd")).readAllBytes()));
        show(() -> new BufferedReader(new CharArrayReader("x\n\ny".toCharArray())).lines().toList());
        show(() -> new DataInputStream(bytes("abc")).readInt());
        show(() -> new DataInputStream(bytes("\0\1\u00e9")).readUTF());
        show(() -> new BufferedReader(new StringReader(""), 0));
        show(() -> bytes("abc").read(new byte[2], 1, 2));
        show(() -> {
            PushbackReader reader = new PushbackReader(new StringReader("cd"), 2);
            reader.unread("ab".toCharArray());
            char[] chars = new char[9];
            System.out.println(new String(chars, 0, reader.read(chars)));
            reader.unread(chars);
            return null;
        });
        show(() -> {
            Reader reader = new BufferedReader(new StringReader("x"));
            reader.close();
            return reader.read();
        });
    }

    static Object data() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes, 5));
        out.writeShort(-2);
        out.writeLong(1L << 40);
        out.writeFloat(1.5f);
        out.writeUTF("a\0\u00e9\u20ac");
        out.writeChars("z");
        out.writeBytes("one\rtwo\r\n");
        out.close();
        DataInput in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        return all(out.size(), Arrays.toString(bytes.toByteArray()), in.readUnsignedShort(), in.readLong(),
            in.readFloat(), in.readUTF(), in.readChar(), in.readLine(), in.readLine(), in.readLine());
    }

    static Object printing() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(bytes);
        stream.print('\ud83d');
        stream.print('\ude00');
        stream.println((Object) null);
        stream.append("xyz", 1, 2).printf("%3d", 7).println(new char[] {'c'});
        PrintWriter writer = new PrintWriter(stream);
        writer.println(1e-4);
        writer.print("\u20ac".repeat(5000));
        writer.close();
        stream.print("late");
        return all(bytes.size(), bytes.toString().substring(0, 24), stream.checkError());
    }

    static Object marks(int size) throws IOException {
        InputStream in = new BufferedInputStream(bytes("abcdefghijklmnop"), size);
        Reader reader = new BufferedReader(new InputStreamReader(bytes("abcdefghijklmnop")), size);
        in.skipNBytes(2);
        reader.skip(2);
        in.mark(8);
        reader.mark(8);
        List<Object> seen = new ArrayList<>(all(new String(in.readNBytes(7)), reader.read(new char[7])));
        in.reset();
        reader.reset();
        seen.addAll(all(in.available(), in.read(), reader.read(), reader.ready(), in.readAllBytes().length));
        return seen;
    }

    static Object lines(int size) throws IOException {
        LineNumberReader in = new LineNumberReader(new StringReader("a\r\nbb\r\r\nc\nd"), size);
        return all(in.read(), in.read(), in.getLineNumber(), in.readLine(), in.readLine(), in.getLineNumber(),
            in.read(new char[9]), in.getLineNumber(), in.read(), in.getLineNumber(), in.readLine());
    }

    static Object tokens(String text) throws IOException {
        StreamTokenizer tokens = new StreamTokenizer(new StringReader(text));
        tokens.slashStarComments(true);
        tokens.eolIsSignificant(true);
        List<String> seen = new ArrayList<>();
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) {
            seen.add(tokens.toString());
        }
        return seen;
    }

    static Object pipe() throws IOException {
        PipedOutputStream out = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(out);
        out.write(new byte[] {1, -2, 3});
        out.close();
        return all(in.available(), Arrays.toString(in.readAllBytes()), in.read());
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
