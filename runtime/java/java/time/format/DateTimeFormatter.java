package java.time.format;

import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.YEAR;

import java.io.IOException;
import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Objects;

/** Prints and parses dates and times. */
public final class DateTimeFormatter {
    public static final DateTimeFormatter ISO_LOCAL_DATE = strict(iso().appendPattern("uuuu-MM-dd"));
    public static final DateTimeFormatter ISO_OFFSET_DATE =
        strict(iso().append(ISO_LOCAL_DATE).appendOffsetId());
    public static final DateTimeFormatter ISO_DATE = withOptionalOffset(iso().append(ISO_LOCAL_DATE));
    public static final DateTimeFormatter ISO_LOCAL_TIME =
        strict(iso().appendPattern("HH:mm[:ss[").appendFraction(NANO_OF_SECOND, 0, 9, true));
    public static final DateTimeFormatter ISO_OFFSET_TIME =
        strict(iso().append(ISO_LOCAL_TIME).appendOffsetId());
    public static final DateTimeFormatter ISO_TIME = withOptionalOffset(iso().append(ISO_LOCAL_TIME));
    public static final DateTimeFormatter ISO_LOCAL_DATE_TIME =
        strict(iso().append(ISO_LOCAL_DATE).appendLiteral('T').append(ISO_LOCAL_TIME));
    public static final DateTimeFormatter ISO_OFFSET_DATE_TIME =
        strict(iso().append(ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict());
    public static final DateTimeFormatter ISO_ZONED_DATE_TIME = withOptionalRegion(
        iso().append(ISO_OFFSET_DATE_TIME));
    public static final DateTimeFormatter ISO_DATE_TIME =
        withOptionalRegion(iso().append(ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId());
    public static final DateTimeFormatter ISO_ORDINAL_DATE = withOptionalOffset(
        iso().appendPattern("uuuu-DDD"));
    public static final DateTimeFormatter ISO_WEEK_DATE = withOptionalOffset(iso()
        .appendValue(IsoFields.WEEK_BASED_YEAR, 4, 10, SignStyle.EXCEEDS_PAD).appendLiteral("-W")
        .appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2).appendLiteral('-').appendValue(DAY_OF_WEEK, 1));
    public static final DateTimeFormatter ISO_INSTANT = strict(iso().appendInstant());
    public static final DateTimeFormatter BASIC_ISO_DATE = strict(iso().appendValue(YEAR, 4)
        .appendPattern("MMdd[").parseLenient().appendOffset("+HHMMss", "Z").parseStrict());
    public static final DateTimeFormatter RFC_1123_DATE_TIME = iso().parseLenient()
        .appendPattern("[EEE, ]d MMM ").appendValue(YEAR, 4).appendPattern(" HH:mm[:ss] ").appendOffset(
        "+HHMM", "GMT")
        .toFormatter(Locale.US);

    final Part whole;
    private final Locale locale;
    private final ResolverStyle style;
    private final ZoneId zone;

    DateTimeFormatter(Part whole, Locale locale, ResolverStyle style, ZoneId zone) {
        this.whole = whole;
        this.locale = Objects.requireNonNull(locale, "locale");
        this.style = Objects.requireNonNull(style, "resolverStyle");
        this.zone = zone;
    }

    private static DateTimeFormatterBuilder iso() {
        return new DateTimeFormatterBuilder().parseCaseInsensitive();
    }

    private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return builder.toFormatter().withResolverStyle(ResolverStyle.STRICT);
    }

    private static DateTimeFormatter withOptionalOffset(DateTimeFormatterBuilder builder) {
        return strict(builder.optionalStart().appendOffsetId());
    }

    private static DateTimeFormatter withOptionalRegion(DateTimeFormatterBuilder builder) {
        return strict(builder.optionalStart().appendLiteral('[').appendZoneRegionId().appendLiteral(']'));
    }

    public static DateTimeFormatter ofPattern(String pattern) {
        return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter();
    }

    public static DateTimeFormatter ofPattern(String pattern, Locale locale) {
        return ofPattern(pattern).withLocale(locale);
    }

    public static DateTimeFormatter ofLocalizedDate(FormatStyle style) {
        return ofLocalizedDateTime(style, null);
    }

