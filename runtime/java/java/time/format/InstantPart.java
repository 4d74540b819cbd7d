package java.time.format;

import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** An instant in UTC, with a number of fractional digits: -1 for those needed, or -2 for groups of three. */
record InstantPart(int digits) implements Part {
    @Override
    public boolean suits(TemporalAccessor value) {
        return value.isSupported(INSTANT_SECONDS);
    }

    @Override
    public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
        Instant whole = Instant.ofEpochSecond(value.getLong(INSTANT_SECONDS));
        out.append(digits == -2 ? Instant.from(value) : whole);
        if (digits != -2) {
            out.setLength(out.length() - 1);
            fraction().print(value, locale, out);
            out.append('Z');
        }
    }

    private Part fraction() {
        return new FieldPart.Fraction(NANO_OF_SECOND, Math.max(digits, 0), digits < 0 ? 9 : digits, true);
    }

    @Override
    public int parse(Parsed into, String text, int start) {
        Parsed local = new Parsed(into.locale);
        local.caseSensitive = into.caseSensitive;
        int end = new DateTimeFormatterBuilder().appendPattern("uuuu-MM-dd'T'HH:mm:ss").add(fraction())
            .appendOffsetId().section().parse(local, text, start);
        if (end < 0) {
            return end;
        }
        // A leap second reads as the second before it.
        local.fields.replace(SECOND_OF_MINUTE, 60L, 59L);
        try {
            local.resolve(local.getLong(HOUR_OF_DAY) == 24 ? ResolverStyle.SMART : ResolverStyle.STRICT);
        } catch (DateTimeException e) {
            return ~start;
        }
        boolean agrees = into.put(INSTANT_SECONDS, local.getLong(INSTANT_SECONDS))
            && into.put(NANO_OF_SECOND, local.getLong(NANO_OF_SECOND));
        return agrees ? end : ~start;
    }
}
