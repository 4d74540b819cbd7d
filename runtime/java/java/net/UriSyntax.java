package java.net;

import java.util.StringTokenizer;
import tagfree.io.UriText;

/** Checks the text of a URI against RFC 2396. */
final class UriSyntax {
    private final String text;
    private int at;

    private UriSyntax(String text) {
        this.text = text;
    }

    static Parts parse(String text) throws URISyntaxException {
        Parts parts = Parts.split(text);
        UriSyntax syntax = new UriSyntax(text);
        if (parts.scheme != null) {
            syntax.scheme(parts);
        }
        if (isOpaque(parts)) {
            syntax.part(parts.schemeSpecific(), UriText.ANY, "opaque part");
        } else {
            if (parts.authority != null) {
                syntax.at += 2;
                syntax.require(syntax.at < text.length(), "Expected authority");
                syntax.authority(parts.authority);
            }
            syntax.part(parts.path, UriText.PATH, "path");
            syntax.suffix(parts.query, "query");
        }
        syntax.suffix(parts.fragment, "fragment");
        return "".equals(parts.authority)
            ? new Parts(parts.scheme, null, parts.path, parts.query, parts.fragment) : parts;
    }

    static boolean isOpaque(Parts parts) {
        return parts.scheme != null && parts.authority == null && !parts.path.startsWith("/")
            && !parts.schemeSpecific().isEmpty();
    }

    private void require(boolean condition, String otherwise) throws URISyntaxException {
        if (!condition) {
            throw new URISyntaxException(text, otherwise, at);
        }
    }

    private void scheme(Parts parts) throws URISyntaxException {
        require(!parts.scheme.isEmpty(), "Expected scheme name");
        for (; at < parts.scheme.length(); at++) {
            char c = text.charAt(at);
            require(UriText.isIn(c, "+-.") && (at > 0 || c >= 'A'), "Illegal character in scheme name");
        }
        at++;
        require(!parts.schemeSpecific().isEmpty(), "Expected scheme-specific part");
    }

    /** A fault in an authority is reported at its start. */
    private void authority(String authority) throws URISyntaxException {
        for (char c : authority.toCharArray()) {
            require(UriText.isIn(c, UriText.AUTHORITY + "%")
                || UriText.isOther(c), "Illegal character in authority");
        }
        part(authority, UriText.AUTHORITY, "authority");
    }

    private void suffix(String part, String name) throws URISyntaxException {
        if (part != null) {
            at++;
            part(part, UriText.ANY, name);
        }
    }

    private void part(String part, String marks, String name) throws URISyntaxException {
        for (int i = 0; i < part.length(); i++, at++) {
            char c = part.charAt(i);
            if (c == '%') {
                require(UriText.isEscape(part, i), "Malformed escape pair");
            } else if (!UriText.isIn(c, marks) && !UriText.isOther(c)) {
                require(false, "Illegal character in " + name);
            }
        }
    }

    /** Whether the authority is a user, a host and a port, and not just a name in some registry. */
    static boolean isServer(Parts parts) {
        if (parts.authority == null || parts.port().length() > 9 || !isDigits(parts.port())) {
            return false;
        }
        String host = parts.host();
        if (host.startsWith("[")) {
            return host.endsWith("]");
        }
        String last = "";
        int labels = 0;
        for (StringTokenizer names = new StringTokenizer(host, "."); names.hasMoreTokens(); labels++) {
            last = names.nextToken();
            if (last.startsWith("-") || last.endsWith("-") || !UriText.quote(last, "-", false).equals(last)) {
                return false;
            }
        }
        boolean dotted = !host.startsWith(".") && !host.contains("..") && labels > 0;
        return dotted
            && (labels == 1 || last.charAt(0) >= 'A' || labels == 4 && isDigits(host.replace(".", "")));
    }

    private static boolean isDigits(String text) {
        for (char c : text.toCharArray()) {
            if (c < '0' || c > '9') {
                return false;
            }
        }
        return true;
    }
}
