package java.util;

import static java.util.Calendar.AM_PM;
import static java.util.Calendar.DAY_OF_WEEK;
import static java.util.Calendar.ERA;
import static java.util.Calendar.MONTH;

import tagfree.text.DateData;
import tagfree.text.Table;

/** The names of the values of a calendar's fields. */
final class CalendarNames {
    /** The bit of a style that asks for the form that stands outside a date. */
    private static final int LONE = 0x8000;

    private CalendarNames() {}

    /** Indexed by value, or null if the field has no names. */
    static String[] of(int field, int style, Locale locale) {
        int length = style & ~LONE;
        if (field < 0 || field >= Calendar.FIELD_COUNT
            || length != Calendar.SHORT && length != Calendar.LONG && length != Calendar.NARROW_FORMAT) {
            throw new IllegalArgumentException();
        }
        boolean full = length == Calendar.LONG;
        boolean narrow = length == Calendar.NARROW_FORMAT;
        String list;
        if (field == ERA) {
            list = narrow ? rare(locale, DateData.NARROW_ERAS) : usual(locale, DateData.ERAS);
        } else if (field == AM_PM) {
            list = usual(locale, DateData.HALF_DAYS);
        } else if (field == MONTH) {
            list = narrow ? rare(locale, DateData.NARROW_MONTHS)
                : style != length ? rare(locale, full ? DateData.LONE_MONTHS : DateData.SHORT_LONE_MONTHS)
                : usual(locale, full ? DateData.MONTHS : DateData.SHORT_MONTHS);
        } else if (field == DAY_OF_WEEK) {
            list = "," + (narrow ? rare(locale, DateData.NARROW_WEEKDAYS)
                : style != length ? rare(locale, full ? DateData.LONE_WEEKDAYS : DateData.SHORT_LONE_WEEKDAYS)
                : usual(locale, full ? DateData.WEEKDAYS : DateData.SHORT_WEEKDAYS));
        } else {
            return null;
        }
        return Table.split(list, ',');
    }

    private static String usual(Locale locale, int column) {
        return Table.cell(DateData.NAMES, locale, column);
    }

    private static String rare(Locale locale, int column) {
        return Table.cell(DateData.MORE_NAMES, locale, column);
    }
}
