package java.util.regex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A compiled regular expression. */
@SuppressWarnings("serial")
public final class Pattern implements Serializable {
    public static final int UNIX_LINES = 1, CASE_INSENSITIVE = 2, COMMENTS = 4, MULTILINE = 8, LITERAL = 16,
        DOTALL = 32, UNICODE_CASE = 64, CANON_EQ = 128, UNICODE_CHARACTER_CLASS = 256;

    /** Recent programs by hash, for String's methods compile on each call. Programs never change. */
    private static final Program[] RECENT = new Program[32];

    final Program program;

    private Pattern(Program program) {
        this.program = program;
    }

    public static Pattern compile(String regex) {
        return compile(regex, 0);
    }

    public static Pattern compile(String regex, int flags) {
        if (flags >>> 9 != 0) {
            throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
        }
        if ((flags & CANON_EQ) != 0) {
            throw new UnsupportedOperationException("CANON_EQ is not supported: normalise the text instead");
        }
        int index = regex.hashCode() & RECENT.length - 1;
        Program program = RECENT[index];
        if (program == null || program.flags != flags || !program.pattern.equals(regex)) {
            program = new Program(regex, flags);
            RECENT[index] = program;
        }
        return new Pattern(program);
    }

    public static boolean matches(String regex, CharSequence input) {
        return compile(regex).matcher(input).matches();
    }

    public static String quote(String text) {
        return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E";
    }

    public String pattern() {
        return program.pattern;
    }

    public int flags() {
        return program.finalFlags;
    }

    public Matcher matcher(CharSequence input) {
        return new Matcher(this, input);
    }

    public String[] split(CharSequence input) {
        return split(input, 0);
    }

    public String[] split(CharSequence input, int limit) {
        ArrayList<String> parts = new ArrayList<>();
        Matcher matcher = matcher(input);
        int start = 0;
        while ((limit <= 0 || parts.size() < limit - 1) && matcher.find()) {
            if (matcher.end() > 0) {
                parts.add(input.subSequence(start, matcher.start()).toString());
                start = matcher.end();
            }
        }
        parts.add(input.subSequence(start, input.length()).toString());
        while (limit == 0 && start > 0 && !parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
            parts.remove(parts.size() - 1);
        }
        return parts.toArray(new String[parts.size()]);
    }

    public Stream<String> splitAsStream(CharSequence input) {
        return Stream.of(input).flatMap(text -> Arrays.stream(split(text)));
    }

    public Predicate<String> asPredicate() {
        return text -> matcher(text).find();
    }

    public Predicate<String> asMatchPredicate() {
        return text -> matcher(text).matches();
    }

    @Override
    public String toString() {
        return program.pattern;
    }
}
