package java.nio.charset;

import tagfree.charset.SingleByte;
import tagfree.charset.Utf8;
import tagfree.charset.WideUnicode;

/** The charsets that every Java platform has. */
public final class StandardCharsets {
    public static final Charset US_ASCII =
        new SingleByte("US-ASCII", 0x80, "", "ASCII", "us", "646", "ISO646-US", "ANSI_X3.4-1968", "cp367");
    public static final Charset ISO_8859_1 = new SingleByte("ISO-8859-1", 0x100, "",
        "ISO8859_1", "ISO8859-1", "ISO_8859_1", "ISO_8859-1", "8859_1", "latin1", "l1", "cp819", "IBM819");
    public static final Charset UTF_8 = Utf8.INSTANCE;
    public static final Charset UTF_16BE =
        new WideUnicode("UTF-16BE", 2, WideUnicode.BIG, "UnicodeBigUnmarked", "UTF_16BE", "X-UTF-16BE");
    public static final Charset UTF_16LE =
        new WideUnicode("UTF-16LE", 2, WideUnicode.LITTLE, "UnicodeLittleUnmarked", "UTF_16LE", "X-UTF-16LE");
    public static final Charset UTF_16 = new WideUnicode(
        "UTF-16", 2, WideUnicode.MARKED, "UTF-16", "UTF_16", "utf16", "unicode", "UnicodeBig");

    private StandardCharsets() {}
}
