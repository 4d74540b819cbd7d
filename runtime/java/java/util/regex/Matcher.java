package java.util.regex;

import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Matches a pattern against a text. */
public final class Matcher implements MatchResult {
    private final Engine engine = new Engine();
    private Pattern pattern;

    /** The bounds of the last match. The start is -1 if there is none; the end is where to search next. */
    private int start;
    private int end;
    private int appended;
    private int changes;

    Matcher(Pattern pattern, CharSequence text) {
        usePattern(pattern);
        reset(text);
    }

    public Pattern pattern() {
        return pattern;
    }

    public Matcher usePattern(Pattern newPattern) {
        if (newPattern == null) {
            throw new IllegalArgumentException("Pattern cannot be null");
        }
        pattern = newPattern;
        engine.load(newPattern.program);
        changes++;
        return this;
    }

    public Matcher reset() {
        start = -1;
        end = 0;
        appended = 0;
        changes++;
        engine.previousEnd = -1;
        engine.from = 0;
        engine.to = engine.text.length();
        return this;
    }

    public Matcher reset(CharSequence text) {
        engine.text = text;
        engine.string = text instanceof String string ? string : null;
        return reset();
    }

    public Matcher region(int from, int to) {
        int length = engine.text.length();
        if (from < 0 || from > length || to < from || to > length) {
            throw new IndexOutOfBoundsException(
                from < 0 || from > length ? "start" : to < 0 || to > length ? "end" : "start > end");
        }
        reset();
        engine.from = from;
        engine.to = to;
        return this;
    }

    public int regionStart() {
        return engine.from;
    }

    public int regionEnd() {
        return engine.to;
    }

    public boolean hasTransparentBounds() {
        return engine.transparent;
    }

    public Matcher useTransparentBounds(boolean transparent) {
        engine.transparent = transparent;
        return this;
    }

    public boolean hasAnchoringBounds() {
        return engine.anchoring;
    }

    public Matcher useAnchoringBounds(boolean anchoring) {
        engine.anchoring = anchoring;
        return this;
    }

    public boolean hitEnd() {
        return engine.hitEnd;
    }

    public boolean requireEnd() {
        return engine.requireEnd;
    }

    public boolean matches() {
        return record(engine.match(true));
    }

    public boolean lookingAt() {
        return record(engine.match(false));
    }

    public boolean find() {
        int from = Math.max(end == start ? end + 1 : end, engine.from);
        if (from > engine.to) {
            engine.clearGroups();
            return false;
        }
        return record(engine.search(from));
    }

    public boolean find(int from) {
        if (from < 0 || from > engine.text.length()) {
            throw new IndexOutOfBoundsException("Illegal start index");
        }
        reset();
        return record(engine.search(from));
    }

    private boolean record(boolean found) {
        start = found ? engine.registers[0] : -1;
        end = found ? engine.registers[1] : end;
        engine.previousEnd = end;
        changes++;
        return found;
    }

    public MatchResult toMatchResult() {
        return snapshot(engine.text.toString());
    }

    private MatchResult snapshot(String text) {
        Matcher copy = new Matcher(pattern, text);
        copy.start = start;
        copy.end = end;
        copy.engine.registers = engine.registers.clone();
        return copy;
    }

    public Stream<MatchResult> results() {
        return Stream.of(this).mapMulti((matcher, sink) -> {
            String text = engine.text.toString();
            while (find()) {
                sink.accept(snapshot(text));
            }
        });
    }

    @Override
    public int groupCount() {
        return pattern.program.groupNames.size() - 1;
    }

    @Override
    public int start() {
        require("No match available");
        return start;
    }

    @Override
    public int start(int group) {
        require("No match available");
        return engine.registers[slot(group)];
    }

    public int start(String name) {
        return start(number(name));
    }

    @Override
    public int end() {
        require("No match available");
        return end;
    }

    @Override
    public int end(int group) {
        require("No match available");
        return engine.registers[slot(group) + 1];
    }

    public int end(String name) {
        return end(number(name));
    }

    @Override
    public String group() {
        return group(0);
    }

    @Override
    public String group(int group) {
        require("No match found");
        int from = engine.registers[slot(group)];
        return from < 0 ? null : engine.text.subSequence(from, engine.registers[group * 2 + 1]).toString();
    }

