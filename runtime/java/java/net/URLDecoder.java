package java.net;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import tagfree.charset.Charsets;
import tagfree.io.UriText;

/** Reads the encoding of HTML forms. */
public class URLDecoder {
    private URLDecoder() {}

    @Deprecated
    public static String decode(String text) {
        return decode(text, Charset.defaultCharset());
    }

    public static String decode(String text, String charset) throws UnsupportedEncodingException {
        return decode(text, Charsets.named(charset));
    }

    public static String decode(String text, Charset charset) {
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
            if (!UriText.isEscape(text, at)) {
                throw new IllegalArgumentException(at + 2 < text.length()
                    ? "URLDecoder: Illegal hex characters in escape (%) pattern"
                    : "URLDecoder: Incomplete trailing escape (%) pattern");
            }
        }
        return UriText.unquote(text.replace('+', ' '), charset);
    }
}
