package tagfree.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.UnknownHostException;
import tagfree.vm.Resources;

/** The URLs that can be opened: {@code file:} and, for what is linked into the program, {@code resource:}. */
public final class LocalUrls {
    public static final String RESOURCE = "resource";

    private LocalUrls() {}

    /** Any copy but the first has its number as the query. */
    public static URL ofResource(String name, int copy) {
        String query = copy == 0 ? "" : "?" + copy;
        try {
            return new URL(RESOURCE, "", "/" + UriText.quote(name, UriText.PATH, true) + query);
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static InputStream open(URL url) throws IOException {
        String path = UriText.unquote(url.getPath());
        if (url.getProtocol().equals("file")) {
            return new BufferedInputStream(new FileInputStream(path));
        }
        if (!url.getProtocol().equals(RESOURCE)) {
            throw new UnknownHostException(url.getHost());
        }
        byte[] bytes = Resources.read(path.startsWith("/") ? path.substring(1) : path, copy(url));
        if (bytes == null) {
            throw new FileNotFoundException(url.toString());
        }
        return new ByteArrayInputStream(bytes);
    }

    private static int copy(URL url) {
        try {
            return url.getQuery() == null ? 0 : Integer.parseInt(url.getQuery());
        } catch (NumberFormatException e) {
            return 0;
        }
    }
}