    public static DateTimeFormatter ofLocalizedTime(FormatStyle style) {
        return ofLocalizedDateTime(null, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle style) {
        return ofLocalizedDateTime(style, style);
    }

    public static DateTimeFormatter ofLocalizedDateTime(FormatStyle date, FormatStyle time) {
        return new DateTimeFormatterBuilder().appendLocalized(date, time).toFormatter();
    }

    public Locale getLocale() {
        return locale;
    }

    public DateTimeFormatter withLocale(Locale other) {
        return new DateTimeFormatter(whole, other, style, zone);
    }

    public DateTimeFormatter localizedBy(Locale other) {
        return withLocale(other);
    }

    public ZoneId getZone() {
        return zone;
    }

    public DateTimeFormatter withZone(ZoneId other) {
        return new DateTimeFormatter(whole, locale, style, other);
    }

    public ResolverStyle getResolverStyle() {
        return style;
    }

    public DateTimeFormatter withResolverStyle(ResolverStyle other) {
        return new DateTimeFormatter(whole, locale, other, zone);
    }

    public String format(TemporalAccessor value) {
        TemporalAccessor shown = Objects.requireNonNull(value, "temporal");
        if (zone != null && value.isSupported(INSTANT_SECONDS)) {
            shown = Instant.from(value).atZone(zone);
        } else if (zone != null) {
            Parsed zoned = new Parsed(locale);
            zoned.zone = zone;
            for (ChronoField field : ChronoField.values()) {
                if (value.isSupported(field)) {
                    zoned.put(field, value.getLong(field));
                }
            }
            shown = zoned;
        }
        StringBuilder out = new StringBuilder();
        whole.print(shown, locale, out);
        return out.toString();
    }

    public void formatTo(TemporalAccessor value, Appendable out) {
        try {
            out.append(format(value));
        } catch (IOException e) {
            throw new DateTimeException(e.getMessage(), e);
        }
    }

    public TemporalAccessor parse(CharSequence text) {
        return parse(text, value -> value);
    }

    public TemporalAccessor parse(CharSequence text, ParsePosition position) {
        return parse(text, position, false, value -> value);
    }

    public <T> T parse(CharSequence text, TemporalQuery<T> query) {
        return parse(text, new ParsePosition(0), true, query);
    }

    public TemporalAccessor parseBest(CharSequence text, TemporalQuery<?>... queries) {
        if (queries.length < 2) {
            throw new IllegalArgumentException("At least two queries must be specified");
        }
        return parse(text, value -> {
            DateTimeException last = null;
            for (TemporalQuery<?> query : queries) {
                try {
                    return (TemporalAccessor) value.query(query);
                } catch (DateTimeException e) {
                    last = e;
                }
            }
            throw new DateTimeException("Unable to convert parsed text using any of the specified queries",
                last);
        });
    }

    public TemporalAccessor parseUnresolved(CharSequence text, ParsePosition position) {
        Parsed parsed = new Parsed(locale);
        parsed.zone = zone;
        int end = whole.parse(parsed, Objects.requireNonNull(text, "text").toString(), position.getIndex());
        if (end < 0) {
            position.setErrorIndex(~end);
            return null;
        }
        position.setIndex(end);
        return parsed;
    }

    public Format toFormat() {
        return toFormat(value -> value);
    }

    @SuppressWarnings("serial")
    public Format toFormat(TemporalQuery<?> query) {
        return new Format() {
            @Override
            public StringBuffer format(Object value, StringBuffer out, FieldPosition field) {
                if (value instanceof TemporalAccessor temporal) {
                    return out.append(DateTimeFormatter.this.format(temporal));
                }
                throw new IllegalArgumentException("Format target must implement TemporalAccessor");
            }

            @Override
            public Object parseObject(String text, ParsePosition position) {
                int start = position.getIndex();
                try {
                    return parse(text, position, false, query);
                } catch (DateTimeParseException e) {
                    position.setIndex(start);
                    position.setErrorIndex(e.getErrorIndex());
                    return null;
                }
            }
        };
    }

    private <T> T parse(CharSequence text, ParsePosition position, boolean toEnd, TemporalQuery<T> query) {
        Parsed parsed;
        try {
            parsed = (Parsed) parseUnresolved(text, position);
            if (parsed != null && (!toEnd || position.getIndex() == text.length())) {
                return parsed.resolve(style).query(query);
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw failure(text, ": " + e.getMessage(), 0, e);
        }
        int index = parsed == null ? position.getErrorIndex() : position.getIndex();
        throw failure(text, (parsed == null ? "" : ", unparsed text found") + " at index " + index,
            index, null);
    }

    private static DateTimeParseException failure(CharSequence text, String detail, int index,
            Throwable cause) {
        String shown = text.length() > 64 ? text.subSequence(0, 64) + "..." : text.toString();
        return new DateTimeParseException("Text '" + shown + "' could not be parsed" + detail, text,
            index, cause);
    }
}
