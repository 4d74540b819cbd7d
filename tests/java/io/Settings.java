import java.io.*;
import java.net.*;
import java.util.*;
import java.util.logging.*;

/** Properties, bundles, logging, URIs and URLs. */
public class Settings {
    public static class Words extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[][] {{"yes", "yes"}, {"no", "no"}};
        }
    }

    public static void main(String[] args) throws Exception {
        Properties properties = new Properties();
        properties.load(new StringReader(
            "# note\\\n a = 1\nb:2\\\r\n   3\nc\\ d\\=e \\u00e9\\t \n"
            + "! x\nlone\n\n=empty\ne  = = \\\\\nf=\\"));
        StringWriter stored = new StringWriter();
        properties.store(stored, "one\ntwo");
        show(() -> all(properties, new Properties(properties).stringPropertyNames(), properties.clone()));
        show(() -> stored.toString().lines().filter(line -> !line.matches("#.*\\d{4}")).toList());
        properties.list(System.out);
        show(() -> all(
            System.getProperty("file.separator"), System.setProperty("k", "v"), System.clearProperty("k")));
        ResourceBundle words = ResourceBundle.getBundle("Settings$Words", Locale.GERMANY);
        show(() -> all(
            words.getString("yes"), words.keySet(), words.getLocale(), words.containsKey("maybe")));
        show(() -> words.getString("maybe"));
        show(() -> ResourceBundle.getBundle("Absent", Locale.UK));
        show(() -> Settings.class.getResourceAsStream("absent.txt"));
        logging();
        addresses();
    }

    static void logging() {
        System.setProperty("java.util.logging.SimpleFormatter.format", "%2$s %3$s %4$s %5$s%n");
        Logger child = Logger.getLogger("app.part.detail");
        Logger parent = Logger.getLogger("app");
        Handler handler = new StreamHandler(System.out, new SimpleFormatter());
        handler.setLevel(Level.ALL);
        parent.addHandler(handler);
        parent.setUseParentHandlers(false);
        child.fine("hidden");
        child.log(Level.WARNING, "{0} of {1}", new Object[] {1, "two"});
        parent.setLevel(Level.parse("400"));
        child.entering("Type", "method", 5);
        child.finest(() -> "hidden");
        handler.flush();
    }

    static void addresses() throws Exception {
        String[] texts = {
            "s://u%20v@Host:80/a/./b/../c%C3%A9?q=1#f", "mailto:a@b?x", "file:///a/", "../a/..", "//a_b/c",
            "a b", "s://[::1]:8/", "1:x", "s:", "s://", "/a%2", "#a#b", "",
        };
        for (String text : texts) {
            show(() -> {
                URI uri = new URI(text);
                return all(uri.getScheme(), uri.getUserInfo(), uri.getHost(), uri.getPort(), uri.getPath(),
                    uri.getQuery(), uri.getFragment(), uri.getSchemeSpecificPart(), uri.normalize());
            });
        }
        for (String text
                : new String[] {"g", "./g/", "/g", "//g", "?y", "#s", "..", "../../../g", "g/../h?x"}) {
            show(() -> URI.create("s://a/b/c/d?q").resolve(text));
            show(() -> new URL(new URL("file:/b/c/d?q"), text));
        }
        show(() -> URI.create("s://a/b").relativize(URI.create("S://a/b/c?d")));
        show(() -> new URI("s", "u", "h", 1, "/a b\u00e9", "x y", "%").toASCIIString());
        show(() -> new URL("none"));
        show(() -> new URL("odd:/x"));
        show(() -> all(URLEncoder.encode("a b&\u20ac*", "UTF-8"), URLDecoder.decode("a+%E2%82%ac", "UTF-8")));
    }

    interface Case {
        Object run() throws Exception;
    }

    /** Prints the result or the exception, with whatever is not printable ASCII as a code. */
    static void show(Case test) {
        String text;
        try {
            text = String.valueOf(test.run());
        } catch (Exception e) {
            text = e.toString();
        }
        StringBuilder line = new StringBuilder();
        for (char c : text.toCharArray()) {
            line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        System.out.println(line);
    }

    static List<Object> all(Object... values) {
        return Arrays.asList(values);
    }
}
