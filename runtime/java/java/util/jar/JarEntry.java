package java.util.jar;

import java.io.IOException;
import java.util.zip.ZipEntry;

/** A file in a jar. */
public class JarEntry extends ZipEntry {
    Attributes attributes;

    public JarEntry(String name) {
        super(name);
    }

    public JarEntry(ZipEntry other) {
        super(other);
    }

    public JarEntry(JarEntry other) {
        super(other);
        attributes = other.attributes;
    }

    JarEntry(ZipEntry other, Manifest manifest) {
        super(other);
        attributes = manifest == null ? null : manifest.getAttributes(getName());
    }

    public Attributes getAttributes() throws IOException {
        return attributes;
    }

    public String getRealName() {
        return getName();
    }
}
