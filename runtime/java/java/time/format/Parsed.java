package java.time.format;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.CLOCK_HOUR_OF_DAY;
import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.DAY_OF_YEAR;
import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.HOUR_OF_AMPM;
import static java.time.temporal.ChronoField.HOUR_OF_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.MICRO_OF_DAY;
import static java.time.temporal.ChronoField.MICRO_OF_SECOND;
import static java.time.temporal.ChronoField.MILLI_OF_DAY;
import static java.time.temporal.ChronoField.MILLI_OF_SECOND;
import static java.time.temporal.ChronoField.MINUTE_OF_DAY;
import static java.time.temporal.ChronoField.MINUTE_OF_HOUR;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.NANO_OF_DAY;
import static java.time.temporal.ChronoField.NANO_OF_SECOND;
import static java.time.temporal.ChronoField.OFFSET_SECONDS;
import static java.time.temporal.ChronoField.SECOND_OF_DAY;
import static java.time.temporal.ChronoField.SECOND_OF_MINUTE;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import tagfree.text.Temporals;
import tagfree.text.Zoned;

/** The fields that a text gave, and the date and time that they resolve to. */
final class Parsed implements TemporalAccessor, Zoned {
    final Locale locale;
    final Map<TemporalField, Long> fields = new LinkedHashMap<>();
    ZoneId zone;
    boolean caseSensitive = true;
    boolean strict = true;

    private LocalDate date;
    private LocalTime time;
    private ResolverStyle style;

    Parsed(Locale locale) {
        this.locale = locale;
    }

    Parsed copy(Parsed source) {
        fields.clear();
        fields.putAll(source.fields);
        zone = source.zone;
        return this;
    }

    boolean matches(String text, int at, String expected) {
        return text.regionMatches(!caseSensitive, at, expected, 0, expected.length());
    }

    /** False if the field already has another value. */
    boolean put(TemporalField field, long value) {
        Long old = fields.put(field, value);
        return old == null || old == value;
    }

    private boolean has(TemporalField field) {
        return fields.containsKey(field);
    }

    int offsetSeconds() {
        return (int) getLong(OFFSET_SECONDS);
    }

    /** Removes a field, and checks its range unless the style is lenient. */
    private long take(ChronoField field) {
        long value = fields.remove(field);
        return style == ResolverStyle.LENIENT ? value : field.checkValidValue(value);
    }

    private void derive(ChronoField field, long value, ChronoField source) {
        Long old = fields.get(field);
        if (!put(field, value)) {
            throw new DateTimeException("Conflict found: " + field + " " + old + " differs from "
                + field + " " + value + " while resolving  " + source);
        }
    }

    Parsed resolve(ResolverStyle resolverStyle) {
        style = resolverStyle;
        ZoneId effective = has(OFFSET_SECONDS) ? ZoneOffset.ofTotalSeconds(offsetSeconds()) : zone;
        if (has(INSTANT_SECONDS) && effective != null) {
            LocalDateTime local = LocalDateTime.ofInstant(Instant.ofEpochSecond(getLong(INSTANT_SECONDS)),
                effective);
            put(EPOCH_DAY, local.getLong(EPOCH_DAY));
            put(SECOND_OF_DAY, local.getLong(SECOND_OF_DAY));
        }
        resolveYear();
        date = resolveDate();
        resolveHours();
        long excessDays = resolveTime();
        for (TemporalField field : new ArrayList<>(fields.keySet())) {
            TemporalAccessor resolved = has(field) ? field.resolve(fields, this, style) : null;
            date = resolved != null ? LocalDate.from(resolved) : date;
        }
        crossCheck(date);
        crossCheck(time);
        if (date != null && time != null) {
            date = date.plusDays(excessDays);
            if (effective != null) {
                fields.putIfAbsent(INSTANT_SECONDS, date.atTime(time).atZone(effective).toEpochSecond());
            }
        } else if (time == null && has(INSTANT_SECONDS)) {
            fields.putIfAbsent(NANO_OF_SECOND, fields.getOrDefault(MILLI_OF_SECOND, 0L) * 1_000_000);
        }
        return this;
    }

    private void resolveYear() {
        if (has(YEAR_OF_ERA) && (has(ERA) || has(YEAR) || style != ResolverStyle.STRICT)) {
            long year = take(YEAR_OF_ERA);
            boolean common = has(ERA) ? take(ERA) == 1 : fields.getOrDefault(YEAR, 1L) > 0;
            derive(YEAR, common ? year : 1 - year, YEAR_OF_ERA);
        }
    }

