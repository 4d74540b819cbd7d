package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import tagfree.charset.Charsets;
import tagfree.charset.Utf8;

/** A named mapping between characters and bytes. The library's own are in {@code tagfree.charset}. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;
    private final String[] aliases;

    protected Charset(String name, String[] aliases) {
        this.name = checked(name);
        this.aliases = aliases == null ? new String[0] : aliases.clone();
    }

    private static String checked(String name) {
        if (name == null) {
            throw new IllegalArgumentException("Null charset name");
        }
        boolean legal = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            legal &= c < 0x80 && Character.digit(c, 36) >= 0 || i > 0 && "-+:_.".indexOf(c) >= 0;
        }
        if (!legal) {
            throw new IllegalCharsetNameException(name);
        }
        return name;
    }

    public static Charset defaultCharset() {
        return Utf8.INSTANCE;
    }

    public static boolean isSupported(String name) {
        return Charsets.find(checked(name)) != null;
    }

    public static Charset forName(String name) {
        Charset charset = Charsets.find(checked(name));
        if (charset == null) {
            throw new UnsupportedCharsetException(name);
        }
        return charset;
    }

    public static SortedMap<String, Charset> availableCharsets() {
        SortedMap<String, Charset> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Charset charset : Charsets.all()) {
            all.put(charset.name, charset);
        }
        return Collections.unmodifiableSortedMap(all);
    }

    public abstract boolean contains(Charset other);

    public abstract CharsetDecoder newDecoder();

    public abstract CharsetEncoder newEncoder();

    public final String name() {
        return name;
    }

    public final Set<String> aliases() {
        Set<String> others = new HashSet<>(Arrays.asList(aliases));
        others.remove(name);
        return Collections.unmodifiableSet(others);
    }

    public String displayName() {
        return name;
    }

    public String displayName(Locale locale) {
        return name;
    }

    public final boolean isRegistered() {
        return !name.startsWith("X-") && !name.startsWith("x-");
    }

    public boolean canEncode() {
        return true;
    }

    public final CharBuffer decode(ByteBuffer source) {
        byte[] bytes = new byte[source.remaining()];
        source.get(bytes);
        return CharBuffer.wrap(Charsets.decoder(this).decodeAll(bytes, 0, bytes.length));
    }

    public final ByteBuffer encode(CharBuffer source) {
        CodingErrorAction replace = CodingErrorAction.REPLACE;
        try {
            return newEncoder().onMalformedInput(replace).onUnmappableCharacter(replace).encode(source);
        } catch (CharacterCodingException e) {
            throw new IllegalStateException(e);
        }
    }

    public final ByteBuffer encode(String text) {
        return encode(CharBuffer.wrap(text));
    }

    @Override
    public final int compareTo(Charset other) {
        return name.compareToIgnoreCase(other.name);
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Charset charset && charset.name.equals(name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }
}
