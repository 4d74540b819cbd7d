package java.text;

import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import tagfree.text.Civil;
import tagfree.text.DatePatterns;

/** Formats and parses dates by a pattern. */
@SuppressWarnings("serial")
public class SimpleDateFormat extends DateFormat {
    /** A run of one pattern letter; with a count of zero, a literal character. */
    static final class Element {
        final char letter;
        final int count;

        Element(char letter, int count) {
            this.letter = letter;
            this.count = count;
        }

        /** The calendar's field, for every letter but those of zones. */
        int field() {
            return switch (letter) {
                case 'G' -> Calendar.ERA;
                case 'y', 'Y' -> Calendar.YEAR;
                case 'M', 'L' -> Calendar.MONTH;
                case 'd' -> Calendar.DATE;
                case 'k', 'H' -> Calendar.HOUR_OF_DAY;
                case 'h', 'K' -> Calendar.HOUR;
                case 'm' -> Calendar.MINUTE;
                case 's' -> Calendar.SECOND;
                case 'S' -> Calendar.MILLISECOND;
                case 'E', 'u' -> Calendar.DAY_OF_WEEK;
                case 'D' -> Calendar.DAY_OF_YEAR;
                case 'F' -> Calendar.DAY_OF_WEEK_IN_MONTH;
                case 'w' -> Calendar.WEEK_OF_YEAR;
                case 'W' -> Calendar.WEEK_OF_MONTH;
                case 'a' -> Calendar.AM_PM;
                default -> Calendar.ZONE_OFFSET;
            };
        }

        /** The names of the field's values, or null if it is written otherwise. */
        String[] names(DateFormatSymbols symbols, boolean full) {
            return switch (letter) {
                case 'G' -> symbols.eras;
                case 'M' -> count < 3 ? null : full ? symbols.months : symbols.shortMonths;
                case 'L' -> count < 3 ? null : symbols.loneMonths(full);
                case 'E' -> full ? symbols.weekdays : symbols.shortWeekdays;
                case 'a' -> symbols.halfDays;
                default -> null;
            };
        }
    }

    private String pattern;
    ArrayList<Element> elements;
    DateFormatSymbols symbols;

    /** Null until it is needed or set. */
    private Date centuryStart;

    public SimpleDateFormat() {
        this(DatePatterns.both(SHORT, SHORT, defaultLocale()));
    }

    public SimpleDateFormat(String pattern) {
        this(pattern, defaultLocale());
    }

    public SimpleDateFormat(String pattern, DateFormatSymbols symbols) {
        this(pattern);
        this.symbols = (DateFormatSymbols) symbols.clone();
    }

    public SimpleDateFormat(String pattern, Locale locale) {
        compile(pattern);
        symbols = new DateFormatSymbols(locale);
        calendar = Calendar.getInstance(locale);
        numberFormat = NumberFormat.getIntegerInstance(locale);
        numberFormat.setGroupingUsed(false);
    }

    private void compile(String text) {
        ArrayList<Element> found = new ArrayList<>();
        boolean quoted = false;
        for (int at = 0; at < text.length();) {
            int start = at;
            char c = text.charAt(at++);
            if (c == '\'' && !text.startsWith("'", at)) {
                quoted = !quoted;
            } else if (quoted || (c | 32) < 'a' || (c | 32) > 'z') {
                found.add(new Element(c, 0));
                at += c == '\'' ? 1 : 0;
            } else if (DateFormatSymbols.LETTERS.indexOf(c) < 0) {
                throw new IllegalArgumentException("Illegal pattern character '" + c + "'");
            } else {
                while (at < text.length() && text.charAt(at) == c) {
                    at++;
                }
                if (c == 'X' && at - start > 3) {
                    throw new IllegalArgumentException("invalid ISO 8601 format: length=" + (at - start));
                }
                found.add(new Element(c, at - start));
            }
        }
        if (quoted) {
            throw new IllegalArgumentException("Unterminated quote");
        }
        elements = withLoneMonth(found);
        pattern = text;
    }

