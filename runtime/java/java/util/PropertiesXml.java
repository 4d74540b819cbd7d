package java.util;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The XML form of {@link Properties}. Its grammar is flat, so patterns are enough to read it. */
final class PropertiesXml {
    private static final String CDATA = "<!\\[CDATA\\[(.*?)]]>";
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final Pattern ESCAPE = Pattern.compile("(?s)" + CDATA + "|<!--.*?-->|&(#x|#|)(\\w+);");
    private static final Pattern ENTRY_OR_COMMENT = Pattern.compile("(?s)<!--.*?-->"
        + "|<entry\\s+key\\s*=\\s*([\"'])(.*?)\\1\\s*(?:/>|>((?:" + CDATA + "|.)*?)</entry\\s*>)");

    private PropertiesXml() {}

    static void read(byte[] bytes, Properties into) throws IOException {
        Matcher declared = ENCODING.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        boolean isWide = bytes.length > 0 && bytes[0] >> 1 == -1;
        String encoding = declared.lookingAt() ? declared.group(1) : isWide ? "UTF-16" : "UTF-8";
        String text = new String(bytes, encoding).replace("\r\n", "\n");
        if (!text.contains("</properties") && !text.contains("<properties/>")) {
            throw new InvalidPropertiesFormatException("The document has no complete element \"properties\"");
        }
        try {
            for (Matcher entry = ENTRY_OR_COMMENT.matcher(text); entry.find(); ) {
                if (entry.group(2) != null) {
                    into.put(unescape(entry.group(2)), unescape(Objects.toString(entry.group(3), "")));
                }
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidPropertiesFormatException(e);
        }
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
    }

    private static String meaning(MatchResult escape) {
        String name = escape.group(3);
        if (name == null) {
            return Objects.toString(escape.group(1), "");
        }
        if (!escape.group(2).isEmpty()) {
            return Character.toString(Integer.parseInt(name, escape.group(2).equals("#") ? 10 : 16));
        }
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            case "apos" -> "'";
            default -> throw new IllegalArgumentException("Unknown entity " + escape.group());
        };
    }

    static byte[] write(Properties properties, String comment, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"" + charset + "\"?>\n");
        out.append("<!DOCTYPE properties SYSTEM \"http://java.sun.com/dtd/properties.dtd\">\n<properties>\n");
        if (comment != null && !comment.isEmpty()) {
            out.append("<comment>" + escape(comment, encoder) + "</comment>\n");
        }
        for (Map.Entry<Object, Object> entry : properties.entrySet()) {
            out.append("<entry key=\"" + escape((String) entry.getKey(), encoder).replace("\"", "&quot;"));
            out.append("\">" + escape((String) entry.getValue(), encoder) + "</entry>\n");
        }
        return out.append("</properties>\n").toString().getBytes(charset);
    }

    private static String escape(String text, CharsetEncoder encoder) {
        StringBuilder out = new StringBuilder();
        for (char c : text.toCharArray()) {
            out.append(switch (c) {
                case '&' -> "&amp;";
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                default -> encoder.canEncode(c) ? String.valueOf(c) : "&#x" + Integer.toHexString(c) + ";";
            });
        }
        return out.toString();
    }
}
