package java.util.jar;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** A jar's main attributes, and those of its entries. */
public class Manifest implements Cloneable {
    private static final int LINE_BYTES = 72;

    private final Attributes main = new Attributes();
    private final Map<String, Attributes> entries = new HashMap<>();

    public Manifest() {}

    public Manifest(InputStream source) throws IOException {
        read(source);
    }

    public Manifest(Manifest other) {
        main.putAll(other.main);
        entries.putAll(other.entries);
    }

    public Attributes getMainAttributes() {
        return main;
    }

    public Map<String, Attributes> getEntries() {
        return entries;
    }

    public Attributes getAttributes(String name) {
        return entries.get(name);
    }

    public void clear() {
        main.clear();
        entries.clear();
    }

    public void read(InputStream source) throws IOException {
        // A line may break inside a character, so lines are joined before they are decoded.
        String joined = new String(source.readAllBytes(), StandardCharsets.ISO_8859_1)
            .replace("\r\n", "\n").replace('\r', '\n').replace("\n ", "");
        String text = new String(joined.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        Attributes section = main;
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).split("\n")) {
            int colon = line.indexOf(": ");
            if (line.isEmpty()) {
                section = null;
            } else if (colon <= 0) {
                throw new IOException("invalid header field: " + line);
            } else if (section != null) {
                section.putValue(line.substring(0, colon), line.substring(colon + 2));
            } else if (line.substring(0, colon).equalsIgnoreCase("Name")) {
                section = entries.computeIfAbsent(line.substring(colon + 2), name -> new Attributes());
            } else {
                throw new IOException("invalid manifest format: " + line);
            }
        }
    }

    public void write(OutputStream target) throws IOException {
        Attributes rest = new Attributes(main);
        Object version = rest.remove(Attributes.Name.MANIFEST_VERSION);
        if (version == null) {
            // The format has no main attributes without a version.
            rest.clear();
        } else {
            writeLine(target, "Manifest-Version: " + version);
        }
        writeSection(target, rest);
        for (Map.Entry<String, Attributes> entry : entries.entrySet()) {
            writeLine(target, "Name: " + entry.getKey());
            writeSection(target, entry.getValue());
        }
        target.flush();
    }

    private static void writeSection(OutputStream target, Attributes section) throws IOException {
        for (Map.Entry<Object, Object> entry : section.entrySet()) {
            writeLine(target, entry.getKey() + ": " + entry.getValue());
        }
        writeLine(target, "");
    }

    private static void writeLine(OutputStream target, String line) throws IOException {
        int column = 0;
        for (byte value : line.getBytes(StandardCharsets.UTF_8)) {
            if (column == LINE_BYTES) {
                target.write(new byte[] {'\r', '\n', ' '});
                column = 1;
            }
            target.write(value);
            column++;
        }
        target.write(new byte[] {'\r', '\n'});
    }

    @Override
    public Object clone() {
        return new Manifest(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Manifest that && main.equals(that.main) && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return main.hashCode() + entries.hashCode();
    }
}
