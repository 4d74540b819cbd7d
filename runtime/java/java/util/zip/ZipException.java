package java.util.zip;

import java.io.IOException;

/** A compressed stream or an archive is malformed. */
public class ZipException extends IOException {
    private static final long serialVersionUID = 1L;

    public ZipException() {}

    public ZipException(String message) {
        super(message);
    }
}
