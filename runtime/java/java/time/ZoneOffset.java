package java.time;

import static java.time.temporal.ChronoField.OFFSET_SECONDS;

import java.io.Serializable;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import tagfree.text.Civil;
import tagfree.text.Temporals;

/** A fixed distance from UTC. */
@SuppressWarnings("serial")
public final class ZoneOffset extends ZoneId implements TemporalAccessor, TemporalAdjuster,
    Comparable<ZoneOffset>, Serializable {
    private static final int LIMIT = 18 * 3600, QUARTER_HOUR = 900;

    /** The offsets of whole quarters of an hour that have been made, which programs compare by identity. */
    private static final ZoneOffset[] USUAL = new ZoneOffset[2 * LIMIT / QUARTER_HOUR + 1];

    public static final ZoneOffset UTC = ofTotalSeconds(0);
    public static final ZoneOffset MIN = ofTotalSeconds(-LIMIT);
    public static final ZoneOffset MAX = ofTotalSeconds(LIMIT);

    private final int seconds;

    private ZoneOffset(int seconds) {
        this.seconds = seconds;
    }

    public static ZoneOffset of(String id) {
        if (id.equals("Z")) {
            return UTC;
        }
        int length = id.length();
        boolean colons = length == 6 || length == 9;
        if (length < 2 || length == 4 || length == 8 || length > 9) {
            throw malformed("invalid format", id);
        }
        String padded = length == 2 ? id.charAt(0) + "0" + id.charAt(1) : id;
        int[] parts = new int[3];
        for (int part = 0, at = 1; at < padded.length(); part++, at += colons ? 3 : 2) {
            if (colons && part > 0 && padded.charAt(at - 1) != ':') {
                throw malformed("colon not found when expected", id);
            }
            for (char digit : padded.substring(at, at + 2).toCharArray()) {
                if (digit < '0' || digit > '9') {
                    throw malformed("non numeric characters found", padded);
                }
                parts[part] = parts[part] * 10 + (id.charAt(0) == '-' ? '0' - digit : digit - '0');
            }
        }
        if (id.charAt(0) != '+' && id.charAt(0) != '-') {
            throw malformed("plus/minus not found when expected", padded);
        }
        return ofHoursMinutesSeconds(parts[0], parts[1], parts[2]);
    }

    private static DateTimeException malformed(String fault, String id) {
        return new DateTimeException("Invalid ID for ZoneOffset, " + fault + ": " + id);
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutes(hours, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofHoursMinutesSeconds(hours, minutes, 0);
    }

    public static ZoneOffset ofHoursMinutesSeconds(int hours, int minutes, int seconds) {
        check("hours", hours, 18);
        if ((hours | minutes | seconds) < 0 && (hours > 0 || minutes > 0 || seconds > 0)) {
            String sign = hours > 0 ? "positive" : "negative";
            throw new DateTimeException("Zone offset minutes and seconds must "
                + (hours == 0 ? "have the same sign" : "be " + sign + " because hours is " + sign));
        }
        int withinHour = check("minutes", minutes, 59) * 60 + check("seconds", seconds, 59);
        return ofTotalSeconds(hours * 3600 + withinHour);
    }

    private static int check(String part, int value, int limit) {
        if (value < -limit || value > limit) {
            throw new DateTimeException("Zone offset " + part + " not in valid range: value " + value
                + " is not in the range -" + limit + " to " + limit);
        }
        return value;
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (seconds < -LIMIT || seconds > LIMIT) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        if (seconds % QUARTER_HOUR != 0) {
            return new ZoneOffset(seconds);
        }
        // Two threads may each make one, which is harmless.
        int index = (seconds + LIMIT) / QUARTER_HOUR;
        if (USUAL[index] == null) {
            USUAL[index] = new ZoneOffset(seconds);
        }
        return USUAL[index];
    }

    public static ZoneOffset from(TemporalAccessor value) {
        return Temporals.obtain("ZoneOffset", value, () -> value.query(TemporalQueries.offset()));
    }

    public int getTotalSeconds() {
        return seconds;
    }

    @Override
    public ZoneRules getRules() {
        return ZoneRules.of(this);
    }

    @Override
    ZoneOffset offsetAt(Instant instant) {
        return this;
    }

    @Override
    public String getId() {
        int size = Math.abs(seconds);
        StringBuilder out = Civil.offset(new StringBuilder(), size / 60, ":");
        out.setCharAt(0, seconds < 0 ? '-' : '+');
        return size == 0 ? "Z" : (size % 60 == 0 ? out : Civil.pad(out.append(':'), size % 60, 2)).toString();
    }

    @Override
    public boolean isSupported(TemporalField field) {
        return field instanceof ChronoField ? field == OFFSET_SECONDS
            : field != null && field.isSupportedBy(this);
    }

    @Override
    public long getLong(TemporalField field) {
        if (field instanceof ChronoField && field != OFFSET_SECONDS) {
            throw Temporals.unsupported(field);
        }
        return field == OFFSET_SECONDS ? seconds : field.getFrom(this);
    }

    @Override
    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(OFFSET_SECONDS, seconds);
    }

    @Override
    public int compareTo(ZoneOffset other) {
        return other.seconds - seconds;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffset that && seconds == that.seconds;
    }

    @Override
    public int hashCode() {
        return seconds;
    }
}
