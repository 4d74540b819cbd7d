package java.nio.file;

import java.util.regex.PatternSyntaxException;

/** Translates shell patterns into regular expressions. */
final class Glob {
    private Glob() {}

    static String toRegex(String glob) {
        StringBuilder regex = new StringBuilder();
        boolean inGroup = false;
        for (int at = 0; at < glob.length(); at++) {
            char c = glob.charAt(at);
            if (c == '*') {
                boolean deep = glob.startsWith("**", at);
                regex.append(deep ? ".*" : "[^/]*");
                at += deep ? 1 : 0;
            } else if (c == '?') {
                regex.append("[^/]");
            } else if (c == '[') {
                at = addSet(glob, at, regex);
            } else if (c == '{' || inGroup && (c == ',' || c == '}')) {
                if (c == '{' && inGroup) {
                    throw new PatternSyntaxException("Cannot nest groups", glob, at);
                }
                regex.append(c == '{' ? "(?:" : c == ',' ? "|" : ")");
                inGroup = c != '}';
            } else if (c == '\\' && ++at == glob.length()) {
                throw new PatternSyntaxException("No character to escape", glob, at - 1);
            } else {
                addLiteral(glob.charAt(at), regex);
            }
        }
        if (inGroup) {
            throw new PatternSyntaxException("Missing '}", glob, glob.length() - 1);
        }
        return regex.toString();
    }

    /** Gives the index of the closing bracket. */
    private static int addSet(String glob, int start, StringBuilder regex) {
        int end = glob.indexOf(']', start);
        if (end < 0) {
            throw new PatternSyntaxException("Missing ']", glob, glob.length() - 1);
        }
        boolean negated = glob.charAt(start + 1) == '!';
        regex.append(negated ? "(?!/)[^" : "(?!/)[");
        for (char c : glob.substring(start + (negated ? 2 : 1), end).toCharArray()) {
            addLiteral(c, regex);
        }
        regex.append(']');
        return end;
    }

    private static void addLiteral(char c, StringBuilder regex) {
        regex.append("\\^$.|?*+()[]{}&".indexOf(c) >= 0 ? "\\" : "").append(c);
    }
}
