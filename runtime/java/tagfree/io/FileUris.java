package tagfree.io;

import java.net.URI;
import java.net.URISyntaxException;

/** Converts between absolute paths and {@code file:} URIs. */
public final class FileUris {
    private FileUris() {}

    /** The authority is null for the form {@code file:/path}, and empty for {@code file:///path}. */
    public static URI of(String authority, String path, boolean folder) {
        try {
            return new URI("file", authority, folder && !path.endsWith("/") ? path + "/" : path, null, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static String path(URI uri) {
        require(uri.isAbsolute(), "URI is not absolute");
        require(!uri.isOpaque(), "URI is not hierarchical");
        require("file".equalsIgnoreCase(uri.getScheme()), "URI scheme is not \"file\"");
        require(uri.getRawAuthority() == null, "URI has an authority component");
        require(uri.getRawFragment() == null, "URI has a fragment component");
        require(uri.getRawQuery() == null, "URI has a query component");
        require(!uri.getPath().isEmpty(), "URI path component is empty");
        return uri.getPath();
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
