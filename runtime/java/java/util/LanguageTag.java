package java.util;

import tagfree.text.Table;

/** The syntax of BCP 47 language tags. Case mapping is ASCII's, so that Locale links no Unicode tables. */
final class LanguageTag {
    private LanguageTag() {}

    /** Reads the longest well-formed prefix; if strict, anything after it is an error. */
    static Locale parse(String tag, boolean strict) {
        String[] parts = Table.split(tag.concat("-"), '-');
        int at = 0;
        String language = isLanguage(parts[0]) ? lower(parts[at++]) : "";
        String script = at > 0 && isScript(parts[at]) ? parts[at++] : "";
        String region = at > 0 && isRegion(parts[at]) ? parts[at++] : "";
        String variant = "";
        while (at > 0 && isVariant(parts[at])) {
            variant = join(variant, "_", parts[at++]);
        }
        String extensions = "";
        while (parts[at].length() == 1 && (at > 0 || lower(parts[at]).equals("x"))) {
            int shortest = lower(parts[at]).equals("x") ? 1 : 2;
            if (!is(parts[at + 1], shortest, 8, true, true)) {
                break;
            }
            do {
                extensions = join(extensions, "-", lower(parts[at++]));
            } while (is(parts[at], shortest, 8, true, true));
        }
        if (strict && at < parts.length - 1) {
            int index = 0;
            for (int i = 0; i < at; i++) {
                index += parts[i].length() + 1;
            }
            throw new IllformedLocaleException(
                parts[at].isEmpty() ? "Empty subtag" : "Invalid subtag: " + parts[at], index);
        }
        return new Locale(language.equals("und") ? "" : language, script, region, variant, extensions);
    }

    static boolean isLanguage(String part) {
        return is(part, 2, 8, true, false);
    }

    static boolean isScript(String part) {
        return is(part, 4, 4, true, false);
    }

    static boolean isRegion(String part) {
        return is(part, 2, 2, true, false) || is(part, 3, 3, false, true);
    }

    static boolean isVariant(String part) {
        return is(part, 5, 8, true, true) || is(part, 4, 4, true, true) && part.charAt(0) <= '9';
    }

    static boolean is(String part, int shortest, int longest, boolean letters, boolean digits) {
        for (int i = 0; i < part.length(); i++) {
            char c = part.charAt(i);
            if (!(letters && (c | 32) >= 'a' && (c | 32) <= 'z' || digits && c >= '0' && c <= '9')) {
                return false;
            }
        }
        return part.length() >= shortest && part.length() <= longest;
    }

    /** Joins two parts, either of which may be empty. */
    static String join(String first, String separator, String second) {
        return first.isEmpty() ? second : second.isEmpty() ? first : first.concat(separator).concat(second);
    }

    static String lower(String part) {
        return withCapitals(part, 0);
    }

    /** Puts the first {@code count} letters in upper case and the rest in lower case. */
    static String withCapitals(String part, int count) {
        char[] changed = null;
        for (int i = 0; i < part.length(); i++) {
            char c = part.charAt(i);
            if (i < count ? c >= 'a' && c <= 'z' : c >= 'A' && c <= 'Z') {
                changed = changed == null ? part.toCharArray() : changed;
                changed[i] ^= 32;
            }
        }
        return changed == null ? part : new String(changed);
    }
}