    private LocalDate resolveDate() {
        if (has(EPOCH_DAY)) {
            return LocalDate.ofEpochDay(take(EPOCH_DAY));
        }
        boolean monthly = has(MONTH_OF_YEAR) && has(DAY_OF_MONTH);
        if (!has(YEAR) || !monthly && !has(DAY_OF_YEAR)) {
            return null;
        }
        int year = YEAR.checkValidIntValue(take(YEAR));
        long month = monthly ? take(MONTH_OF_YEAR) : 1;
        long day = take(monthly ? DAY_OF_MONTH : DAY_OF_YEAR);
        LocalDate first = LocalDate.of(year, 1, 1).plusMonths(month - 1);
        if (style == ResolverStyle.LENIENT) {
            return first.plusDays(day - 1);
        }
        boolean clamped = monthly && style == ResolverStyle.SMART;
        return first.with(monthly ? DAY_OF_MONTH : DAY_OF_YEAR,
            clamped ? Math.min(day, first.lengthOfMonth()) : day);
    }

    /** Reduces the many ways to give a time to hours of the day, minutes, seconds and nanoseconds. */
    private void resolveHours() {
        for (ChronoField clock : new ChronoField[] {CLOCK_HOUR_OF_DAY, CLOCK_HOUR_OF_AMPM}) {
            if (has(clock)) {
                long hour = style == ResolverStyle.SMART && fields.remove(clock, 0L) ? 0 : take(clock);
                derive(clock == CLOCK_HOUR_OF_DAY ? HOUR_OF_DAY : HOUR_OF_AMPM,
                    hour == clock.range().getMaximum() ? 0 : hour, clock);
            }
        }
        if (has(AMPM_OF_DAY) && has(HOUR_OF_AMPM)) {
            derive(HOUR_OF_DAY, take(AMPM_OF_DAY) * 12 + take(HOUR_OF_AMPM), AMPM_OF_DAY);
        }
        for (ChronoField whole : new ChronoField[] {NANO_OF_DAY, MICRO_OF_DAY, MILLI_OF_DAY, SECOND_OF_DAY,
            MINUTE_OF_DAY}) {
            if (has(whole)) {
                LocalTime given = LocalTime.MIDNIGHT.plus(take(whole), whole.getBaseUnit());
                for (ChronoField part : new ChronoField[] {HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE,
                    NANO_OF_SECOND}) {
                    if (part == NANO_OF_SECOND ? whole.compareTo(SECOND_OF_DAY) < 0
                        : part != SECOND_OF_MINUTE || whole != MINUTE_OF_DAY) {
                        derive(part, given.getLong(part), whole);
                    }
                }
            }
        }
        for (ChronoField fraction : new ChronoField[] {MICRO_OF_SECOND, MILLI_OF_SECOND}) {
            if (has(fraction) && has(SECOND_OF_MINUTE) && !has(NANO_OF_SECOND)) {
                put(NANO_OF_SECOND, take(fraction) * fraction.getBaseUnit().getDuration().toNanos());
            }
        }
    }

    /** Returns the days by which the time overflows. */
    private long resolveTime() {
        boolean gap = has(NANO_OF_SECOND) && !has(SECOND_OF_MINUTE) || has(SECOND_OF_MINUTE)
            && !has(MINUTE_OF_HOUR);
        if (!has(HOUR_OF_DAY) || gap) {
            return 0;
        }
        Duration sum = Duration.ZERO;
        for (ChronoField part : new ChronoField[] {MINUTE_OF_HOUR, NANO_OF_SECOND, SECOND_OF_MINUTE}) {
            sum = has(part) ? sum.plus(take(part), part.getBaseUnit()) : sum;
        }
        boolean endOfDay = style == ResolverStyle.SMART && sum.isZero() && fields.remove(HOUR_OF_DAY, 24L);
        sum = sum.plusHours(endOfDay ? 24 : take(HOUR_OF_DAY));
        time = LocalTime.MIDNIGHT.plus(sum);
        return Math.floorDiv(sum.getSeconds(), Temporals.SECONDS_PER_DAY);
    }

    private void crossCheck(TemporalAccessor resolved) {
        for (TemporalField field : new ArrayList<>(fields.keySet())) {
            if (resolved != null && resolved.isSupported(field)) {
                long given = fields.remove(field);
                if (given != resolved.getLong(field)) {
                    throw new DateTimeException(
                        "Conflict found: Field " + field + " " + resolved.getLong(field)
                        + " differs from " + field + " " + given + " derived from " + resolved);
                }
            }
        }
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return holder(field) != null || has(field)
            || field != null && !(field instanceof ChronoField) && field.isSupportedBy(this);
    }

    /** The resolved date or time that has the field, or null. */
    private TemporalAccessor holder(TemporalField field) {
        return date != null && date.isSupported(field) ? date
            : time != null && time.isSupported(field) ? time : null;
    }

    @Override
    public long getLong(TemporalField field) {
        Temporals.supported(this, field);
        if (has(field)) {
            return fields.get(field);
        }
        return holder(field) != null ? holder(field).getLong(field) : field.getFrom(this);
    }

    @Override
    public String toString() {
        Object resolved = date == null ? time : time == null ? date : date.atTime(time);
        return fields + ",ISO" + (zone == null ? "" : "," + zone)
            + (resolved == null ? "" : " resolved to " + resolved);
    }
}
