package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import tagfree.text.DatePatterns;

/** Formats and parses dates. */
@SuppressWarnings("serial")
public abstract class DateFormat extends Format {
    public static final int ERA_FIELD = 0, YEAR_FIELD = 1, MONTH_FIELD = 2, DATE_FIELD = 3,
        HOUR_OF_DAY1_FIELD = 4, HOUR_OF_DAY0_FIELD = 5, MINUTE_FIELD = 6, SECOND_FIELD = 7,
        MILLISECOND_FIELD = 8, DAY_OF_WEEK_FIELD = 9, DAY_OF_YEAR_FIELD = 10, DAY_OF_WEEK_IN_MONTH_FIELD = 11,
        WEEK_OF_YEAR_FIELD = 12, WEEK_OF_MONTH_FIELD = 13, AM_PM_FIELD = 14, HOUR1_FIELD = 15,
        HOUR0_FIELD = 16,
        TIMEZONE_FIELD = 17;

    public static final int FULL = 0, LONG = 1, MEDIUM = 2, SHORT = 3, DEFAULT = MEDIUM;

    protected Calendar calendar;
    protected NumberFormat numberFormat;

    protected DateFormat() {}

    static Locale defaultLocale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    public static final DateFormat getInstance() {
        return getDateTimeInstance(SHORT, SHORT);
    }

    public static final DateFormat getDateInstance() {
        return getDateInstance(DEFAULT);
    }

    public static final DateFormat getDateInstance(int style) {
        return getDateInstance(style, defaultLocale());
    }

    public static final DateFormat getDateInstance(int style, Locale locale) {
        return new SimpleDateFormat(DatePatterns.date(style, locale), locale);
    }

    public static final DateFormat getTimeInstance() {
        return getTimeInstance(DEFAULT);
    }

    public static final DateFormat getTimeInstance(int style) {
        return getTimeInstance(style, defaultLocale());
    }

    public static final DateFormat getTimeInstance(int style, Locale locale) {
        return new SimpleDateFormat(DatePatterns.time(style, locale), locale);
    }

    public static final DateFormat getDateTimeInstance() {
        return getDateTimeInstance(DEFAULT, DEFAULT);
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle) {
        return getDateTimeInstance(dateStyle, timeStyle, defaultLocale());
    }

    public static final DateFormat getDateTimeInstance(int dateStyle, int timeStyle, Locale locale) {
        return new SimpleDateFormat(DatePatterns.both(dateStyle, timeStyle, locale), locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    @Override
    public final StringBuffer format(Object value, StringBuffer out, FieldPosition field) {
        if (value instanceof Date date) {
            return format(date, out, field);
        }
        if (value instanceof Number millis) {
            return format(new Date(millis.longValue()), out, field);
        }
        throw new IllegalArgumentException("Cannot format given Object as a Date");
    }

    public abstract StringBuffer format(Date date, StringBuffer out, FieldPosition field);

    public final String format(Date date) {
        return format(date, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract Date parse(String text, ParsePosition position);

    public Date parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        return parsed(parse(text, position), position, "Unparseable date: \"" + text + "\"");
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public Calendar getCalendar() {
        return calendar;
    }

    public void setCalendar(Calendar value) {
        calendar = value;
    }

    public NumberFormat getNumberFormat() {
        return numberFormat;
    }

    public void setNumberFormat(NumberFormat value) {
        numberFormat = value;
    }

    public TimeZone getTimeZone() {
        return calendar.getTimeZone();
    }

    public void setTimeZone(TimeZone zone) {
        calendar.setTimeZone(zone);
    }

    public boolean isLenient() {
        return calendar.isLenient();
    }

    public void setLenient(boolean lenient) {
        calendar.setLenient(lenient);
    }

    @Override
    public Object clone() {
        DateFormat copy = (DateFormat) super.clone();
        copy.calendar = (Calendar) calendar.clone();
        copy.numberFormat = (NumberFormat) numberFormat.clone();
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DateFormat that && getClass() == that.getClass()
            && isLenient() == that.isLenient()
            && getTimeZone().equals(that.getTimeZone()) && numberFormat.equals(that.numberFormat)
            && calendar.getFirstDayOfWeek() == that.calendar.getFirstDayOfWeek();
    }

    @Override
    public int hashCode() {
        return numberFormat.hashCode();
    }
}
