package java.util;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds delimiters and patterns in a scanner's input, of which it reads no more than it must. */
final class ScannerSearch {
    private final ScannerBuffer input;

    /** Null for white space. */
    Matcher delimiter;

    ScannerSearch(ScannerBuffer input) {
        this.input = input;
    }

    Matcher matcherOf(Pattern pattern) {
        return pattern.matcher(input).useTransparentBounds(true).useAnchoringBounds(false);
    }

    /** Matches at or after an index, up to a horizon, reading until more input cannot change the outcome. */
    boolean settle(Matcher search, int from, int horizon, boolean anchored) {
        while (true) {
            search.region(from, Math.min(horizon, input.length()));
            boolean found = anchored ? search.lookingAt() : search.find();
            if (input.exhausted || !search.hitEnd() || input.length() > horizon) {
                return found;
            }
            input.fill();
        }
    }

    int tokenStart() {
        if (delimiter == null) {
            return input.skip(input.position, true);
        }
        return settle(delimiter, input.position, Integer.MAX_VALUE, true) ? delimiter.end() : input.position;
    }

    int tokenEnd(int start) {
        if (delimiter == null) {
            return input.skip(start, false);
        }
        while (true) {
            delimiter.region(start, input.length());
            boolean found = delimiter.find() && (delimiter.end() > start || delimiter.find());
            boolean certain = found && !(delimiter.requireEnd() && delimiter.end() == input.length());
            if (certain || !input.fill()) {
                return found ? delimiter.start() : input.length();
            }
        }
    }
}
