package tagfree.io;

import java.util.StringTokenizer;

/** Operations on the text of Unix paths. */
public final class PathText {
    private PathText() {}

    /** Drops repeated separators and a final one. */
    public static String clean(String path) {
        while (path.contains("//")) {
            path = path.replace("//", "/");
        }
        return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    public static String join(String parent, String child) {
        return clean(parent + "/" + child);
    }

    public static String absolute(String path) {
        return path.startsWith("/") ? path : join(HostFiles.currentFolder(), path);
    }

    /** Gives null for a path of one name, and for the root. */
    public static String parent(String path) {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.length() == 1 ? null : path.substring(0, Math.max(slash, 1));
    }

    public static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Drops each "." and resolves each ".." that has a name before it. Above the root is the root. */
    public static String withoutDots(String path) {
        StringBuilder kept = new StringBuilder();
        boolean absolute = path.startsWith("/");
        int depth = 0;
        for (StringTokenizer names = new StringTokenizer(path, "/"); names.hasMoreTokens();) {
            String name = names.nextToken();
            if (name.equals("..") && depth > 0) {
                kept.setLength(kept.lastIndexOf("/"));
                depth--;
            } else if (name.equals("..") ? !absolute : !name.equals(".")) {
                kept.append('/').append(name);
                depth += name.equals("..") ? 0 : 1;
            }
        }
        String relative = kept.substring(Math.min(1, kept.length()));
        return absolute ? "/".concat(relative) : relative;
    }
}
