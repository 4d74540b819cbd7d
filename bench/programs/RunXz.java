import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** XZ for Java compresses some text, and expands it again. */
public class RunXz {
    public static void main(String[] args) throws IOException {
        Prose prose = new Prose();
        StringBuilder text = new StringBuilder();
        while (text.length() < 300_000) {
            text.append(prose.sentence()).append('\n');
        }
        byte[] plain = text.toString().getBytes(StandardCharsets.UTF_8);
        LZMA2Options options = new LZMA2Options();
        options.setDictSize(1 << 18);
        int sum = 0;
        for (int round = Integer.parseInt(args[0]); round > 0; round--) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new XZOutputStream(packed, options)) {
                out.write(plain);
            }
            try (InputStream in = new XZInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
                sum = sum * 31 + packed.size() + Arrays.hashCode(in.readAllBytes());
            }
        }
        System.out.println(sum);
    }
}
