package java.net;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import tagfree.io.UriText;

/** A way to read what a {@link URL} names. Nothing is cached, and there are no headers. */
public abstract class URLConnection {
    protected URL url;
    protected boolean connected;
    protected boolean useCaches = true;

    protected URLConnection(URL url) {
        this.url = url;
    }

    public abstract void connect() throws IOException;

    public InputStream getInputStream() throws IOException {
        throw new IOException("protocol doesn't support input");
    }

    public URL getURL() {
        return url;
    }

    public boolean getUseCaches() {
        return useCaches;
    }

    public void setUseCaches(boolean useCaches) {
        this.useCaches = useCaches;
    }

    public long getContentLengthLong() {
        try (InputStream stream = url.openStream()) {
            return stream.available();
        } catch (IOException e) {
            return -1;
        }
    }

    public int getContentLength() {
        return (int) getContentLengthLong();
    }

    /** Zero stands for an unknown time. */
    public long getLastModified() {
        return url.getProtocol().equals("file") ? new File(UriText.unquote(url.getPath())).lastModified() : 0;
    }
}
