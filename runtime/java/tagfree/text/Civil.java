package tagfree.text;

/** Day arithmetic of the proleptic Gregorian and Julian calendars. Day 0 is 1970-01-01; January is 1. */
public final class Civil {
    public static final long MILLIS_PER_DAY = 86_400_000;

    /** 1582-10-15, the first day of the Gregorian calendar. */
    public static final long REFORM_DAY = -141_427;

    // Counting from 1 March of year 0 puts the leap day last, and month lengths on a straight line.
    private static final int GREGORIAN_ORIGIN = -719_468, JULIAN_ORIGIN = -719_470;

    public final int year;
    public final int month;
    public final int day;

    public Civil(long epochDay, boolean julian) {
        long rest = epochDay - (julian ? JULIAN_ORIGIN : GREGORIAN_ORIGIN);
        long years = 0;
        if (!julian) {
            long centuries = Math.floorDiv(4 * rest + 3, 146_097L);
            rest -= centuries * 146_097 >> 2;
            years = centuries * 100;
        }
        long more = Math.floorDiv(4 * rest + 3, 1461L);
        int sinceMarch = (int) (rest - (more * 1461 >> 2));
        int months = (5 * sinceMarch + 2) / 153;
        day = sinceMarch - (153 * months + 2) / 5 + 1;
        month = months < 10 ? months + 3 : months - 9;
        year = (int) (years + more + (months < 10 ? 0 : 1));
    }

    /** The month and day may lie outside their ranges, and then carry. */
    public static long epochDay(long year, long month, long day, boolean julian) {
        long years = year + Math.floorDiv(month - 3, 12L);
        long days = years * 365 + (years >> 2) + (153 * Math.floorMod(month - 3, 12L) + 2) / 5 + day - 1;
        if (julian) {
            return days + JULIAN_ORIGIN;
        }
        return days - Math.floorDiv(years, 100L) + Math.floorDiv(years, 400L) + GREGORIAN_ORIGIN;
    }

    /** From 1 for Monday to 7 for Sunday. */
    public static int weekday(long epochDay) {
        return (int) Math.floorMod(epochDay + 3, 7L) + 1;
    }

    public static boolean isLeap(long year) {
        return (year & 3) == 0 && (year % 100 != 0 || year % 400 == 0);
    }

    /** Appends a value that is not negative, with leading zeros up to the width. */
    public static StringBuilder pad(StringBuilder out, long value, int width) {
        String digits = Long.toString(value);
        for (int i = digits.length(); i < width; i++) {
            out.append('0');
        }
        return out.append(digits);
    }

    /** Appends the sign, hours and minutes of an offset from UTC. */
    public static StringBuilder offset(StringBuilder out, int minutes, String separator) {
        pad(out.append(minutes < 0 ? '-' : '+'), Math.abs(minutes) / 60, 2).append(separator);
        return pad(out, Math.abs(minutes) % 60, 2);
    }
}
