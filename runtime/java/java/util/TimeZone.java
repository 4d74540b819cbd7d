package java.util;

import java.io.Serializable;
import java.time.ZoneId;
import tagfree.text.Civil;
import tagfree.text.Moment;

/**
 * An offset from UTC. There is no database of regions: an unknown identifier means GMT, as the API has it.
 */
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
        TimeZone chosen = zone == null ? getTimeZone("UTC") : (TimeZone) zone.clone();
        standard = chosen;
        Moment.defaultZone = () -> chosen.at(0);
    }

    public static String[] getAvailableIDs() {
        return new String[] {"Etc/GMT", "Etc/UTC", "GMT", "UTC"};
    }

    public static String[] getAvailableIDs(int rawOffset) {
        return rawOffset == 0 ? getAvailableIDs() : new String[0];
    }

    public static TimeZone getTimeZone(String id) {
        if (Arrays.asList(getAvailableIDs()).contains(Objects.requireNonNull(id))) {
            return new SimpleTimeZone(0, id);
        }
        int colon = id.indexOf(':');
        String digits = id.startsWith("GMT+") || id.startsWith("GMT-") ? id.substring(4).replace(":",
            "") : "";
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
        int sign = Math.max(id.indexOf('+'), id.indexOf('-'));
        return getTimeZone(sign >= 0 ? "GMT" + id.substring(sign) : id.equals("Z") ? "UTC" : id);
    }

    private static String customName(int minutes) {
        return Civil.offset(new StringBuilder("GMT"), minutes, ":").toString();
    }

    public ZoneId toZoneId() {
        return ZoneId.of(getID());
    }

    Moment at(long millis) {
        return Moment.of(millis, getOffset(millis) / 1000, getDisplayName(false, SHORT, Locale.US));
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
        return switch (getID()) {
            case "UTC", "Etc/UTC" -> style == SHORT ? "UTC" : "Coordinated Universal Time";
            case "GMT", "Etc/GMT" -> style == SHORT ? "GMT" : "Greenwich Mean Time";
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
