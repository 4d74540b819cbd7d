package tagfree.charset;

/** The charset UTF-8. */
public final class Utf8 extends BuiltinCharset {
    public static final Utf8 INSTANCE = new Utf8();

    private Utf8() {
        super("UTF-8", 1, 1.1f, 3, new String[] {"UTF8", "unicode-1-1-utf-8"});
    }

    @Override
    BuiltinDecoder decoder() {
        return new Utf8Decoder();
    }

    @Override
    BuiltinEncoder encoder() {
        return new Utf8Encoder();
    }
}
