package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.Objects;
import tagfree.io.LocalUrls;

/** The address of a resource. Only files and the program's own resources can be opened. */
public final class URL implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Parts parts;

    public URL(String text) throws MalformedURLException {
        this(null, text);
    }

    public URL(String protocol, String host, String file) throws MalformedURLException {
        this(protocol, host, -1, file);
    }

    public URL(String protocol, String host, int port, String file) throws MalformedURLException {
        Parts tail = Parts.split("./" + file);
        String authority = host == null || host.isEmpty() ? null : port == -1 ? host : host + ":" + port;
        parts = checked(new Parts(protocol, authority, tail.path.substring(2), tail.query, tail.fragment));
    }

    public URL(URL context, String text) throws MalformedURLException {
        if (text == null) {
            throw new MalformedURLException();
        }
        Parts own = Parts.split(text.trim());
        if (context == null && own.scheme == null) {
            throw new MalformedURLException("no protocol: " + text);
        }
        boolean relative =
            context != null && (own.scheme == null || own.scheme.equalsIgnoreCase(context.getProtocol()));
        parts = checked(relative ? resolve(context.parts, own) : own);
    }

    private static Parts resolve(Parts base, Parts child) {
        if (child.authority != null) {
            return new Parts(base.scheme, child.authority, child.path, child.query, child.fragment);
        }
        if (child.path.isEmpty() && child.query == null) {
            return new Parts(base.scheme, base.authority, base.path, base.query, child.fragment);
        }
        String root = base.path.isEmpty() && base.authority != null && !child.path.startsWith("/") ? "/" : "";
        return new Parts(
            base.scheme, base.authority, root + base.merge(child.path), child.query, child.fragment);
    }

    private static Parts checked(Parts parts) throws MalformedURLException {
        String protocol = parts.scheme.toLowerCase();
        if (!(" file jar http https ftp mailto " + LocalUrls.RESOURCE + " ").contains(" " + protocol + " ")) {
            throw new MalformedURLException("unknown protocol: " + protocol);
        }
        try {
            if (port(parts) < -1) {
                throw new MalformedURLException("Invalid port number :" + parts.port());
            }
        } catch (NumberFormatException e) {
            throw new MalformedURLException(e.getMessage());
        }
        return new Parts(protocol, "".equals(parts.authority)
            ? null : parts.authority, parts.path, parts.query, parts.fragment);
    }

    private static int port(Parts parts) {
        return parts.port().isEmpty() ? -1 : Integer.parseInt(parts.port());
    }

    public String getProtocol() {
        return parts.scheme;
    }

    public String getAuthority() {
        return parts.authority;
    }

    public String getUserInfo() {
        return parts.user();
    }

    public String getHost() {
        return Parts.optional("", parts.host(), "");
    }

    public int getPort() {
        return port(parts);
    }

    public int getDefaultPort() {
        return switch (parts.scheme) {
            case "http" -> 80;
            case "https" -> 443;
            case "ftp" -> 21;
            default -> -1;
        };
    }

    public String getPath() {
        return parts.path;
    }

    public String getQuery() {
        return parts.query;
    }

    public String getFile() {
        return parts.path + Parts.optional("?", parts.query, "");
    }

    public String getRef() {
        return parts.fragment;
    }

    public String toExternalForm() {
        return parts.toString();
    }

    public URI toURI() throws URISyntaxException {
        return new URI(toString());
    }

    public InputStream openStream() throws IOException {
        return LocalUrls.open(this);
    }

    public URLConnection openConnection() throws IOException {
        return new URLConnection(this) {
            private InputStream stream;

            @Override
            public void connect() throws IOException {
                stream = connected ? stream : openStream();
                connected = true;
            }

            @Override
            public InputStream getInputStream() throws IOException {
                connect();
                return stream;
            }

        };
    }

    private String document() {
        return parts.scheme + "://" + getHost().toLowerCase() + ":"
            + (getPort() < 0 ? getDefaultPort() : getPort()) + getFile();
    }

    public boolean sameFile(URL other) {
        return document().equals(other.document());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof URL url && sameFile(url) && Objects.equals(getRef(), url.getRef());
    }

    @Override
    public int hashCode() {
        return document().hashCode();
    }

    @Override
    public String toString() {
        return toExternalForm();
    }
}
