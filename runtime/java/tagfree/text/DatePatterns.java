package tagfree.text;

import java.util.Locale;

/** A locale's patterns for dates and times. Styles run from 0 for full to 3 for short. */
public final class DatePatterns {
    private DatePatterns() {}

    public static String date(int style, Locale locale) {
        return Table.cell(DateData.PATTERNS, locale, DateData.FULL_DATE + checked(style, "date"));
    }

    public static String time(int style, Locale locale) {
        return Table.cell(DateData.PATTERNS, locale, DateData.FULL_TIME + checked(style, "time"));
    }

    public static String both(int dateStyle, int timeStyle, Locale locale) {
        String time = time(timeStyle, locale);
        String date = date(dateStyle, locale);
        int shorter = Math.max(dateStyle, timeStyle);
        String joint = Table.cell(DateData.PATTERNS, locale, DateData.FULL_JOINT + shorter);
        return joint.replace("{1}", date).replace("{0}", time);
    }

    private static int checked(int style, String part) {
        if (style < 0 || style > 3) {
            throw new IllegalArgumentException("Illegal " + part + " style " + style);
        }
        return style;
    }
}
