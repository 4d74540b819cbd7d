package java.util;

import tagfree.text.Civil;
import tagfree.text.DateData;
import tagfree.text.DefaultZone;
import tagfree.text.Moment;
import tagfree.text.Table;

/** The date and time conversions of a format string. */
final class DateConversion {
    private final StringBuilder out = new StringBuilder();
    private final Object argument;
    private final Moment moment;
    private final Locale locale;

    DateConversion(Moment moment, Object argument, Locale locale) {
        this.moment = moment;
        this.argument = argument;
        this.locale = locale == null ? Locale.US : locale;
    }

    static Moment momentOf(Object argument, FormatSpecifier specifier) {
        if (argument instanceof Moment.Source source) {
            return source.toMoment();
        }
        if (argument instanceof Long millis) {
            return DefaultZone.current.at(millis);
        }
        throw specifier.mismatch(argument);
    }

    /** Converts each letter of the template, and copies the rest. */
    String convert(String template) {
        for (int i = 0; i < template.length(); i++) {
            char c = template.charAt(i);
            if (c < 'A') {
                out.append(c);
            } else if ("RTrDFc".indexOf(c) >= 0) {
                String composites = ";D|m/d/y;F|Y-m-d;R|H:M;T|H:M:S;c|a b d T Z Y;r|I:M:S P;";
                convert(Table.cell(composites, String.valueOf(c), 1));
            } else if ("HIklMSLNpP".indexOf(c) >= 0) {
                require(moment.nanoOfDay != Moment.ABSENT, c);
                time(c);
            } else if (c == 's' || c == 'Q') {
                require(moment.epochSecond != Moment.ABSENT, c);
                long millis = moment.epochSecond * 1000 + moment.nanoOfDay / 1_000_000 % 1000;
                out.append(c == 's' ? millis / 1000 : millis);
            } else if (c == 'z' || c == 'Z') {
                require(moment.zone != null, c);
                if (c == 'z') {
                    Civil.offset(out, moment.offsetSeconds / 60, "");
                } else {
                    out.append(moment.zone);
                }
            } else {
                require(moment.epochDay != Moment.ABSENT, c);
                date(c);
            }
        }
        return out.toString();
    }

    private void time(char conversion) {
        int seconds = moment.secondOfDay();
        int hour = seconds / 3600;
        switch (conversion) {
            case 'H', 'k' -> Civil.pad(out, hour, conversion == 'H' ? 2 : 1);
            case 'I', 'l' -> Civil.pad(out, (hour + 11) % 12 + 1, conversion == 'I' ? 2 : 1);
            case 'M' -> Civil.pad(out, seconds / 60 % 60, 2);
            case 'S' -> Civil.pad(out, seconds % 60, 2);
            case 'L' -> Civil.pad(out, moment.nanoOfDay / 1_000_000 % 1000, 3);
            case 'N' -> Civil.pad(out, moment.nanoOfDay % 1_000_000_000, 9);
            case 'p' -> out.append(name(DateData.HALF_DAYS, hour / 12).toLowerCase(locale));
            default -> out.append(name(DateData.HALF_DAYS, hour / 12).toUpperCase(locale));
        }
    }

    private void date(char conversion) {
        Civil date = moment.date();
        int year = date.year > 0 ? date.year : 1 - date.year;
        switch (conversion) {
            case 'B' -> out.append(name(DateData.MONTHS, date.month - 1));
            case 'b', 'h' -> out.append(name(DateData.SHORT_MONTHS, date.month - 1));
            case 'A' -> out.append(name(DateData.WEEKDAYS, Civil.weekday(moment.epochDay) % 7));
            case 'a' -> out.append(name(DateData.SHORT_WEEKDAYS, Civil.weekday(moment.epochDay) % 7));
            case 'C' -> Civil.pad(out, year / 100, 2);
            case 'Y' -> Civil.pad(out, year, 4);
            case 'y' -> Civil.pad(out, year % 100, 2);
            case 'j' -> Civil.pad(out, moment.epochDay - Civil.epochDay(date.year, 1, 0, moment.julian), 3);
            case 'm' -> Civil.pad(out, date.month, 2);
            default -> Civil.pad(out, date.day, conversion == 'd' ? 2 : 1);
        }
    }

    private String name(int column, int index) {
        return Table.split(Table.cell(DateData.NAMES, locale, column), ',')[index];
    }

    private void require(boolean present, char conversion) {
        if (!present) {
            throw new IllegalFormatConversionException(conversion, argument.getClass());
        }
    }
}
