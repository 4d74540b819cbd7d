package java.util.regex;

import java.util.Locale;

/** Parses character classes: those in brackets, and escapes that stand for one. */
class ClassParser extends Source {
    ClassParser(String pattern, int flags) {
        super(pattern, flags);
    }

    /** The class after an opening bracket. Negation applies to the whole, intersections included. */
    final CharSet bracketed() {
        boolean negated = raw(0) == '^';
        at += negated ? 1 : 0;
        CharSet operands = null;
        CharSet.Union union = null;
        for (boolean first = true; first || !accept(']'); first = false) {
            int c = peek();
            if (c == END) {
                throw error("Unclosed character class");
            }
            if (c == '&' && raw(1) == '&') {
                at += 2;
                operands = intersect(operands, union);
                union = null;
                if (operands == null && (peek() == ']' || peek() == '&')) {
                    throw error("Bad class syntax");
                }
            } else {
                union = (union == null ? new CharSet.Union() : union).add(accept('[') ? bracketed()
                    : member());
            }
        }
        CharSet set = intersect(operands, union);
        return negated ? set.complement() : set;
    }

    private static CharSet intersect(CharSet left, CharSet right) {
        return left == null ? right : right == null ? left : left.and(right);
    }

    private CharSet member() {
        int first = take();
        if (first == '\\') {
            int c = raw(0);
            at++;
            if (c == END) {
                throw error("Unclosed character class");
            }
            boolean verticalTab = c == 'v' && raw(0) == '-';
            CharSet set = verticalTab ? null : escapedClass(c);
            if (set != null) {
                return set;
            }
            first = verticalTab ? 11 : escapedCharacter(c);
        }
        if (peek() != '-' || raw(1) == '[' || raw(1) == ']') {
            return CharSet.single(first, flags);
        }
        at++;
        int last = take();
        if (last == '\\') {
            int c = raw(0);
            at++;
            last = c == 'v' ? 11 : Property.escape(c | 32, 0) != null ? END : escapedCharacter(c);
        }
        if (last < first) {
            throw error("Illegal character range");
        }
        return CharSet.range(first, last, flags);
    }

    /** The class that an escape stands for, or null; the backslash and {@code c} have been taken. */
    final CharSet escapedClass(int c) {
        CharSet set = (c | 32) == 'p' ? property() : Property.escape(c | 32, flags);
        return set != null && c < 'a' ? set.complement() : set;
    }

    private CharSet property() {
        String name = accept('{') ? braced("Unclosed character family")
            : new String(Character.toChars(Math.max(take(), 0)));
        if (name.isEmpty()) {
            throw error("Empty character family");
        }
        int equals = name.indexOf('=');
        if (equals < 0) {
            CharSet set = Property.named(name, flags);
            if (set == null) {
                throw error("Unknown character property name {" + name + "}");
            }
            return set;
        }
        String key = name.substring(0, equals).toLowerCase(Locale.ROOT);
        String value = name.substring(equals + 1);
        CharSet set = Property.keyed(key, value, flags);
        if (set == null) {
            throw error("Unknown Unicode property {name=<" + key + ">, value=<" + value + ">}");
        }
        return set;
    }
}
