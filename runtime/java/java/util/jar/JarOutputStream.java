package java.util.jar;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.ZipOutputStream;

/** Writes a jar, with its manifest first. */
public class JarOutputStream extends ZipOutputStream {
    public JarOutputStream(OutputStream out) throws IOException {
        super(out);
    }

    public JarOutputStream(OutputStream out, Manifest manifest) throws IOException {
        super(out);
        Objects.requireNonNull(manifest, "man");
        putNextEntry(new JarEntry(JarFile.MANIFEST_NAME));
        manifest.write(this);
        closeEntry();
    }
}
