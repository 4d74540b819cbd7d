package java.net;

import tagfree.io.PathText;

/** The five parts of a URI or URL, still escaped. Each is null when absent, except the path. */
final class Parts {
    final String scheme;
    final String authority;
    final String path;
    final String query;
    final String fragment;

    Parts(String scheme, String authority, String path, String query, String fragment) {
        this.scheme = scheme;
        this.authority = authority;
        this.path = path;
        this.query = query;
        this.fragment = fragment;
    }

    /** Cuts at the delimiters, and checks nothing. */
    static Parts split(String text) {
        int colon = find(text, 0, ":/?#");
        boolean hasScheme = text.startsWith(":", colon);
        int start = hasScheme ? colon + 1 : 0;
        int path = text.startsWith("//", start) ? find(text, start + 2, "/?#") : start;
        int query = find(text, path, "?#");
        int fragment = find(text, query, "#");
        return new Parts(
            hasScheme ? text.substring(0, colon) : null,
            path > start ? text.substring(start + 2, path) : null,
            text.substring(path, query),
            fragment > query ? text.substring(query + 1, fragment) : null,
            fragment < text.length() ? text.substring(fragment + 1) : null);
    }

    private static int find(String text, int at, String delimiters) {
        while (at < text.length() && delimiters.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    static String optional(String before, String part, String after) {
        return part == null ? "" : before + part + after;
    }

    String user() {
        return authority == null || authority.indexOf('@') < 0
            ? null : authority.substring(0, authority.indexOf('@'));
    }

    /** Where the host ends in the authority. */
    private int hostEnd() {
        return find(authority, Math.max(authority.indexOf('@'), authority.indexOf(']')) + 1, ":");
    }

    String host() {
        return authority == null ? null : authority.substring(authority.indexOf('@') + 1, hostEnd());
    }

    /** Empty when absent. */
    String port() {
        return authority == null ? "" : authority.substring(Math.min(hostEnd() + 1, authority.length()));
    }

    String schemeSpecific() {
        return optional("//", authority, "") + path + optional("?", query, "");
    }

    /** The path of a reference that is relative to this. */
    String merge(String relative) {
        return relative.startsWith("/")
            ? relative : normalize(path.substring(0, path.lastIndexOf('/') + 1) + relative);
    }

    /** Unlike a file's path, this keeps a final slash and any ".." above the root. */
    static String normalize(String path) {
        boolean absolute = path.startsWith("/");
        String kept = PathText.withoutDots(absolute ? "." + path : path);
        String last = PathText.lastName(path);
        boolean folder = last.isEmpty() || last.equals(".") || last.equals("..") && !endsAboveStart(path);
        boolean likeScheme = !absolute && kept.startsWith(":", find(kept, 0, ":/"));
        return (absolute ? "/" : likeScheme ? "./" : "") + kept + (folder && !kept.isEmpty() ? "/" : "");
    }

    /** Whether the final ".." of a path has no name left to cancel. */
    private static boolean endsAboveStart(String path) {
        String before = PathText.withoutDots("./" + path.substring(0, path.length() - 2));
        return before.isEmpty() || PathText.lastName(before).equals("..");
    }

    @Override
    public String toString() {
        return optional("", scheme, ":") + schemeSpecific() + optional("#", fragment, "");
    }
}
