package java.util.regex;

import java.util.ArrayList;

/** Parses an expression into terms. */
final class Parser extends ClassParser {
    /** The name of each group, or null. Group 0 is the whole match. */
    final ArrayList<String> groups = new ArrayList<>();

    boolean hasReferences;

    Parser(String pattern, int flags) {
        super(pattern, flags);
        groups.add(null);
    }

    Term parse() {
        Term whole = alternatives();
        if (peek() != END) {
            throw error("Unmatched closing ')'");
        }
        return whole;
    }

    private Term alternatives() {
        Term sequence = sequence();
        if (peek() != '|') {
            return sequence;
        }
        Term choice = new Term(Term.CHOICE, 0, sequence);
        while (accept('|')) {
            Term longer = new Term(Term.CHOICE, 0, sequence());
            longer.earlier = choice;
            choice = longer;
        }
        return choice;
    }

    private Term sequence() {
        Term last = null;
        while (peek() != END && peek() != '|' && peek() != ')') {
            Term term = atom();
            if (term != null) {
                term.flags = flags;
                term = quantified(term);
                term.previous = last;
                last = term;
            }
        }
        return last;
    }

    /** Null for a group that only sets flags. */
    private Term atom() {
        int c = take();
        switch (c) {
            case '(':
                return group();
            case '[':
                return Term.of(bracketed());
            case '\\':
                return escape();
            case '^':
                return anchor(has(Pattern.MULTILINE) ? Anchor.LINE_START : Anchor.INPUT_START);
            case '$':
                return anchor(has(Pattern.MULTILINE) ? Anchor.LINE_END : Anchor.LAST_LINE_END);
            case '.':
                String terminators = has(Pattern.UNIX_LINES) ? "\n\n" : "\n\n\r\r\u0085\u0085\u2028\u2029";
                return Term.of(has(Pattern.DOTALL) ? CharSet.ANY : CharSet.ranges(terminators).complement());
            case '?', '*', '+':
                throw error("Dangling meta character '" + (char) c + "'");
            case '{':
                at--;
                return new Term(Term.EMPTY, 0, null);
            default:
                return literal(c);
        }
    }

    private Term literal(int c) {
        boolean cased = has(Pattern.CASE_INSENSITIVE) && (c >= 128 || CharSet.isAsciiLetter(c));
        if (cased || c >= Character.MIN_SURROGATE) {
            return Term.of(CharSet.single(c, flags));
        }
        return new Term(Term.LITERAL, c, null);
    }

    private static Term anchor(int kind) {
        return new Term(Term.ANCHOR, kind, null);
    }

    private Term escape() {
        int c = raw(0);
        at++;
        if (c == END) {
            throw error("Unexpected internal error");
        }
        if (c == 'b' && raw(0) == '{' && raw(1) == 'g') {
            at += 2;
            expect('}', "Illegal/unsupported escape sequence");
            return anchor(Anchor.GRAPHEME_BOUNDARY);
        }
        if (Anchor.ESCAPES.indexOf(c) >= 0) {
            return anchor(Anchor.ESCAPES.indexOf(c));
        }
        if (c == 'R' || c == 'X') {
            return new Term(c == 'R' ? Term.LINE_BREAK : Term.GRAPHEME, 0, null);
        }
        if (c == 'k' || c >= '1' && c <= '9') {
            hasReferences = true;
            return new Term(Term.REFERENCE, c == 'k' ? namedReference() : numberedReference(c - '0'), null);
        }
        CharSet set = escapedClass(c);
        return set != null ? Term.of(set) : literal(escapedCharacter(c));
    }

    /** Takes further digits only while they name a group that has been opened. */
    private int numberedReference(int number) {
        while (isDigit(peek()) && number * 10 + peek() - '0' < groups.size()) {
            number = number * 10 + take() - '0';
        }
        return number;
    }

    private int namedReference() {
        expect('<', "\\k is not followed by '<' for named capturing group");
        String name = groupName();
        if (!groups.contains(name)) {
            throw error("named capturing group <" + name + "> does not exist");
        }
        return groups.indexOf(name);
    }

    private String groupName() {
        int c = take();
        if (!CharSet.isAsciiLetter(c)) {
            throw error("capturing group name does not start with a Latin letter");
        }
        StringBuilder name = new StringBuilder();
        for (; CharSet.isAsciiLetter(c) || isDigit(c); c = take()) {
            name.append((char) c);
        }
        if (c != '>') {
            throw error("named capturing group is missing trailing '>'");
        }
        return name.toString();
    }

    private Term group() {
        int outerFlags = flags;
        Term group = accept('?') ? specialGroup() : capture(null);
        if (group == null) {
            return null;
        }
        group.body = alternatives();
        if (group.kind == Term.BEHIND && !Term.suitsLookBehind(group.body)) {
            throw error("Look-behind group does not have an obvious maximum length");
        }
        expect(')', "Unclosed group");
        flags = outerFlags;
        return group;
    }

    private Term capture(String name) {
        if (name != null && groups.contains(name)) {
            throw error("Named capturing group <" + name + "> is already defined");
        }
        groups.add(name);
        return new Term(Term.CAPTURE, groups.size() - 1, null);
    }

    private Term specialGroup() {
        int c = take();
        if (c == '<') {
            boolean look = peek() == '=' || peek() == '!';
            return look ? new Term(Term.BEHIND, take() == '!' ? 1 : 0, null) : capture(groupName());
        }
        if (c == '=' || c == '!' || c == '>') {
            return new Term(c == '>' ? Term.ATOMIC : Term.AHEAD, c == '!' ? 1 : 0, null);
        }
        if (c == '$' || c == '@') {
            throw error("Unknown group type");
        }
        for (boolean on = true; c != ':' && c != ')'; c = take()) {
            int bit = "dixm sucU".indexOf(c);
            if (c == '-' && on) {
                on = false;
            } else if (bit < 0 || c == ' ') {
                throw error("Unknown inline modifier");
            } else {
                int flag = 1 << bit | (c == 'U' ? Pattern.UNICODE_CASE : 0);
                flags = on ? flags | flag : flags & ~flag;
            }
        }
        return c == ')' ? null : new Term(Term.GROUP, 0, null);
    }

    private Term quantified(Term body) {
        int c = peek();
        if (c != '?' && c != '*' && c != '+' && c != '{') {
            return body;
        }
        at++;
        Term repeat = new Term(Term.REPEAT, Term.GREEDY, body);
        repeat.min = c == '+' ? 1 : 0;
        repeat.max = c == '?' ? 1 : Term.UNBOUNDED;
        if (c == '{') {
            if (!isDigit(raw(0))) {
                at++;
                throw error("Illegal repetition");
            }
            repeat.min = count();
            repeat.max = !accept(',') ? repeat.min : peek() == '}' ? Term.UNBOUNDED : count();
            expect('}', "Unclosed counted closure");
            if (repeat.max < repeat.min) {
                throw error("Illegal repetition range");
            }
        }
        repeat.value = accept('?') ? Term.LAZY : accept('+') ? Term.POSSESSIVE : Term.GREEDY;
        return repeat;
    }

    private int count() {
        long value = 0;
        while (isDigit(peek())) {
            value = value * 10 + take() - '0';
            if (value > Integer.MAX_VALUE) {
                throw error("Illegal repetition range");
            }
        }
        return (int) value;
    }
}
