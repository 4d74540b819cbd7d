package java.time.format;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import tagfree.text.Civil;
import tagfree.text.Temporals;

/** An offset by a pattern such as +HH:MM:ss, where lower case marks what is left out if it is zero. */
final class OffsetPart extends FieldPart {
    private final String pattern;
    private final String prefix;
    private final String zero;

    OffsetPart(String prefix, String pattern, String zero) {
        super(OFFSET_SECONDS);
        this.prefix = prefix;
        this.pattern = pattern;
        this.zero = zero;
    }

    private String separator() {
        return pattern.contains(":") ? ":" : "";
    }

    @Override
    public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
        int total = value.get(field);
        int seconds = pattern.contains("S") || pattern.contains("s") ? Math.abs(total) % 60 : 0;
        int minutes = pattern.contains("M") || pattern.contains("m") ? Math.abs(total) / 60 % 60 : 0;
        int hours = Math.abs(total) / 3600;
        if (hours + minutes + seconds == 0) {
            out.append(zero);
            return;
        }
        Civil.pad(out.append(prefix).append(total < 0 ? '-' : '+'), hours, pattern.contains("HH") ? 2 : 1);
        if (minutes + seconds > 0 || pattern.contains("M")) {
            Civil.pad(out.append(separator()), minutes, 2);
        }
        if (seconds > 0 || pattern.contains("S")) {
            Civil.pad(out.append(separator()), seconds, 2);
        }
    }

    @Override
    public int parse(Parsed into, String text, int start) {
        int end = into.matches(text, start, prefix) ? parseSigned(into, text, start + prefix.length()) : -1;
        if (end >= 0) {
            return end;
        }
        return into.matches(text, start, zero) && into.put(field, 0) ? start + zero.length() : ~start;
    }

    private int parseSigned(Parsed into, String text, int start) {
        int at = skipDigits(text, start + 1, 2);
        int sign = text.startsWith("+", start) ? 1 : text.startsWith("-", start) ? -1 : 0;
        if (sign == 0 || at - start - 1 < (pattern.contains("HH") ? 2 : 1)) {
            return -1;
        }
        int total = Integer.parseInt(text.substring(start + 1, at)) * 3600;
        String gap = into.strict ? separator() : text.startsWith(":", at) ? ":" : "";
        for (int unit = 60; unit > 0; unit /= 60) {
            boolean required = pattern.contains(unit == 60 ? "M" : "S") && into.strict;
            boolean possible = required || pattern.contains(unit == 60 ? "m" : "s") || !into.strict;
            int first = at + gap.length();
            if (possible && text.startsWith(gap, at) && skipDigits(text, first, 2) == first + 2
                && text.charAt(first) < '6') {
                at = first + 2;
                total += Integer.parseInt(text.substring(first, at)) * unit;
            } else if (required) {
                return -1;
            }
        }
        if (total >= Temporals.SECONDS_PER_DAY) {
            throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
        }
        return into.put(field, sign * total) ? at : -1;
    }
}
