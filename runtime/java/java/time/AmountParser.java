package java.time;

import java.time.format.DateTimeParseException;

/** Reads the ISO 8601 form of a Duration or a Period, one part after another. */
final class AmountParser {
    /** The fraction that came with the seconds, with their sign. */
    long nanos;

    private final String text;
    private final String type;
    private final boolean negative;
    private int at;

    /** Whether a part has come since the last P or T. */
    private boolean hasPart;

    AmountParser(CharSequence source, String type) {
        text = source.toString();
        this.type = type;
        negative = sign();
        if (!accept('P')) {
            throw failure("");
        }
    }

    DateTimeParseException failure(String detail) {
        return new DateTimeParseException("Text cannot be parsed to a " + type + detail, text, 0);
    }

    private boolean accept(char c) {
        boolean found = at < text.length() && (text.charAt(at) == c || c >= 'A' && text.charAt(at) == c + 32);
        at += found ? 1 : 0;
        return found;
    }

    private boolean sign() {
        return !accept('+') && accept('-');
    }

    private String digits() {
        int start = at;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return text.substring(start, at);
    }

    /** The number before the letter, or zero if that part does not come next. */
    long part(char letter) {
        int start = at;
        boolean below = sign();
        String whole = digits();
        String fraction = letter == 'S' && (accept('.') || accept(',')) ? digits() : "";
        if (whole.isEmpty() || fraction.length() > 9 || !accept(letter)) {
            at = start;
            return 0;
        }
        hasPart = true;
        nanos = Long.parseLong((fraction + "000000000").substring(0, 9)) * (below ? -1 : 1);
        try {
            return Long.parseLong(below ? "-" + whole : whole);
        } catch (NumberFormatException e) {
            throw new ArithmeticException(e.getMessage());
        }
    }

    boolean startOfTime() {
        boolean found = accept('T');
        hasPart &= !found;
        return found;
    }

    /** Checks that the text has ended, and says whether the whole amount is negated. */
    boolean finish() {
        if (!hasPart || at < text.length()) {
            throw failure("");
        }
        return negative;
    }
}
