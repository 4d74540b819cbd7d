package java.time.format;

import static java.time.temporal.ChronoField.EPOCH_DAY;
import static java.time.temporal.ChronoField.INSTANT_SECONDS;
import static java.time.temporal.ChronoField.NANO_OF_DAY;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import tagfree.text.Regions;
import tagfree.text.Regions.Season;

/** A zone's identifier, or its name if a style is given. */
record ZonePart(TemporalQuery<ZoneId> query, TextStyle style, Kind kind) implements Part {
    enum Kind { ANY, REGION_ONLY, ALL_YEAR_NAME }

    private static final int LONGEST_ID = 32;

    @Override
    public boolean suits(TemporalAccessor value) {
        ZoneId zone = value.query(query);
        return zone != null && !(kind == Kind.REGION_ONLY && zone instanceof ZoneOffset);
    }

    @Override
    public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
        if (!suits(value)) {
            throw new DateTimeException("Unable to extract ZoneId from temporal " + value);
        }
        ZoneId zone = value.query(query);
        String name = isNamed() ? Regions.name(zone.getId(), season(value, zone), isFull()) : null;
        out.append(name != null ? name : zone.getId());
    }

    private boolean isNamed() {
        return style != null && style.asNormal() != TextStyle.NARROW;
    }

    private boolean isFull() {
        return style.asNormal() == TextStyle.FULL;
    }

    private Season season(TemporalAccessor value, ZoneId zone) {
        boolean local = value.isSupported(EPOCH_DAY) && value.isSupported(NANO_OF_DAY);
        if (kind == Kind.ALL_YEAR_NAME || !local && !value.isSupported(INSTANT_SECONDS)) {
            return Season.ALL_YEAR;
        }
        Instant instant = value.isSupported(INSTANT_SECONDS) ? Instant.from(value)
            : LocalDateTime.from(value).atZone(zone).toInstant();
        return zone.getRules().isDaylightSavings(instant) ? Season.SUMMER : Season.STANDARD;
    }

    /** Takes the longest of an offset, an identifier and a name. */
    @Override
    public int parse(Parsed into, String text, int start) {
        int end = parseOffset(into, text, start);
        for (int at = Math.min(start + LONGEST_ID, text.length()); at > Math.max(end, start); at--) {
            if (Regions.isRegion(text.substring(start, at))) {
                into.zone = ZoneId.of(text.substring(start, at));
                end = at;
            }
        }
        Regions.Name name = !isNamed() ? null
            : Regions.nameAt(text, start, isFull(), !into.caseSensitive, Season.values());
        if (name != null && start + name.length() >= end && !text.startsWith("GMT", start)
            && !text.startsWith("UT", start)) {
            into.zone = ZoneId.of(name.zone(), ZoneId.SHORT_IDS);
            end = start + name.length();
        }
        return end;
    }

    private static int parseOffset(Parsed into, String text, int start) {
        for (String prefix : new String[] {"UTC", "GMT", "UT", ""}) {
            Parsed offset = new Parsed(into.locale);
            Part part = new OffsetPart(prefix, "+HH:MM:ss", prefix.isEmpty() ? "Z" : prefix);
            int end = part.parse(offset, text, start);
            if (end >= 0) {
                into.zone = ZoneId.ofOffset(prefix, ZoneOffset.ofTotalSeconds(offset.offsetSeconds()));
                return end;
            }
        }
        return ~start;
    }
}
