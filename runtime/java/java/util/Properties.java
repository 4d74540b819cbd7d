package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A table of settings. It iterates as a {@link ConcurrentHashMap} does, and so keeps its entries in one. */
public class Properties extends Hashtable<Object, Object> {
    private static final long serialVersionUID = 1L;
    private static final int LISTED_WIDTH = 40;

    protected Properties defaults;
    private transient ConcurrentHashMap<Object, Object> table;

    public Properties() {
        this(null);
    }

    public Properties(int capacity) {
        super(1);
        table = new ConcurrentHashMap<>(capacity);
    }

    public Properties(Properties defaults) {
        this(8);
        this.defaults = defaults;
    }

    public Object setProperty(String key, String value) {
        return put(key, value);
    }

    public String getProperty(String key) {
        return table.get(key) instanceof String value ? value : defaults == null
            ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    /** Adds the defaults and then this table's own entries, or only those of them that are all strings. */
    private <M extends Map<String, Object>> M flatten(M target, boolean onlyStrings) {
        if (defaults != null) {
            defaults.flatten(target, onlyStrings);
        }
        for (Map.Entry<Object, Object> entry : entrySet()) {
            if (!onlyStrings || entry.getKey() instanceof String && entry.getValue() instanceof String) {
                target.put((String) entry.getKey(), entry.getValue());
            }
        }
        return target;
    }

    public Enumeration<?> propertyNames() {
        return flatten(new Hashtable<>(), false).keys();
    }

    public Set<String> stringPropertyNames() {
        return Collections.unmodifiableSet(flatten(new HashMap<>(), true).keySet());
    }

    public void list(PrintStream target) {
        target.print(listing());
    }

    public void list(PrintWriter target) {
        target.print(listing());
    }

    private String listing() {
        StringBuilder text = new StringBuilder("-- listing properties --\n");
        for (Map.Entry<String, Object> entry : flatten(new HashMap<>(), false).entrySet()) {
            String value = (String) entry.getValue();
            String shown =
                value.length() > LISTED_WIDTH ? value.substring(0, LISTED_WIDTH - 3) + "..." : value;
            text.append(entry.getKey()).append('=').append(shown).append('\n');
        }
        return text.toString();
    }

    public void load(Reader source) throws IOException {
        StringWriter text = new StringWriter();
        Objects.requireNonNull(source, "reader parameter is null").transferTo(text);
        PropertiesText.parse(text.toString(), this);
    }

    @SuppressWarnings("deprecation")
    public void load(InputStream source) throws IOException {
        byte[] latin1 = Objects.requireNonNull(source, "inStream parameter is null").readAllBytes();
        PropertiesText.parse(new String(latin1, 0), this);
    }

    public void loadFromXML(InputStream source) throws IOException {
        try (source) {
            PropertiesXml.read(source.readAllBytes(), this);
        }
    }

    public void storeToXML(OutputStream target, String comment) throws IOException {
        storeToXML(target, comment, StandardCharsets.UTF_8);
    }

    public void storeToXML(OutputStream target, String comment, String charset) throws IOException {
        if (!Charset.isSupported(charset)) {
            throw new UnsupportedEncodingException(charset);
        }
        storeToXML(target, comment, Charset.forName(charset));
    }

    public void storeToXML(OutputStream target, String comment, Charset charset) throws IOException {
        target.write(PropertiesXml.write(this, comment, charset));
        target.flush();
    }

    public void store(Writer target, String comments) throws IOException {
        target.write(PropertiesText.format(this, comments, false));
        target.flush();
    }

    public void store(OutputStream target, String comments) throws IOException {
        target.write(PropertiesText.format(this, comments, true).getBytes(StandardCharsets.ISO_8859_1));
        target.flush();
    }

    @Deprecated
    public void save(OutputStream target, String comments) {
        try {
            store(target, comments);
        } catch (IOException e) {
            // The API has this method hide failures, which is why it is deprecated.
        }
    }

    @Override
    public Object clone() {
        Properties copy = (Properties) super.clone();
        copy.table = new ConcurrentHashMap<>(table);
        return copy;
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public boolean isEmpty() {
        return table.isEmpty();
    }

    @Override
    public Enumeration<Object> keys() {
        return table.keys();
    }

    @Override
    public Enumeration<Object> elements() {
        return table.elements();
    }

    @Override
    public boolean contains(Object value) {
        return table.contains(value);
    }

    @Override
    public boolean containsValue(Object value) {
        return table.containsValue(value);
    }

    @Override
    public boolean containsKey(Object key) {
        return table.containsKey(key);
    }

    @Override
    public Object get(Object key) {
        return table.get(key);
    }

    @Override
    public Object put(Object key, Object value) {
        return table.put(key, value);
    }

    @Override
    public Object remove(Object key) {
        return table.remove(key);
    }

    @Override
    public void putAll(Map<?, ?> other) {
        table.putAll(other);
    }

    @Override
    public void clear() {
        table.clear();
    }

    @Override
    public String toString() {
        return table.toString();
    }

    @Override
    public Set<Object> keySet() {
        return table.keySet();
    }

    @Override
    public Collection<Object> values() {
        return table.values();
    }

    @Override
    public Set<Map.Entry<Object, Object>> entrySet() {
        return table.entrySet();
    }

    @Override
    public boolean equals(Object other) {
        return table.equals(other);
    }

    @Override
    public int hashCode() {
        return table.hashCode();
    }

    @Override
    public Object getOrDefault(Object key, Object fallback) {
        return table.getOrDefault(key, fallback);
    }

    @Override
    public void forEach(BiConsumer<? super Object, ? super Object> action) {
        table.forEach(action);
    }

    @Override
    public void replaceAll(BiFunction<? super Object, ? super Object, ?> function) {
        table.replaceAll(function);
    }

    @Override
    public Object putIfAbsent(Object key, Object value) {
        return table.putIfAbsent(key, value);
    }

    @Override
    public boolean remove(Object key, Object value) {
        return table.remove(key, value);
    }

    @Override
    public boolean replace(Object key, Object old, Object value) {
        return table.replace(key, old, value);
    }

    @Override
    public Object replace(Object key, Object value) {
        return table.replace(key, value);
    }

    @Override
    public Object computeIfAbsent(Object key, Function<? super Object, ?> function) {
        return table.computeIfAbsent(key, function);
    }

    @Override
    public Object computeIfPresent(Object key, BiFunction<? super Object, ? super Object, ?> function) {
        return table.computeIfPresent(key, function);
    }

    @Override
    public Object compute(Object key, BiFunction<? super Object, ? super Object, ?> function) {
        return table.compute(key, function);
    }

    @Override
    public Object merge(Object key, Object value, BiFunction<? super Object, ? super Object, ?> function) {
        return table.merge(key, value, function);
    }
}
