package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;

/** A bundle from a properties file. */
public class PropertyResourceBundle extends ResourceBundle {
    private final Map<String, Object> values;

    public PropertyResourceBundle(InputStream source) throws IOException {
        this(new StringReader(decode(source.readAllBytes())));
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public PropertyResourceBundle(Reader source) throws IOException {
        Properties properties = new Properties();
        properties.load(source);
        values = new HashMap(properties);
    }

    /** UTF-8 if the bytes are that, and Latin-1 otherwise. */
    @SuppressWarnings("deprecation")
    private static String decode(byte[] bytes) {
        String text = new String(bytes);
        return Arrays.equals(text.getBytes(), bytes) ? text : new String(bytes, 0);
    }

    @Override
    public Object handleGetObject(String key) {
        return values.get(Objects.requireNonNull(key));
    }

    @Override
    public Enumeration<String> getKeys() {
        return withInheritedKeys(values.keySet());
    }

    @Override
    protected Set<String> handleKeySet() {
        return values.keySet();
    }
}