    /** A month that is the only field of its pattern takes its lone form. */
    private static ArrayList<Element> withLoneMonth(ArrayList<Element> elements) {
        int fields = 0;
        int last = 0;
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i).count > 0) {
                fields++;
                last = i;
            }
        }
        if (fields == 1 && elements.get(last).letter == 'M') {
            elements.set(last, new Element('L', elements.get(last).count));
        }
        return elements;
    }

    public void applyPattern(String text) {
        compile(text);
    }

    public void applyLocalizedPattern(String text) {
        compile(translate(text, symbols.getLocalPatternChars(), DateFormatSymbols.LETTERS));
    }

    public String toPattern() {
        return pattern;
    }

    public String toLocalizedPattern() {
        return translate(pattern, DateFormatSymbols.LETTERS, symbols.getLocalPatternChars());
    }

    private static String translate(String text, String from, String to) {
        char[] out = text.toCharArray();
        boolean quoted = false;
        for (int i = 0; i < out.length; i++) {
            quoted ^= out[i] == '\'';
            int letter = quoted ? -1 : from.indexOf(out[i]);
            out[i] = letter >= 0 && letter < to.length() ? to.charAt(letter) : out[i];
        }
        return new String(out);
    }

    public DateFormatSymbols getDateFormatSymbols() {
        return (DateFormatSymbols) symbols.clone();
    }

    public void setDateFormatSymbols(DateFormatSymbols newSymbols) {
        symbols = (DateFormatSymbols) newSymbols.clone();
    }

    public Date get2DigitYearStart() {
        if (centuryStart == null) {
            Calendar now = Calendar.getInstance();
            now.add(Calendar.YEAR, -80);
            centuryStart = now.getTime();
        }
        return new Date(centuryStart.getTime());
    }

    public void set2DigitYearStart(Date start) {
        centuryStart = new Date(start.getTime());
    }

    @Override
    public StringBuffer format(Date date, StringBuffer out, FieldPosition field) {
        calendar.setTime(date);
        field.clear();
        StringBuilder text = new StringBuilder();
        for (Element element : elements) {
            int begin = out.length() + text.length();
            if (element.count == 0) {
                text.append(element.letter);
            } else {
                write(element, text);
                int alias = "ZYuXL".indexOf(element.letter);
                int number = DateFormatSymbols.LETTERS.indexOf(alias < 0 ? element.letter
                    : "zyEzM".charAt(alias));
                field.note(null, number, begin, out.length() + text.length());
            }
        }
        return out.append(text);
    }

    private void write(Element element, StringBuilder out) {
        int count = element.count;
        int value = calendar.get(element.field());
        String[] names = element.names(symbols, count >= 4);
        if (names != null) {
            out.append(names[value]);
            return;
        }
        switch (element.letter) {
            case 'y', 'Y' -> {
                int year = element.letter == 'Y' ? calendar.getWeekYear() : value;
                Civil.pad(out, count == 2 ? year % 100 : year, count);
            }
            case 'M', 'L' -> Civil.pad(out, value + 1, count);
            case 'k' -> Civil.pad(out, value == 0 ? 24 : value, count);
            case 'h' -> Civil.pad(out, value == 0 ? 12 : value, count);
            case 'u' -> Civil.pad(out, (value + 5) % 7 + 1, count);
            case 'z' -> out.append(getTimeZone().getDisplayName(
                calendar.get(Calendar.DST_OFFSET) != 0, count >= 4 ? TimeZone.LONG : TimeZone.SHORT));
            case 'Z', 'X' -> {
                int minutes = (value + calendar.get(Calendar.DST_OFFSET)) / 60_000;
                boolean iso = element.letter == 'X';
                if (iso && minutes == 0) {
                    out.append('Z');
                } else {
                    Civil.offset(out, minutes, iso && count == 3 ? ":" : "");
                    out.setLength(out.length() - (iso && count == 1 ? 2 : 0));
                }
            }
            default -> Civil.pad(out, value, count);
        }
    }

    @Override
    public Date parse(String text, ParsePosition position) {
        return new DateParser(this, text).parse(position);
    }

    @Override
    public boolean equals(Object other) {
        return super.equals(other) && other instanceof SimpleDateFormat that && pattern.equals(that.pattern)
            && symbols.equals(that.symbols);
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }
}
