package java.util;

import java.io.Serializable;
import java.text.DateFormat;
import java.time.Instant;
import tagfree.text.Civil;
import tagfree.text.DefaultZone;
import tagfree.text.Moment;

/** An instant, to the millisecond. It does its own arithmetic, so that it links no Calendar. */
@SuppressWarnings({"serial", "exports"})
public class Date implements Serializable, Cloneable, Comparable<Date>, Moment.Source {
    private static final int YEAR = 0, MONTH = 1, DAY = 2, HOUR = 3, MINUTE = 4, SECOND = 5;

    private long millis;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long millis) {
        this.millis = millis;
    }

    public Date(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public Date(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public Date(int year, int month, int day, int hour, int minute, int second) {
        this(DefaultZone.current.instantOf(UTC(year, month, day, hour, minute, second)));
    }

    public static long UTC(int year, int month, int day, int hour, int minute, int second) {
        long epochDay = Civil.epochDay(year + 1900L, month + 1L, day, false);
        if (epochDay < Civil.REFORM_DAY) {
            epochDay = Civil.epochDay(year + 1900L, month + 1L, day, true);
        }
        return (((epochDay * 24 + hour) * 60 + minute) * 60 + second) * 1000;
    }

    public static Date from(Instant instant) {
        try {
            return new Date(instant.toEpochMilli());
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    @Override
    public Moment toMoment() {
        return DefaultZone.current.at(getTime());
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long time) {
        millis = time;
    }

    private int[] parts() {
        Moment moment = toMoment();
        Civil date = moment.date();
        int seconds = moment.secondOfDay();
        return new int[] {date.year - 1900, date.month - 1, date.day, seconds / 3600, seconds / 60 % 60,
            seconds % 60};
    }

    private void set(int part, int value) {
        int[] parts = parts();
        parts[part] = value;
        millis = new Date(parts[YEAR], parts[MONTH], parts[DAY], parts[HOUR], parts[MINUTE],
            parts[SECOND]).millis
            + Math.floorMod(millis, 1000);
    }

    public int getYear() {
        return parts()[YEAR];
    }

    public void setYear(int value) {
        set(YEAR, value);
    }

    public int getMonth() {
        return parts()[MONTH];
    }

    public void setMonth(int value) {
        set(MONTH, value);
    }

    public int getDate() {
        return parts()[DAY];
    }

    public void setDate(int value) {
        set(DAY, value);
    }

    public int getHours() {
        return parts()[HOUR];
    }

    public void setHours(int value) {
        set(HOUR, value);
    }

    public int getMinutes() {
        return parts()[MINUTE];
    }

    public void setMinutes(int value) {
        set(MINUTE, value);
    }

    public int getSeconds() {
        return parts()[SECOND];
    }

    public void setSeconds(int value) {
        set(SECOND, value);
    }

    public int getDay() {
        return Civil.weekday(toMoment().epochDay) % 7;
    }

    public int getTimezoneOffset() {
        return -toMoment().offsetSeconds / 60;
    }

    public boolean before(Date other) {
        return compareTo(other) < 0;
    }

    public boolean after(Date other) {
        return compareTo(other) > 0;
    }

    @Override
    public int compareTo(Date other) {
        return Long.compare(getTime(), other.getTime());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Date that && getTime() == that.getTime();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(getTime());
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    private String text(Moment moment, String template) {
        int year = moment.date().year;
        String digits = Integer.toString(year > 0 ? year : 1 - year);
        return new DateConversion(moment, this, Locale.US).convert(template.replace("Y", digits));
    }

    @Override
    public String toString() {
        return text(toMoment(), "a b d T Z Y");
    }

    public String toGMTString() {
        return text(Moment.of(getTime(), 0, "GMT"), "e b Y T Z");
    }

    public String toLocaleString() {
        return DateFormat.getDateTimeInstance().format(this);
    }
}
