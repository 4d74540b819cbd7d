package tagfree.text;

import java.util.Locale;

/** How a locale counts weeks. Weekdays run from 1 for Monday to 7 for Sunday. */
public final class WeekRules {
    private static final String SUNDAY_FIRST =
        "AU BR CA CN CO HK ID IL IN JP KR MX PE PH PT SA SG TH TW US ZA";
    private static final String FOUR_DAYS =
        "AT BE BG CH CZ DE DK EE ES FI FR GB GR HU IE IS IT LT LU NL NO PL PT RU SE SK";

    private WeekRules() {}

    public static int firstDay(Locale locale) {
        return SUNDAY_FIRST.contains(locale.getCountry()) ? 7 : 1;
    }

    public static int minimalDays(Locale locale) {
        return !locale.getCountry().isEmpty() && FOUR_DAYS.contains(locale.getCountry()) ? 4 : 1;
    }

    /** The day on which week 1 of a month or year starts, given the day on which that period does. */
    public static long weekOne(long periodStart, int firstDay, int minimalDays) {
        int before = Math.floorMod(Civil.weekday(periodStart) - firstDay, 7);
        return periodStart - before + (7 - before >= minimalDays ? 0 : 7);
    }
}
