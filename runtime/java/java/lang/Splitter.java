package java.lang;

import java.util.ArrayList;
import java.util.regex.Pattern;

/** {@link String#split}, which does without a matcher when the separator is plain text. */
final class Splitter {
    private static final String SPECIAL = "\\^$.|?*+()[]{}";

    private Splitter() {}

    static String[] split(String text, String regex, int limit) {
        String separator = plainText(regex);
        if (separator == null) {
            return Pattern.compile(regex).split(text, limit);
        }
        ArrayList<String> parts = new ArrayList<>();
        int done = 0;
        while (limit <= 0 || parts.size() < limit - 1) {
            int found = text.indexOf(separator, done);
            if (found < 0) {
                break;
            }
            parts.add(text.substring(done, found));
            done = found + separator.length();
        }
        parts.add(text.substring(done));
        int count = parts.size();
        while (limit == 0 && done > 0 && count > 0 && parts.get(count - 1).isEmpty()) {
            count--;
        }
        String[] result = new String[count];
        for (int i = 0; i < count; i++) {
            result[i] = parts.get(i);
        }
        return result;
    }

    /** The one text that the expression matches, or null if that is not evident. */
    private static String plainText(String regex) {
        if (regex.length() == 2 && regex.charAt(0) == '\\' && SPECIAL.indexOf(regex.charAt(1)) >= 0) {
            return regex.substring(1);
        }
        for (char c : regex.value) {
            if (SPECIAL.indexOf(c) >= 0 || Character.isSurrogate(c)) {
                return null;
            }
        }
        return regex.isEmpty() ? null : regex;
    }
}
