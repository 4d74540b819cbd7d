package java.util.regex;

/** A regular expression is malformed. */
@SuppressWarnings("serial")
public class PatternSyntaxException extends IllegalArgumentException {
    private final String description;
    private final String pattern;
    private final int index;

    public PatternSyntaxException(String description, String pattern, int index) {
        this.description = description;
        this.pattern = pattern;
        this.index = index;
    }

    public String getDescription() {
        return description;
    }

    public String getPattern() {
        return pattern;
    }

    public int getIndex() {
        return index;
    }

    @Override
    public String getMessage() {
        StringBuilder out = new StringBuilder().append(description);
        if (index >= 0) {
            out.append(" near index ").append(index);
        }
        out.append('\n').append(pattern);
        if (index >= 0 && pattern != null && index < pattern.length()) {
            out.append('\n').append(" ".repeat(index)).append('^');
        }
        return out.toString();
    }
}
