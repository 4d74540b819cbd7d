package tagfree.text;

import java.util.Locale;

/** How a locale counts weeks. Weekdays run from 1 for Monday to 7 for Sunday. */
public final class WeekRules {
    private WeekRules() {}

    public static int firstDay(Locale locale) {
        return locale.getCountry().isEmpty() ? 7 : rule(locale, 1);
    }

    public static int minimalDays(Locale locale) {
        return rule(locale, 2);
    }

    private static int rule(Locale locale, int column) {
        String digit = Table.cell(DateData.WEEKS, locale.getCountry(), column);
        return digit == null ? 1 : digit.charAt(0) - '0';
    }

    /** The day on which week 1 of a month or year starts, given the day on which that period does. */
    public static long weekOne(long periodStart, int firstDay, int minimalDays) {
        int before = Math.floorMod(Civil.weekday(periodStart) - firstDay, 7);
        return periodStart - before + (7 - before >= minimalDays ? 0 : 7);
    }
}
