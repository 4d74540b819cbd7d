package java.util;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import tagfree.text.Civil;
import tagfree.text.DefaultZone;
import tagfree.text.Moment;
import tagfree.text.Regions;

/** A region's offsets from UTC, or a fixed one. An unknown identifier means GMT, as the API has it. */
@SuppressWarnings("serial")
public abstract class TimeZone implements Serializable, Cloneable {
    public static final int SHORT = 0, LONG = 1;

    private static TimeZone standard = new SimpleTimeZone(0, "UTC");

    private String id;

    public TimeZone() {}

    public static TimeZone getDefault() {
        return (TimeZone) standard.clone();
    }

    public static void setDefault(TimeZone zone) {
        TimeZone chosen = zone == null ? new SimpleTimeZone(0, "UTC") : (TimeZone) zone.clone();
        standard = chosen;
        DefaultZone.current = new DefaultZone() {
            @Override
            public Moment at(long millis) {
                return chosen.at(millis);
            }

            @Override
            public long instantOf(long localMillis) {
                return chosen.instantOf(localMillis);
            }

            @Override
            public ZoneId toZoneId() {
                return chosen.toZoneId();
            }
        };
    }

    public static String[] getAvailableIDs() {
        String[] ids = Regions.ids();
        Arrays.sort(ids);
        return ids;
    }

    public static String[] getAvailableIDs(int rawOffset) {
        List<String> ids = new ArrayList<>();
        for (String id : getAvailableIDs()) {
            if (getTimeZone(id).getRawOffset() == rawOffset) {
                ids.add(id);
            }
        }
        return ids.toArray(new String[0]);
    }

    public static TimeZone getTimeZone(String id) {
        if (id.equals("UTC") || id.equals("GMT")) {
            return new SimpleTimeZone(0, id);
        }
        ZoneRules rules = Regions.rules(id);
        return rules != null ? new RegionalTimeZone(id, rules) : custom(id);
    }

    private static TimeZone custom(String id) {
        int colon = id.indexOf(':');
        boolean signed = id.startsWith("GMT+") || id.startsWith("GMT-");
        String digits = signed ? id.substring(4).replace(":", "") : "";
        if (LanguageTag.is(digits, 1, 4, false, true)
            && (colon < 0 || colon > 4 && colon == id.length() - 3)) {
            int clock = Integer.parseInt(digits) * (digits.length() <= 2 ? 100 : 1);
            if (clock < 2400 && clock % 100 < 60) {
                int minutes = (clock / 100 * 60 + clock % 100) * (id.charAt(3) == '-' ? -1 : 1);
                return new SimpleTimeZone(minutes * 60_000, customName(minutes));
            }
        }
        return new SimpleTimeZone(0, "GMT");
    }

    public static TimeZone getTimeZone(ZoneId zone) {
        String id = zone.getId();
        int sign = Regions.isRegion(id) ? -1 : Math.max(id.indexOf('+'), id.indexOf('-'));
        return getTimeZone(sign >= 0 ? "GMT" + id.substring(sign) : id.equals("Z") ? "UTC" : id);
    }

    private static String customName(int minutes) {
        return Civil.offset(new StringBuilder("GMT"), minutes, ":").toString();
    }

    public ZoneId toZoneId() {
        return ZoneId.of(getID(), ZoneId.SHORT_IDS);
    }

    Moment at(long millis) {
        int offset = getOffset(millis);
        String name = getDisplayName(offset != rawOffsetAt(millis), SHORT, Locale.US);
        return Moment.of(millis, offset / 1000, name);
    }

    /** A time that comes twice is taken the second time, and a skipped one by the earlier clocks. */
    long instantOf(long localMillis) {
        int later = getOffset(localMillis + Civil.MILLIS_PER_DAY);
        boolean changed = getOffset(localMillis - later) == later;
        return localMillis - (changed ? later : getOffset(localMillis - Civil.MILLIS_PER_DAY));
    }

    /** The offset of standard time, which a region may have changed since. */
    int rawOffsetAt(long millis) {
        return getRawOffset();
    }

    public abstract int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds);

    public int getOffset(long millis) {
        return getRawOffset() + (inDaylightTime(new Date(millis)) ? getDSTSavings() : 0);
    }

    public abstract int getRawOffset();

    public abstract void setRawOffset(int millis);

    public abstract boolean useDaylightTime();

    public abstract boolean inDaylightTime(Date date);

    public boolean observesDaylightTime() {
        return useDaylightTime();
    }

    public int getDSTSavings() {
        return useDaylightTime() ? 3_600_000 : 0;
    }

    public String getID() {
        return id;
    }

    public void setID(String newId) {
        id = Objects.requireNonNull(newId);
    }

    public final String getDisplayName() {
        return getDisplayName(false, LONG);
    }

    public final String getDisplayName(Locale locale) {
        return getDisplayName(false, LONG, locale);
    }

    public final String getDisplayName(boolean daylight, int style) {
        return getDisplayName(daylight, style, Locale.getDefault());
    }

    public String getDisplayName(boolean daylight, int style, Locale locale) {
        if (style != SHORT && style != LONG) {
            throw new IllegalArgumentException("Illegal style: " + style);
        }
        return name(daylight, style == LONG);
    }

    /** Knows only the names that need no table, which every program with a calendar would link. */
    String name(boolean daylight, boolean full) {
        return switch (getID()) {
            case "UTC" -> full ? "Coordinated Universal Time" : "UTC";
            case "GMT" -> full ? "Greenwich Mean Time" : "GMT";
            default -> customName((getRawOffset() + (daylight ? getDSTSavings() : 0)) / 60_000);
        };
    }

    public boolean hasSameRules(TimeZone other) {
        return other != null && getRawOffset() == other.getRawOffset()
            && useDaylightTime() == other.useDaylightTime();
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }
}
