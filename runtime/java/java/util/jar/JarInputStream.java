package java.util.jar;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads a jar from its start, where the manifest is if it has one. Signatures are not checked. */
public class JarInputStream extends ZipInputStream {
    private Manifest manifest;

    /** The entry that was opened in search of the manifest and is not it, until it is handed out. */
    private ZipEntry opened;

    public JarInputStream(InputStream in) throws IOException {
        this(in, true);
    }

    public JarInputStream(InputStream in, boolean verify) throws IOException {
        super(in);
        ZipEntry first = super.getNextEntry();
        if (first != null && first.getName().equalsIgnoreCase("META-INF/")) {
            first = super.getNextEntry();
        }
        if (first != null && first.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
            manifest = new Manifest(this);
        } else {
            opened = first;
        }
    }

    public Manifest getManifest() {
        return manifest;
    }

    @Override
    public ZipEntry getNextEntry() throws IOException {
        ZipEntry entry = opened != null ? opened : super.getNextEntry();
        opened = null;
        return entry;
    }

    public JarEntry getNextJarEntry() throws IOException {
        return (JarEntry) getNextEntry();
    }

    @Override
    protected ZipEntry createZipEntry(String name) {
        JarEntry entry = new JarEntry(name);
        entry.attributes = manifest == null ? null : manifest.getAttributes(name);
        return entry;
    }
}
