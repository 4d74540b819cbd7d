package java.net;

import java.io.Serializable;
import java.util.Objects;
import tagfree.io.UriText;

/** A reference to a resource, by RFC 2396. */
public final class URI implements Comparable<URI>, Serializable {
    private static final long serialVersionUID = 1L;

    private final String text;
    private final transient Parts parts;

    public URI(String text) throws URISyntaxException {
        this.text = text;
        parts = UriSyntax.parse(text);
    }

    public URI(String scheme, String specific, String fragment) throws URISyntaxException {
        this(compose(scheme, null, quote(specific, UriText.ANY + "%"), null, fragment));
    }

    public URI(String scheme, String host, String path, String fragment) throws URISyntaxException {
        this(scheme, null, host, -1, path, null, fragment);
    }

    public URI(String scheme, String authority, String path, String query, String fragment)
            throws URISyntaxException {
        this(compose(
            scheme, quote(authority, UriText.AUTHORITY + "%"), quote(path, UriText.PATH), query, fragment));
        if (scheme != null && path != null && !path.isEmpty() && !path.startsWith("/")) {
            throw new URISyntaxException(text, "Relative path in absolute URI");
        }
    }

    public URI(String scheme, String user, String host, int port, String path, String query, String fragment)
            throws URISyntaxException {
        this(scheme, server(user, host, port), path, query, fragment);
        parseServerAuthority();
    }

    private URI(Parts parts) {
        this.parts = parts;
        text = parts.toString();
    }

    private static String server(String user, String host, int port) {
        if (host == null) {
            return null;
        }
        String bracketed = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        return Parts.optional("", quote(user, UriText.USER + "%"), "@") + bracketed
            + (port == -1 ? "" : ":" + port);
    }

    private static String compose(
            String scheme, String authority, String path, String query, String fragment) {
        String marks = UriText.ANY + "%";
        return new Parts(scheme, authority, path == null
            ? "" : path, quote(query, marks), quote(fragment, marks)).toString();
    }

    private static String quote(String part, String marks) {
        return part == null ? null : UriText.quote(part, marks, true);
    }

    public static URI create(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    public URI parseServerAuthority() throws URISyntaxException {
        if (parts.authority != null && getHost() == null) {
            throw new URISyntaxException(text, "Illegal character in hostname");
        }
        return this;
    }

    public boolean isAbsolute() {
        return parts.scheme != null;
    }

    public boolean isOpaque() {
        return UriSyntax.isOpaque(parts);
    }

    public String getScheme() {
        return parts.scheme;
    }

    public String getRawSchemeSpecificPart() {
        int end = text.length() - Parts.optional("#", parts.fragment, "").length();
        return text.substring(isAbsolute() ? parts.scheme.length() + 1 : 0, end);
    }

    public String getRawAuthority() {
        return parts.authority;
    }

    public String getRawUserInfo() {
        return UriSyntax.isServer(parts) ? parts.user() : null;
    }

    public String getHost() {
        return UriSyntax.isServer(parts) ? parts.host() : null;
    }

    public int getPort() {
        return UriSyntax.isServer(parts) && !parts.port().isEmpty() ? Integer.parseInt(parts.port()) : -1;
    }

    public String getRawPath() {
        return isOpaque() ? null : parts.path;
    }

    public String getRawQuery() {
        return isOpaque() ? null : parts.query;
    }

    public String getRawFragment() {
        return parts.fragment;
    }

    public String getSchemeSpecificPart() {
        return UriText.unquote(getRawSchemeSpecificPart());
    }

    public String getAuthority() {
        return UriText.unquote(getRawAuthority());
    }

    public String getUserInfo() {
        return UriText.unquote(getRawUserInfo());
    }

    public String getPath() {
        return UriText.unquote(getRawPath());
    }

    public String getQuery() {
        return UriText.unquote(getRawQuery());
    }

    public String getFragment() {
        return UriText.unquote(getRawFragment());
    }

    public URI normalize() {
        String path = isOpaque() ? parts.path : Parts.normalize(parts.path);
        return path.equals(parts.path)
            ? this : new URI(new Parts(parts.scheme, parts.authority, path, parts.query, parts.fragment));
    }

    public URI resolve(String reference) {
        return resolve(create(reference));
    }

    public URI resolve(URI reference) {
        if (reference.isAbsolute() || isOpaque()) {
            return reference;
        }
        Parts child = reference.parts;
        if (child.authority != null) {
            return new URI(new Parts(parts.scheme, child.authority, child.path, child.query, child.fragment));
        }
        boolean sameDocument = reference.text.startsWith("#");
        String path = sameDocument ? parts.path : parts.merge(child.path);
        return new URI(new Parts(
            parts.scheme, parts.authority, path, sameDocument ? parts.query : child.query, child.fragment));
    }

    public URI relativize(URI target) {
        Parts child = target.parts;
        boolean sameOrigin =
            origin().equals(target.origin()) && Objects.equals(parts.authority, child.authority);
        if (isOpaque() || target.isOpaque() || !sameOrigin) {
            return target;
        }
        String base = Parts.normalize(parts.path);
        String path = Parts.normalize(child.path);
        base = base.equals(path) || base.endsWith("/") ? base : base + "/";
        return !path.startsWith(base) ? target
            : new URI(new Parts(null, null, path.substring(base.length()), child.query, child.fragment));
    }

    public URL toURL() throws MalformedURLException {
        if (!isAbsolute()) {
            throw new IllegalArgumentException("URI is not absolute");
        }
        return new URL(text);
    }

    public String toASCIIString() {
        return UriText.quote(text, UriText.ANY + "#%", false);
    }

    /** The scheme and the authority, with the case taken out of what ignores it. */
    private String origin() {
        String authority =
            getHost() == null ? parts.authority : server(parts.user(), getHost().toLowerCase(), getPort());
        return Parts.optional("", parts.scheme, ":").toLowerCase() + Parts.optional("//", authority, "");
    }

    /** Equal for equal URIs. The separators sort before any character of the parts. */
    private String canonical() {
        StringBuilder key = new StringBuilder(origin()).append('\0').append(parts.path);
        key.append(Parts.optional("\2", parts.query, "")).append(Parts.optional("\1", parts.fragment, ""));
        for (int at = key.indexOf("%"); at >= 0; at = key.indexOf("%", at + 1)) {
            key.replace(at, at + 3, key.substring(at, at + 3).toUpperCase());
        }
        return key.toString();
    }

    @Override
    public int compareTo(URI other) {
        return canonical().compareTo(other.canonical());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof URI uri && compareTo(uri) == 0;
    }

    @Override
    public int hashCode() {
        return canonical().hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
