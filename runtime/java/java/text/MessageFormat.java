package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;

/** Fills numbered places in a message. */
@SuppressWarnings("serial")
public class MessageFormat extends Format {
    /** Names a part of a formatted message. */
    public static class Field extends Format.Field {
        public static final Field ARGUMENT = new Field("message argument field");

        protected Field(String name) {
            super(name);
        }
    }

    /** An argument's place, with the literal text before it. */
    private static final class Place {
        final String before;
        final int argument;
        Format format;

        Place(String before, int argument, Format format) {
            this.before = before;
            this.argument = argument;
            this.format = format;
        }
    }

    private static final String[] NUMBER_STYLES = {"", "currency", "percent", "integer"};

    /** In the order of DateFormat's constants. */
    private static final String[] DATE_STYLES = {"full", "long", "medium", "short"};

    private Locale locale;
    private ArrayList<Place> places;
    private String tail;

    public MessageFormat(String pattern) {
        this(pattern, DateFormat.defaultLocale());
    }

    public MessageFormat(String pattern, Locale locale) {
        this.locale = locale;
        applyPattern(pattern);
    }

    public static String format(String pattern, Object... arguments) {
        return new MessageFormat(pattern).format(arguments);
    }

    public Locale getLocale() {
        return locale;
    }

    public void setLocale(Locale newLocale) {
        locale = newLocale;
    }

