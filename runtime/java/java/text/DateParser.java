package java.text;

import static tagfree.text.Regions.Season.STANDARD;
import static tagfree.text.Regions.Season.SUMMER;

import java.text.SimpleDateFormat.Element;
import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;
import tagfree.text.Regions;

/** Reads one date as a SimpleDateFormat writes it. */
final class DateParser {
    private final SimpleDateFormat format;
    private final Calendar calendar;
    private final String text;
    private int at;

    /** Whether a two-digit year is that in which the century of such years starts, and so also ends. */
    private boolean yearOnEdge;

    /** Whether the year is one of whole weeks. The calendar cannot hold that in its fields. */
    private boolean weekYear;
    private int year;
    private int week = 1;
    private int weekday;

    DateParser(SimpleDateFormat format, String text) {
        this.format = format;
        this.calendar = format.calendar;
        this.text = text;
    }

    Date parse(ParsePosition position) {
        at = position.index;
        calendar.clear();
        weekday = calendar.getFirstDayOfWeek();
        for (int i = 0; i < format.elements.size(); i++) {
            Element element = format.elements.get(i);
            Element next = i + 1 < format.elements.size() ? format.elements.get(i + 1) : null;
            boolean abutted = next != null && next.count > 0 && next.field() != Calendar.ZONE_OFFSET
                && next.names(format.symbols, true) == null;
            if (element.count == 0 ? !accept(element.letter) : !read(element, abutted)) {
                position.errorIndex = at;
                return null;
            }
        }
        try {
            if (weekYear) {
                Calendar day = (Calendar) calendar.clone();
                day.clear();
                day.setWeekDate(year, week, weekday);
                calendar.clear(Calendar.WEEK_OF_YEAR);
                calendar.set(day.get(Calendar.YEAR), day.get(Calendar.MONTH), day.get(Calendar.DATE));
            }
            if (yearOnEdge && calendar.getTime().before(format.get2DigitYearStart())) {
                calendar.add(Calendar.YEAR, 100);
            }
            Date date = calendar.getTime();
            position.index = at;
            return date;
        } catch (IllegalArgumentException notLenient) {
            position.errorIndex = at;
            return null;
        }
    }

    private boolean accept(char c) {
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    private boolean accept(String name) {
        boolean found = text.regionMatches(true, at, name, 0, name.length());
        at += found ? name.length() : 0;
        return found;
    }

    private boolean read(Element element, boolean abutted) {
        int start = at;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        if (at == text.length()) {
            at = start;
            return false;
        }
        if (element.field() == Calendar.ZONE_OFFSET) {
            return zone(element);
        }
        if (element.names(format.symbols, true) == null) {
            int end = abutted ? start + element.count : text.length();
            return end <= text.length() && number(element, end);
        }
        at = start;
        return name(element, true) || name(element, false);
    }

    private boolean name(Element element, boolean full) {
        String[] names = element.names(format.symbols, full);
        int longest = 0;
        for (int i = 0; i < names.length; i++) {
            if (names[i].length() > longest && text.regionMatches(true, at, names[i], 0, names[i].length())) {
                longest = names[i].length();
                set(element.field(), i);
            }
        }
        at += longest;
        return longest > 0;
    }

    private boolean number(Element element, int end) {
        ParsePosition cursor = new ParsePosition(at);
        Number number = format.numberFormat.parse(text.substring(0, end), cursor);
        if (number == null) {
            return false;
        }
        boolean twoDigits = cursor.index == at + 2 && Character.isDigit(text.charAt(at));
        at = cursor.index;
        int value = number.intValue();
        switch (element.letter) {
            case 'y', 'Y' -> {
                value = twoDigits && element.count <= 2 ? inCentury(value) : value;
                weekYear = element.letter == 'Y';
            }
            case 'M', 'L' -> value--;
            case 'u' -> value = value % 7 + 1;
            case 'k', 'h' -> {
                int last = element.letter == 'k' ? 24 : 12;
                if (!format.isLenient() && (value < 1 || value > last)) {
                    return false;
                }
                value = value == last ? 0 : value;
            }
            default -> { }
        }
        set(element.field(), value);
        return true;
    }

    private void set(int field, int value) {
        calendar.set(field, value);
        year = field == Calendar.YEAR ? value : year;
        week = field == Calendar.WEEK_OF_YEAR ? value : week;
        weekday = field == Calendar.DAY_OF_WEEK ? value : weekday;
    }

    private int inCentury(int twoDigits) {
        Calendar start = (Calendar) calendar.clone();
        start.setTime(format.get2DigitYearStart());
        int first = start.get(Calendar.YEAR);
        yearOnEdge = twoDigits == first % 100;
        return first + Math.floorMod(twoDigits - first, 100);
    }

    private boolean zone(Element element) {
        boolean iso = element.letter == 'X';
        boolean general = !iso && accept("GMT");
        int sign = accept('+') ? 1 : accept('-') ? -1 : 0;
        int minutes = 0;
        if (sign != 0) {
            int hours = digits(general ? 1 : 2, 23);
            if (hours < 0 || (general || iso && element.count == 3) && !accept(':')) {
                return false;
            }
            minutes = iso && element.count == 1 ? 0 : digits(2, 59);
            if (minutes < 0) {
                return false;
            }
            minutes += hours * 60;
        } else if (!general && !(iso ? accept('Z') : accept("UTC"))) {
            return !iso && zoneName();
        }
        calendar.set(Calendar.ZONE_OFFSET, sign * minutes * 60_000);
        calendar.set(Calendar.DST_OFFSET, 0);
        return true;
    }

    /** The format's own zone comes first. As in the API, the format goes over to another that is named. */
    private boolean zoneName() {
        TimeZone own = format.getTimeZone();
        for (boolean summer : new boolean[] {false, true}) {
            if (accept(own.getDisplayName(summer, TimeZone.LONG))
                || accept(own.getDisplayName(summer, TimeZone.SHORT))) {
                return season(own, summer);
            }
        }
        Regions.Name name = Regions.nameAt(text, at, true, true, STANDARD, SUMMER);
        name = name != null ? name : Regions.nameAt(text, at, false, true, STANDARD, SUMMER);
        if (name == null) {
            return false;
        }
        at += name.length();
        format.setTimeZone(TimeZone.getTimeZone(name.zone()));
        return season(format.getTimeZone(), name.season() == SUMMER);
    }

    private boolean season(TimeZone zone, boolean summer) {
        int saving = zone.useDaylightTime() ? zone.getDSTSavings() : 3_600_000;
        calendar.set(Calendar.DST_OFFSET, summer ? saving : 0);
        return true;
    }

    /** The value of up to two digits, or -1 if they are too few or it is too great. */
    private int digits(int least, int greatest) {
        int value = 0;
        int start = at;
        while (at < Math.min(start + 2, text.length()) && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            value = value * 10 + text.charAt(at++) - '0';
        }
        return at - start < least || value > greatest ? -1 : value;
    }
}
