package java.time.format;

import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.chrono.IsoChronology;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tagfree.text.DatePatterns;

/** Puts a formatter together from parts. */
public final class DateTimeFormatterBuilder {
    /** The parts of the whole, and of each optional section that is open. */
    private final ArrayList<ArrayList<Part>> open = new ArrayList<>(List.of(new ArrayList<>()));

    /** The number that the parts of fixed width since then directly follow, or null. */
    private FieldPart.Numeric leadingNumber;
    private int padWidth;
    private char padFiller;

    public DateTimeFormatterBuilder() {}

    DateTimeFormatterBuilder add(Part part) {
        open.get(open.size() - 1).add(padWidth > 0 ? new Part.Padded(part, padWidth, padFiller) : part);
        FieldPart.Numeric number = padWidth == 0 && part instanceof FieldPart.Numeric numeric
            ? numeric : null;
        padWidth = 0;
        if (leadingNumber != null && number != null && number.min == number.max) {
            leadingNumber.reserved += number.min;
            number.adjacent = true;
        } else {
            leadingNumber = number;
        }
        return this;
    }

    boolean isOptional() {
        return open.size() > 1;
    }

    Part section() {
        while (isOptional()) {
            optionalEnd();
        }
        return new Part.Section(List.copyOf(open.get(0)), false);
    }

    public DateTimeFormatterBuilder parseCaseSensitive() {
        return add(new Part.Setting(parsed -> parsed.caseSensitive = true));
    }

    public DateTimeFormatterBuilder parseCaseInsensitive() {
        return add(new Part.Setting(parsed -> parsed.caseSensitive = false));
    }

    public DateTimeFormatterBuilder parseStrict() {
        return add(new Part.Setting(parsed -> parsed.strict = true));
    }

    public DateTimeFormatterBuilder parseLenient() {
        return add(new Part.Setting(parsed -> parsed.strict = false));
    }

    public DateTimeFormatterBuilder parseDefaulting(TemporalField field, long value) {
        return add(new Part.Setting(parsed -> parsed.fields.putIfAbsent(field, value)));
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field) {
        return appendValue(field, 1, 19, SignStyle.NORMAL);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int width) {
        return appendValue(field, width, width, SignStyle.NOT_NEGATIVE);
    }

    public DateTimeFormatterBuilder appendValue(TemporalField field, int min, int max, SignStyle sign) {
        checkWidths(min, max, 1, 19);
        return add(new FieldPart.Numeric(field, min, max, sign));
    }

    private static void checkWidths(int min, int max, int least, int greatest) {
        if (min < least || min > greatest) {
            throw new IllegalArgumentException(
                "Minimum width must be from " + least + " to " + greatest + " inclusive but was " + min);
        }
        if (max < min || max > greatest) {
            throw new IllegalArgumentException(
                "Maximum width must be from " + min + " to " + greatest + " inclusive but was " + max);
        }
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int min, int max, int base) {
        checkWidths(min, max, 1, 10);
        FieldPart.Numeric part = new FieldPart.Numeric(field, min, max, SignStyle.NOT_NEGATIVE);
        part.base = base;
        return add(part);
    }

    public DateTimeFormatterBuilder appendValueReduced(TemporalField field, int min, int max,
            ChronoLocalDate base) {
        return appendValueReduced(field, min, max, base.get(field));
    }

    public DateTimeFormatterBuilder appendFraction(TemporalField field, int min, int max, boolean point) {
        checkWidths(min, max, 0, 9);
        if (leadingNumber != null && min == max && !point) {
            leadingNumber.reserved += min;
        }
        return add(new FieldPart.Fraction(field, min, max, point));
    }

    public DateTimeFormatterBuilder appendText(TemporalField field) {
        return appendText(field, TextStyle.FULL);
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, TextStyle style) {
        return add(new Part.Localised(locale -> new FieldPart.Named(field, style, locale)));
    }

    public DateTimeFormatterBuilder appendText(TemporalField field, Map<Long, String> names) {
        return add(new FieldPart.Named(field, new HashMap<>(names)));
    }

    public DateTimeFormatterBuilder appendInstant() {
        return add(new InstantPart(-2));
    }

    public DateTimeFormatterBuilder appendInstant(int digits) {
        if (digits < -1 || digits > 9) {
            throw new IllegalArgumentException("The fractional digits must be from -1 to 9 inclusive but was "
                + digits);
        }
        return add(new InstantPart(digits));
    }

