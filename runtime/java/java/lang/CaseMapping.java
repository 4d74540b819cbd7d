package java.lang;

import tagfree.unicode.Unicode;

/** Changes the case of whole strings, where one character may become several or depend on its neighbours. */
final class CaseMapping {
    private static final char DOTTED_CAPITAL_I = 0x130;
    private static final char DOTLESS_I = 0x131;
    private static final char DOT_ABOVE = 0x307;
    private static final char CAPITAL_SIGMA = 0x3a3;
    private static final char FINAL_SIGMA = 0x3c2;

    private CaseMapping() {}

    static String upper(String text, String language) {
        boolean turkic = isTurkic(language);
        String ascii = turkic ? null : flipAscii(text, 'a');
        if (ascii != null) {
            return ascii;
        }
        StringBuilder result = new StringBuilder(text.length());
        for (int at = 0; at < text.length();) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            String several = Unicode.longUpper(c);
            if (several != null) {
                result.append(several);
            } else {
                result.appendCodePoint(turkic && c == 'i' ? DOTTED_CAPITAL_I : Unicode.upper(c));
            }
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    static String lower(String text, String language) {
        boolean turkic = isTurkic(language);
        String ascii = turkic ? null : flipAscii(text, 'A');
        if (ascii != null) {
            return ascii;
        }
        StringBuilder result = new StringBuilder(text.length());
        for (int at = 0; at < text.length();) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c == CAPITAL_SIGMA && hasCasedLetter(text, at - 2, -1) && !hasCasedLetter(text, at, 1)) {
                result.append(FINAL_SIGMA);
            } else if (c == DOTTED_CAPITAL_I && !turkic) {
                result.append('i').append(DOT_ABOVE);
            } else if (c == 'I' && turkic) {
                boolean dotted = at < text.length() && text.charAt(at) == DOT_ABOVE;
                result.append(dotted ? 'i' : DOTLESS_I);
                at += dotted ? 1 : 0;
            } else {
                result.appendCodePoint(Unicode.lower(c));
            }
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    private static boolean isTurkic(String language) {
        return language.equals("tr") || language.equals("az");
    }

    /** Flips the case of the 26 letters from {@code first}. Gives null unless the text is all ASCII. */
    static String flipAscii(String text, char first) {
        char[] chars = text.value;
        char[] flipped = null;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c > 0x7f) {
                return null;
            }
            if ((char) (c - first) < 26) {
                flipped = flipped == null ? text.toCharArray() : flipped;
                flipped[i] = (char) (c ^ 'a' - 'A');
            }
        }
        return flipped == null ? text : new String(flipped, true);
    }

    /** Whether the word goes on to a letter that has case, in the direction of {@code step}. */
    private static boolean hasCasedLetter(String text, int at, int step) {
        for (; at >= 0 && at < text.length(); at += step) {
            char c = text.charAt(at);
            if (Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c)) {
                return true;
            }
            if (!Character.isJavaIdentifierPart(c) && c != '\'' && c != '.' && c != '-') {
                break;
            }
        }
        return false;
    }
}