    public void applyPattern(String pattern) {
        ArrayList<Place> found = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            if (c == '\'' && !pattern.startsWith("'", at + 1)) {
                quoted = !quoted;
            } else if (c == '{' && !quoted) {
                int end = closingBrace(pattern, at);
                if (end < pattern.length()) {
                    found.add(place(literal.toString(), pattern.substring(at + 1, end)));
                    literal.setLength(0);
                }
                at = end;
            } else {
                literal.append(c);
                at += c == '\'' ? 1 : 0;
            }
        }
        places = found;
        tail = literal.toString();
    }

    /** As in OpenJDK, a place that ends inside a nested brace is dropped without an error. */
    private static int closingBrace(String pattern, int open) {
        int depth = 0;
        boolean quoted = false;
        for (int at = open; at < pattern.length(); at++) {
            char c = pattern.charAt(at);
            quoted ^= c == '\'';
            depth += quoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        if (depth == 1) {
            throw new IllegalArgumentException("Unmatched braces in the pattern.");
        }
        return pattern.length();
    }

    private Place place(String before, String element) {
        int first = (element + ",").indexOf(',');
        int second = (element + ",,").indexOf(',', first + 1);
        int argument;
        try {
            argument = Integer.parseInt(element.substring(0, first));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("can't parse argument number: " + element.substring(0, first),
                e);
        }
        if (argument < 0) {
            throw new IllegalArgumentException("negative argument number: " + argument);
        }
        String type = first < element.length() ? element.substring(first + 1, second) : "";
        String style = second < element.length() ? element.substring(second + 1) : "";
        return new Place(before, argument, formatFor(type.stripLeading(), style));
    }

    private Format formatFor(String type, String style) {
        String keyword = style.trim().toLowerCase(Locale.ROOT);
        String kind = type.trim().toLowerCase(Locale.ROOT);
        switch (kind) {
            case "":
                return null;
            case "number":
                return switch (keyword) {
                    case "" -> NumberFormat.getInstance(locale);
                    case "currency" -> NumberFormat.getCurrencyInstance(locale);
                    case "percent" -> NumberFormat.getPercentInstance(locale);
                    case "integer" -> NumberFormat.getIntegerInstance(locale);
                    default -> new DecimalFormat(style, new DecimalFormatSymbols(locale));
                };
            case "date", "time":
                int length = keyword.isEmpty() ? DateFormat.DEFAULT
                    : Arrays.asList(DATE_STYLES).indexOf(keyword);
                return length < 0 ? new SimpleDateFormat(style, locale)
                    : kind.equals("date") ? DateFormat.getDateInstance(length, locale)
                    : DateFormat.getTimeInstance(length, locale);
            case "choice":
                try {
                    return new ChoiceFormat(style);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException("Choice Pattern incorrect: " + style, e);
                }
            default:
                throw new IllegalArgumentException("unknown format type: " + type);
        }
    }

    public String toPattern() {
        StringBuilder out = new StringBuilder();
        for (Place place : places) {
            quote(place.before, out);
            out.append('{').append(place.argument).append(describe(place.format)).append('}');
        }
        quote(tail, out);
        return out.toString();
    }

    private static void quote(String literal, StringBuilder out) {
        boolean quoted = false;
        for (char c : literal.toCharArray()) {
            if (c != '\'' && quoted != (c == '{')) {
                out.append('\'');
                quoted = !quoted;
            }
            out.append(c).append(c == '\'' ? "'" : "");
        }
        out.append(quoted ? "'" : "");
    }

    private String describe(Format format) {
        if (format instanceof DecimalFormat decimal) {
            for (String style : NUMBER_STYLES) {
                if (format.equals(formatFor("number", style))) {
                    return style.isEmpty() ? ",number" : ",number," + style;
                }
            }
            return ",number," + decimal.toPattern();
        }
        if (format instanceof SimpleDateFormat date) {
            for (String style : DATE_STYLES) {
                for (String type : new String[] {"date", "time"}) {
                    if (format.equals(formatFor(type, style))) {
                        return "," + type + (style.equals("medium") ? "" : "," + style);
                    }
                }
            }
            return ",date," + date.toPattern();
        }
        return format instanceof ChoiceFormat choice ? ",choice," + choice.toPattern() : "";
    }

    public void setFormatsByArgumentIndex(Format[] formats) {
        for (int i = 0; i < formats.length; i++) {
            setFormatByArgumentIndex(i, formats[i]);
        }
    }

    public void setFormatByArgumentIndex(int argument, Format format) {
        for (Place place : places) {
            if (place.argument == argument) {
                place.format = format;
            }
        }
    }

    public void setFormats(Format[] formats) {
        for (int i = 0; i < Math.min(formats.length, places.size()); i++) {
            setFormat(i, formats[i]);
        }
    }

    public void setFormat(int index, Format format) {
        if (index < 0 || index >= places.size()) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        places.get(index).format = format;
    }

    private int argumentCount() {
        int count = 0;
        for (Place place : places) {
            count = Math.max(count, place.argument + 1);
        }
        return count;
    }

    public Format[] getFormatsByArgumentIndex() {
        Format[] formats = new Format[argumentCount()];
        for (Place place : places) {
            formats[place.argument] = place.format;
        }
        return formats;
    }

    public Format[] getFormats() {
        Format[] formats = new Format[places.size()];
        for (int i = 0; i < formats.length; i++) {
            formats[i] = places.get(i).format;
        }
        return formats;
    }

    @Override
    public final StringBuffer format(Object arguments, StringBuffer out, FieldPosition field) {
        return format((Object[]) arguments, out, field);
    }

    public final StringBuffer format(Object[] arguments, StringBuffer out, FieldPosition field) {
        for (Place place : places) {
            int begin = out.append(place.before).length();
            boolean given = arguments != null && place.argument < arguments.length;
            out.append(given ? fill(place, arguments) : "{" + place.argument + "}");
            if (field != null && given) {
                field.note("message argument field", -1, begin, out.length());
            }
        }
        return out.append(tail);
    }

    private String fill(Place place, Object[] arguments) {
        Object value = arguments[place.argument];
        if (value != null && place.format != null) {
            String text = place.format.format(value);
            boolean nested = place.format instanceof ChoiceFormat && text.indexOf('{') >= 0;
            return nested ? new MessageFormat(text, locale).format(arguments) : text;
        }
        if (value instanceof Date) {
            return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale).format(value);
        }
        return value instanceof Number ? NumberFormat.getInstance(locale).format(value)
            : String.valueOf(value);
    }

    public Object[] parse(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        return parsed(parse(text, position), position, "MessageFormat parse error!");
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
        return parse(text, position);
    }

    public Object[] parse(String text, ParsePosition position) {
        if (text == null) {
            return new Object[0];
        }
        Object[] values = new Object[argumentCount()];
        ParsePosition cursor = new ParsePosition(position.index);
        for (int i = 0; i <= places.size(); i++) {
            boolean matched = text.startsWith(literalBefore(i), cursor.index);
            cursor.index += matched ? literalBefore(i).length() : 0;
            if (!matched || i < places.size() && !parsePlace(i, text, cursor, values)) {
                position.errorIndex = cursor.index;
                return null;
            }
        }
        position.index = cursor.index;
        return values;
    }

    private String literalBefore(int index) {
        return index < places.size() ? places.get(index).before : tail;
    }

    private boolean parsePlace(int index, String text, ParsePosition cursor, Object[] values) {
        Place place = places.get(index);
        int start = cursor.index;
        if (place.format != null) {
            values[place.argument] = place.format.parseObject(text, cursor);
            return cursor.index > start;
        }
        String following = literalBefore(index + 1);
        int end = following.isEmpty() ? text.length() : text.indexOf(following, start);
        if (end >= 0) {
            String value = text.substring(start, end);
            values[place.argument] = value.equals("{" + place.argument + "}")
                ? values[place.argument] : value;
            cursor.index = end;
        }
        return end >= 0;
    }

    @Override
    public Object clone() {
        MessageFormat copy = (MessageFormat) super.clone();
        copy.places = new ArrayList<>();
        for (Place place : places) {
            Format format = place.format == null ? null : (Format) place.format.clone();
            copy.places.add(new Place(place.before, place.argument, format));
        }
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MessageFormat that && Objects.equals(locale, that.locale)
            && toPattern().equals(that.toPattern()) && Arrays.equals(getFormats(), that.getFormats());
    }

    @Override
    public int hashCode() {
        StringBuilder literals = new StringBuilder();
        for (int i = 0; i <= places.size(); i++) {
            literals.append(literalBefore(i));
        }
        return literals.toString().hashCode();
    }
}
