package java.util.jar;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip file with a manifest. Signatures are not verified. */
public class JarFile extends ZipFile {
    public static final String MANIFEST_NAME = "META-INF/MANIFEST.MF";

    private Manifest manifest;

    public JarFile(String path) throws IOException {
        super(path);
    }

    public JarFile(String path, boolean verify) throws IOException {
        super(path);
    }

    public JarFile(File path) throws IOException {
        super(path);
    }

    public JarFile(File path, boolean verify) throws IOException {
        super(path);
    }

    public JarFile(File path, boolean verify, int mode) throws IOException {
        super(path, mode);
    }

    public Manifest getManifest() throws IOException {
        ZipEntry entry = manifest == null ? super.getEntry(MANIFEST_NAME) : null;
        if (entry != null) {
            try (InputStream text = getInputStream(entry)) {
                manifest = new Manifest(text);
            }
        }
        return manifest;
    }

    private JarEntry withAttributes(ZipEntry entry) {
        try {
            return entry == null ? null : new JarEntry(entry, getManifest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ZipEntry getEntry(String name) {
        return withAttributes(super.getEntry(name));
    }

    public JarEntry getJarEntry(String name) {
        return (JarEntry) getEntry(name);
    }

    @Override
    public Enumeration<JarEntry> entries() {
        return Collections.enumeration(stream().toList());
    }

    @Override
    public Stream<JarEntry> stream() {
        return super.stream().map(this::withAttributes);
    }
}
