package java.time.format;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;

/** A zone's identifier, or its name if a style is given. */
record ZonePart(TemporalQuery<ZoneId> query, TextStyle style, boolean regionOnly) implements Part {
    private static final String UNIVERSAL = "Coordinated Universal Time", GREENWICH = "Greenwich Mean Time";

    @Override
    public boolean suits(TemporalAccessor value) {
        return value.query(query) != null && !(regionOnly && value.query(query) instanceof ZoneOffset);
    }

    @Override
    public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
        if (!suits(value)) {
            throw new DateTimeException("Unable to extract ZoneId from temporal " + value);
        }
        String id = value.query(query).getId();
        String name = style == null ? id : id.replace("Etc/", "");
        boolean full = style != null && style.asNormal() == TextStyle.FULL;
        out.append(full && name.equals("UTC") ? UNIVERSAL : full && name.equals("GMT") ? GREENWICH : name);
    }

    @Override
    public int parse(Parsed into, String text, int start) {
        for (String name : new String[] {UNIVERSAL, GREENWICH, "Etc/UTC", "Etc/GMT"}) {
            if (into.matches(text, start, name) && (style != null || name.startsWith("Etc/"))) {
                into.zone = ZoneId.of(name.equals(UNIVERSAL) ? "UTC" : name.equals(GREENWICH) ? "GMT" : name);
                return start + name.length();
            }
        }
        for (String prefix : new String[] {"UTC", "GMT", "UT", ""}) {
            Parsed offset = new Parsed(into.locale);
            int end = new OffsetPart(prefix, "+HH:MM:ss", prefix.isEmpty() ? "Z" : prefix).parse(offset,
                text, start);
            if (end >= 0) {
                into.zone = ZoneId.ofOffset(prefix, ZoneOffset.ofTotalSeconds(offset.offsetSeconds()));
                return end;
            }
        }
        return ~start;
    }
}