    public String group(String name) {
        return group(number(name));
    }

    private void require(String otherwise) {
        if (start < 0) {
            throw new IllegalStateException(otherwise);
        }
    }

    private int slot(int group) {
        if (group < 0 || group > groupCount()) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
        return group * 2;
    }

    private int number(String name) {
        Objects.requireNonNull(name, "Group name");
        require("No match found");
        int group = pattern.program.groupNames.indexOf(name);
        if (group < 0) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return group;
    }

    public static String quoteReplacement(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    public Matcher appendReplacement(StringBuilder out, String replacement) {
        require("No match available");
        String expanded = expand(replacement);
        out.append(engine.text, appended, start).append(expanded);
        appended = end;
        changes++;
        return this;
    }

    public Matcher appendReplacement(StringBuffer out, String replacement) {
        StringBuilder piece = new StringBuilder();
        appendReplacement(piece, replacement);
        out.append(piece);
        return this;
    }

    public StringBuilder appendTail(StringBuilder out) {
        return out.append(engine.text, appended, engine.text.length());
    }

    public StringBuffer appendTail(StringBuffer out) {
        return out.append(engine.text, appended, engine.text.length());
    }

    public String replaceAll(String replacement) {
        return replace(replacement, null, true);
    }

    public String replaceAll(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), true);
    }

    public String replaceFirst(String replacement) {
        return replace(Objects.requireNonNull(replacement, "replacement"), null, false);
    }

    public String replaceFirst(Function<MatchResult, String> replacer) {
        return replace(null, Objects.requireNonNull(replacer), false);
    }

    private String replace(String replacement, Function<MatchResult, String> replacer, boolean all) {
        if (!reset().find()) {
            return engine.text.toString();
        }
        StringBuilder out = new StringBuilder();
        do {
            int before = changes;
            String template = replacer == null ? replacement : replacer.apply(this);
            if (changes != before) {
                throw new ConcurrentModificationException();
            }
            appendReplacement(out, template);
        } while (all && find());
        return appendTail(out).toString();
    }

    private String expand(String template) {
        if (template.indexOf('$') < 0 && template.indexOf('\\') < 0) {
            return template;
        }
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < template.length();) {
            char c = template.charAt(at++);
            if (at == template.length() && (c == '\\' || c == '$')) {
                throw new IllegalArgumentException(c == '$'
                    ? "Illegal group reference: group index is missing"
                    : "character to be escaped is missing");
            }
            if (c == '$') {
                at = template.charAt(at) == '{' ? expandName(template, at + 1, out)
                    : expandNumber(template, at, out);
            } else {
                out.append(c == '\\' ? template.charAt(at++) : c);
            }
        }
        return out.toString();
    }

    private int expandNumber(String template, int at, StringBuilder out) {
        if (!Source.isDigit(template.charAt(at))) {
            throw new IllegalArgumentException("Illegal group reference");
        }
        int group = template.charAt(at++) - '0';
        while (at < template.length() && Source.isDigit(template.charAt(at))
            && group * 10 + template.charAt(at) - '0' <= groupCount()) {
            group = group * 10 + template.charAt(at++) - '0';
        }
        out.append(Objects.requireNonNullElse(group(group), ""));
        return at;
    }

    private int expandName(String template, int from, StringBuilder out) {
        int to = from;
        while (to < template.length()
            && (CharSet.isAsciiLetter(template.charAt(to)) || Source.isDigit(template.charAt(to)))) {
            to++;
        }
        String name = template.substring(from, to);
        int group = pattern.program.groupNames.indexOf(name);
        String fault = name.isEmpty() ? "named capturing group has 0 length name"
            : !template.startsWith("}", to) ? "named capturing group is missing trailing '}'"
            : Source.isDigit(name.charAt(0))
            ? "capturing group name {" + name + "} starts with digit character"
            : group < 0 ? "No group with name {" + name + "}" : null;
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
        out.append(Objects.requireNonNullElse(group(group), ""));
        return to + 1;
    }

    @Override
    public String toString() {
        return "java.util.regex.Matcher[pattern=" + pattern + " region=" + engine.from + "," + engine.to
            + " lastmatch=" + (start < 0 ? "" : Objects.requireNonNullElse(group(), "")) + "]";
    }
}
