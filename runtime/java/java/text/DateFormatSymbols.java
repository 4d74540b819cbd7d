package java.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.TimeZone;
import tagfree.text.DateData;
import tagfree.text.Table;

/** The names with which a locale writes dates. */
@SuppressWarnings("serial")
public class DateFormatSymbols implements Serializable, Cloneable {
    /** The pattern letters, in the order of DateFormat's field numbers. */
    static final String LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";

    String[] eras;
    String[] months;
    String[] shortMonths;
    String[] weekdays;
    String[] shortWeekdays;
    String[] halfDays;

    /** Whose names of months these are, or null once the program has set its own. */
    private Locale monthsOf;
    private String localLetters = LETTERS.substring(0, LETTERS.indexOf('Y'));

    public DateFormatSymbols() {
        this(Locale.getDefault(Locale.Category.FORMAT));
    }

    /** There is an empty name for the thirteenth month, and one for weekday 0. */
    public DateFormatSymbols(Locale locale) {
        monthsOf = locale;
        eras = names("", locale, DateData.ERAS, "");
        months = names("", locale, DateData.MONTHS, ",");
        shortMonths = names("", locale, DateData.SHORT_MONTHS, ",");
        weekdays = names(",", locale, DateData.WEEKDAYS, "");
        shortWeekdays = names(",", locale, DateData.SHORT_WEEKDAYS, "");
        halfDays = names("", locale, DateData.HALF_DAYS, "");
    }

    private static String[] names(String before, Locale locale, int column, String after) {
        return Table.split(before + Table.cell(DateData.NAMES, locale, column) + after, ',');
    }

    /** The names of months that stand without a day, which some languages decline otherwise. */
    String[] loneMonths(boolean full) {
        if (monthsOf == null) {
            return full ? months : shortMonths;
        }
        int column = full ? DateData.LONE_MONTHS : DateData.SHORT_LONE_MONTHS;
        return Table.split(Table.cell(DateData.MORE_NAMES, monthsOf, column), ',');
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static final DateFormatSymbols getInstance() {
        return new DateFormatSymbols();
    }

    public static final DateFormatSymbols getInstance(Locale locale) {
        return new DateFormatSymbols(locale);
    }

    /** For each zone: its id, its long and short names, and the same in summer time. */
    public String[][] getZoneStrings() {
        String[] ids = TimeZone.getAvailableIDs();
        String[][] rows = new String[ids.length][];
        for (int i = 0; i < ids.length; i++) {
            TimeZone zone = TimeZone.getTimeZone(ids[i]);
            rows[i] = new String[] {
                ids[i], zone.getDisplayName(false, TimeZone.LONG), zone.getDisplayName(false, TimeZone.SHORT),
                zone.getDisplayName(true, TimeZone.LONG), zone.getDisplayName(true, TimeZone.SHORT),
            };
        }
        return rows;
    }

    public String[] getEras() {
        return eras.clone();
    }

    public void setEras(String[] names) {
        eras = names.clone();
    }

    public String[] getMonths() {
        return months.clone();
    }

    public void setMonths(String[] names) {
        months = names.clone();
        monthsOf = null;
    }

    public String[] getShortMonths() {
        return shortMonths.clone();
    }

    public void setShortMonths(String[] names) {
        shortMonths = names.clone();
        monthsOf = null;
    }

    public String[] getWeekdays() {
        return weekdays.clone();
    }

    public void setWeekdays(String[] names) {
        weekdays = names.clone();
    }

    public String[] getShortWeekdays() {
        return shortWeekdays.clone();
    }

    public void setShortWeekdays(String[] names) {
        shortWeekdays = names.clone();
    }

    public String[] getAmPmStrings() {
        return halfDays.clone();
    }

    public void setAmPmStrings(String[] names) {
        halfDays = names.clone();
    }

    public String getLocalPatternChars() {
        return localLetters;
    }

    public void setLocalPatternChars(String value) {
        localLetters = value;
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    private Object[] state() {
        return new Object[] {eras, months, shortMonths, weekdays, shortWeekdays, halfDays, localLetters};
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DateFormatSymbols that && Arrays.deepEquals(state(), that.state());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(state());
    }
}
