package java.time.format;

import static java.time.temporal.ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH;
import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_DAY;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.MILLI_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;

import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import tagfree.text.Table;

/** Translates a pattern into calls on a builder. */
final class PatternLetters {
    private final DateTimeFormatterBuilder builder;
    private char letter;
    private int count;

    PatternLetters(DateTimeFormatterBuilder builder) {
        this.builder = builder;
    }

    void append(String pattern) {
        for (int at = 0; at < pattern.length();) {
            int start = at;
            letter = pattern.charAt(at++);
            if ((letter | 32) >= 'a' && (letter | 32) <= 'z') {
                while (at < pattern.length() && pattern.charAt(at) == letter) {
                    at++;
                }
                count = at - start;
                field();
            } else if (letter == '\'') {
                at = pattern.indexOf('\'', at) + 1;
                while (at > 0 && pattern.startsWith("'", at)) {
                    at = pattern.indexOf('\'', at + 1) + 1;
                }
                if (at == 0) {
                    throw new IllegalArgumentException("Pattern ends with an incomplete string literal: "
                        + pattern);
                }
                builder.appendLiteral(at == start + 2 ? "'"
                    : pattern.substring(start + 1, at - 1).replace("''", "'"));
            } else {
                punctuation();
            }
        }
    }

    private void punctuation() {
        if (letter == '[') {
            builder.optionalStart();
        } else if (letter == ']') {
            if (!builder.isOptional()) {
                throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
            }
            builder.optionalEnd();
        } else if ("{}#".indexOf(letter) >= 0) {
            throw new IllegalArgumentException("Pattern includes reserved character: '" + letter + "'");
        } else {
            builder.appendLiteral(letter);
        }
    }

    private void field() {
        switch (letter) {
            case 'p' -> builder.padNext(count);
            case 'u' -> builder.add(year(YEAR, count));
            case 'y' -> builder.add(year(YEAR_OF_ERA, count));
            case 'M', 'L' -> numberOrName(MONTH_OF_YEAR);
            case 'Q', 'q' -> numberOrName(IsoFields.QUARTER_OF_YEAR);
            case 'G' -> builder.appendText(ERA, style(5));
            case 'E' -> builder.appendText(DAY_OF_WEEK, style(5));
            case 'a' -> builder.appendText(AMPM_OF_DAY, style(1));
            case 'd' -> number(DAY_OF_MONTH, 2);
            case 'H' -> number(HOUR_OF_DAY, 2);
            case 'k' -> number(CLOCK_HOUR_OF_DAY, 2);
            case 'K' -> number(HOUR_OF_AMPM, 2);
            case 'h' -> number(CLOCK_HOUR_OF_AMPM, 2);
            case 'm' -> number(MINUTE_OF_HOUR, 2);
            case 's' -> number(SECOND_OF_MINUTE, 2);
            case 'F' -> number(ALIGNED_DAY_OF_WEEK_IN_MONTH, 1);
            case 'D' -> number(DAY_OF_YEAR, 3);
            case 'S' -> builder.appendFraction(NANO_OF_SECOND, count, count, false);
            case 'A', 'n', 'N' -> builder.appendValue(
                letter == 'A' ? MILLI_OF_DAY : letter == 'n' ? NANO_OF_SECOND : NANO_OF_DAY, count, 19,
                SignStyle.NOT_NEGATIVE);
            case 'Y', 'w', 'W', 'e', 'c' -> week(letter, count);
            case 'V', 'z', 'v', 'O', 'X', 'x', 'Z' -> zone();
            default -> throw new IllegalArgumentException("Unknown pattern letter: " + letter);
        }
    }

    private int atMost(int most) {
        if (count > most) {
            throw new IllegalArgumentException("Too many pattern letters: " + letter);
        }
        return count;
    }

    private TextStyle style(int most) {
        return atMost(most) == 5 ? TextStyle.NARROW : count == 4 ? TextStyle.FULL : TextStyle.SHORT;
    }

    private void number(TemporalField field, int digits) {
        if (atMost(digits) == 1) {
            builder.appendValue(field);
        } else {
            builder.appendValue(field, count, digits, SignStyle.NOT_NEGATIVE);
        }
    }

    private void numberOrName(TemporalField field) {
        if (count <= 2) {
            number(field, 2);
        } else {
            builder.appendText(field, letter == 'L' ? style(5).asStandalone() : style(5));
        }
    }

    private static Part year(TemporalField field, int count) {
        FieldPart.Numeric part = new FieldPart.Numeric(field, count, count == 2 ? 2 : 19,
            count == 2 ? SignStyle.NOT_NEGATIVE : count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD);
        part.base = count == 2 ? Integer.valueOf(2000) : null;
        return part;
    }

    private void week(char kind, int width) {
        atMost(kind == 'W' ? 1 : kind == 'w' ? 2 : kind == 'Y' ? 19 : 5);
        if (kind != 'Y' && width > 2) {
            builder.appendText(DAY_OF_WEEK, kind == 'c' ? style(5).asStandalone() : style(5));
            return;
        }
        builder.add(new Part.Localised(locale -> {
            WeekFields weeks = WeekFields.of(locale);
            TemporalField field = kind == 'w' ? weeks.weekOfWeekBasedYear()
                : kind == 'W' ? weeks.weekOfMonth() : weeks.dayOfWeek();
            return kind == 'Y' ? year(weeks.weekBasedYear(), width)
                : new FieldPart.Numeric(field, width, kind == 'w' ? 2 : width, SignStyle.NOT_NEGATIVE);
        }));
    }

    private void zone() {
        if (letter == 'V') {
            if (count != 2) {
                throw new IllegalArgumentException("Pattern letter count must be 2: V");
            }
            builder.appendZoneId();
        } else if (letter == 'z') {
            builder.appendZoneText(style(4));
        } else if (letter == 'v') {
            builder.appendGenericZoneText(style(4));
        } else if (letter == 'O' || letter == 'Z' && count == 4) {
            if (count != 1 && count != 4) {
                throw new IllegalArgumentException("Pattern letter count must be 1 or 4: O");
            }
            builder.appendLocalizedOffset(style(4));
        } else if (letter == 'Z') {
            builder.appendOffset(atMost(5) < 4 ? "+HHMM" : "+HH:MM:ss", count < 4 ? "+0000" : "Z");
        } else {
            String pattern = Table.split("+HHmm +HHMM +HH:MM +HHMMss +HH:MM:ss", ' ')[atMost(5) - 1];
            builder.appendOffset(pattern, letter == 'X' ? "Z" : count == 1 ? "+00" : count % 2 == 0 ? "+0000"
                : "+00:00");
        }
    }
}
