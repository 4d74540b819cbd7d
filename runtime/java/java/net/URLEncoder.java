package java.net;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import tagfree.charset.Charsets;
import tagfree.io.UriText;

/** Writes the encoding of HTML forms. */
public class URLEncoder {
    private static final String PLAIN = "-_.* ";

    private URLEncoder() {}

    @Deprecated
    public static String encode(String text) {
        return encode(text, Charset.defaultCharset());
    }

    public static String encode(String text, String charset) throws UnsupportedEncodingException {
        return encode(text, Charsets.named(charset));
    }

    public static String encode(String text, Charset charset) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length();) {
            int start = at;
            while (at < text.length() && !UriText.isIn(text.charAt(at), PLAIN)) {
                at++;
            }
            if (at > start) {
                UriText.addEscapes(text.substring(start, at).getBytes(charset), out);
            } else {
                out.append(text.charAt(at++));
            }
        }
        return out.toString().replace(' ', '+');
    }
}