    public DateTimeFormatterBuilder appendOffsetId() {
        return appendOffset("+HH:MM:ss", "Z");
    }

    public DateTimeFormatterBuilder appendOffset(String pattern, String zero) {
        String tail = pattern.replace("+HH", "").replace("+H", "");
        String tails = "||mm|:mm|MM|:MM|MMss|:MM:ss|MMSS|:MM:SS|mmss|:mm:ss|";
        if (tail.equals(pattern) || !tails.contains("|" + tail + "|")) {
            throw new IllegalArgumentException("Invalid zone offset pattern: " + pattern);
        }
        return add(new OffsetPart("", pattern, zero));
    }

    public DateTimeFormatterBuilder appendLocalizedOffset(TextStyle style) {
        return add(new OffsetPart("GMT", style == TextStyle.FULL ? "+HH:MM:ss" : "+H:mm:ss", "GMT"));
    }

    public DateTimeFormatterBuilder appendZoneId() {
        return add(new ZonePart(TemporalQueries.zoneId(), null, ZonePart.Kind.ANY));
    }

    public DateTimeFormatterBuilder appendZoneRegionId() {
        return add(new ZonePart(TemporalQueries.zoneId(), null, ZonePart.Kind.REGION_ONLY));
    }

    public DateTimeFormatterBuilder appendZoneOrOffsetId() {
        return add(new ZonePart(TemporalQueries.zone(), null, ZonePart.Kind.ANY));
    }

    public DateTimeFormatterBuilder appendZoneText(TextStyle style) {
        return add(new ZonePart(TemporalQueries.zoneId(), Objects.requireNonNull(style), ZonePart.Kind.ANY));
    }

    public DateTimeFormatterBuilder appendGenericZoneText(TextStyle style) {
        Objects.requireNonNull(style);
        return add(new ZonePart(TemporalQueries.zoneId(), style, ZonePart.Kind.ALL_YEAR_NAME));
    }

    public DateTimeFormatterBuilder appendLocalized(FormatStyle date, FormatStyle time) {
        return add(new Part.Localised(locale -> new DateTimeFormatterBuilder()
            .appendPattern(getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale))
            .section()));
    }

    public static String getLocalizedDateTimePattern(FormatStyle date, FormatStyle time,
            Chronology chronology, Locale locale) {
        if (date == null && time == null) {
            throw new IllegalArgumentException("Either dateStyle or timeStyle must be non-null");
        }
        if (date == null || time == null) {
            return date == null ? DatePatterns.time(time.ordinal(), locale)
                : DatePatterns.date(date.ordinal(), locale);
        }
        return DatePatterns.both(date.ordinal(), time.ordinal(), locale);
    }

    public DateTimeFormatterBuilder appendLiteral(char literal) {
        return appendLiteral(String.valueOf(literal));
    }

    public DateTimeFormatterBuilder appendLiteral(String literal) {
        return literal.isEmpty() ? this : add(new Part.Literal(literal));
    }

    public DateTimeFormatterBuilder append(DateTimeFormatter formatter) {
        return add(formatter.whole);
    }

    public DateTimeFormatterBuilder appendOptional(DateTimeFormatter formatter) {
        return optionalStart().append(formatter).optionalEnd();
    }

    public DateTimeFormatterBuilder appendPattern(String pattern) {
        new PatternLetters(this).append(Objects.requireNonNull(pattern, "pattern"));
        return this;
    }

    public DateTimeFormatterBuilder padNext(int width) {
        return padNext(width, ' ');
    }

    public DateTimeFormatterBuilder padNext(int width, char filler) {
        if (width < 1) {
            throw new IllegalArgumentException("The pad width must be at least one but was " + width);
        }
        padWidth = width;
        padFiller = filler;
        return this;
    }

    public DateTimeFormatterBuilder optionalStart() {
        open.add(new ArrayList<>());
        leadingNumber = null;
        return this;
    }

    public DateTimeFormatterBuilder optionalEnd() {
        if (!isOptional()) {
            throw new IllegalStateException(
                "Cannot call optionalEnd() as there was no previous call to optionalStart()");
        }
        return add(new Part.Section(open.remove(open.size() - 1), true));
    }

    public DateTimeFormatter toFormatter() {
        return toFormatter(Locale.getDefault(Locale.Category.FORMAT));
    }

    public DateTimeFormatter toFormatter(Locale locale) {
        return new DateTimeFormatter(section(), locale, ResolverStyle.SMART, null);
    }
}
