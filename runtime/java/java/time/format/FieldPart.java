package java.time.format;

import static java.time.temporal.ChronoField.AMPM_OF_DAY;
import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;

import java.time.DateTimeException;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tagfree.text.DateData;
import tagfree.text.Table;

/** The parts that show one field: as a number, a fraction or a name. */
abstract class FieldPart implements Part {
    final TemporalField field;

    FieldPart(TemporalField field) {
        this.field = Objects.requireNonNull(field, "field");
    }

    @Override
    public boolean suits(TemporalAccessor value) {
        return value.isSupported(field);
    }

    static int skipDigits(String text, int start, int most) {
        int at = start;
        while (at < text.length() && at - start < most && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    static final class Numeric extends FieldPart {
        final int min;
        final int max;
        final SignStyle sign;

        /** Digits that this part must leave to the parts of fixed width that follow it directly. */
        int reserved;

        /** Whether this is such a part, whose width holds in lenient parsing too. */
        boolean adjacent;

        /** If set, only the last digits are shown, and stand for the first such value from the base. */
        Integer base;

        Numeric(TemporalField field, int min, int max, SignStyle sign) {
            super(field);
            this.min = min;
            this.max = max;
            this.sign = sign;
        }

        private long modulus(int digits) {
            return Long.parseLong("1" + "0".repeat(digits));
        }

        @Override
        public void print(TemporalAccessor source, Locale locale, StringBuilder out) {
            long value = source.getLong(field);
            if (base != null) {
                value = Math.abs(value) % modulus(value >= base && value < base + modulus(min) ? min : max);
            }
            String digits = Long.toString(value).substring(value < 0 ? 1 : 0);
            if (digits.length() > max || value < 0 && sign == SignStyle.NOT_NEGATIVE) {
                throw new DateTimeException("Field " + field + " cannot be printed as the value " + value
                    + (digits.length() > max ? " exceeds the maximum print width of " + max
                        : " cannot be negative according to the SignStyle"));
            }
            boolean plus = sign == SignStyle.ALWAYS || sign == SignStyle.EXCEEDS_PAD && digits.length() > min;
            out.append(value < 0 ? sign == SignStyle.NEVER ? "" : "-" : plus ? "+" : "");
            out.append("0".repeat(Math.max(min - digits.length(), 0))).append(digits);
        }

        @Override
        public int parse(Parsed into, String text, int start) {
            boolean plus = text.startsWith("+", start);
            boolean minus = text.startsWith("-", start);
            boolean signed = sign == SignStyle.ALWAYS || sign == SignStyle.EXCEEDS_PAD;
            boolean allowed = signed || minus && sign == SignStyle.NORMAL
                || !into.strict && (min != max || sign == SignStyle.NORMAL);
            if (plus || minus ? !allowed : sign == SignStyle.ALWAYS && into.strict) {
                return ~start;
            }
            int first = plus || minus ? start + 1 : start;
            boolean exact = into.strict || adjacent || reserved > 0 && min == max;
            int least = exact ? min : 1;
            int found = skipDigits(text, first, (exact ? max : 9) + reserved) - first;
            if (found < least) {
                return ~first;
            }
            int count = Math.min(Math.max(found - reserved, least), 18);
            long value = Long.parseLong(text.substring(first, first + count));
            if (into.strict && (minus ? value == 0 : sign == SignStyle.EXCEEDS_PAD && plus != count > min)) {
                return ~start;
            }
            if (base != null && count == min && !minus) {
                value = base + Math.floorMod(value - base, modulus(min));
            }
            return into.put(field, minus ? -value : value) ? first + count : ~first;
        }
    }

    /** A field as a decimal fraction of its range. */
    static final class Fraction extends FieldPart {
        private final int min;
        private final int max;
        private final boolean point;
        private final long least;
        private final long span;

        Fraction(TemporalField field, int min, int max, boolean point) {
            super(field);
            this.min = min;
            this.max = max;
            this.point = point;
            least = field.range().getMinimum();
            span = field.range().getMaximum() - least + 1;
        }

        @Override
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            StringBuilder digits = new StringBuilder();
            long rest = value.getLong(field) - least;
            while (digits.length() < min || digits.length() < max && rest != 0) {
                digits.append(rest * 10 / span);
                rest = rest * 10 % span;
            }
            out.append(point && digits.length() > 0 ? "." : "").append(digits);
        }

        @Override
        public int parse(Parsed into, String text, int start) {
            int fewest = into.strict ? min : 0;
            if (start == text.length() || point && text.charAt(start) != '.') {
                return fewest > 0 ? ~start : start;
            }
            int first = point ? start + 1 : start;
            int end = skipDigits(text, first, into.strict ? max : 9);
            long value = 0;
            for (int i = end - 1; i >= first; i--) {
                value = (value + (text.charAt(i) - '0') * span) / 10;
            }
            return end - first >= fewest && into.put(field, value + least) ? end : ~first;
        }
    }

    /** A field as a name, or as a number where there is none. */
    static final class Named extends FieldPart {
        private final Map<Long, String> names;

        Named(TemporalField field, Map<Long, String> names) {
            super(field);
            this.names = names;
        }

        Named(TemporalField field, TextStyle style, Locale locale) {
            this(field, new HashMap<>());
            String list = list(field, style, locale);
            String[] all = list == null ? new String[0] : Table.split(list, ',');
            for (int i = 0; i < all.length; i++) {
                names.put(field == DAY_OF_WEEK ? (i + 6) % 7 + 1 : field.range().getMinimum() + i, all[i]);
            }
        }

        /** Null if the field has no names in that style. */
        private static String list(TemporalField field, TextStyle style, Locale locale) {
            boolean full = style.asNormal() == TextStyle.FULL;
            boolean narrow = style.asNormal() == TextStyle.NARROW;
            int rare = 0;
            int usual = 0;
            if (field == ERA) {
                rare = full ? DateData.FULL_ERAS : narrow ? DateData.NARROW_ERAS : DateData.SHORT_ERAS;
            } else if (field == IsoFields.QUARTER_OF_YEAR && !narrow) {
                rare = full ? DateData.QUARTERS : DateData.SHORT_QUARTERS;
            } else if (narrow && (field == MONTH_OF_YEAR || field == DAY_OF_WEEK)) {
                rare = field == DAY_OF_WEEK ? DateData.NARROW_WEEKDAYS : DateData.NARROW_MONTHS;
            } else if (field == MONTH_OF_YEAR && style.isStandalone()) {
                rare = full ? DateData.LONE_MONTHS : DateData.SHORT_LONE_MONTHS;
            } else if (field == DAY_OF_WEEK && style.isStandalone()) {
                rare = full ? DateData.LONE_WEEKDAYS : DateData.SHORT_LONE_WEEKDAYS;
            } else if (field == MONTH_OF_YEAR) {
                usual = full ? DateData.MONTHS : DateData.SHORT_MONTHS;
            } else if (field == DAY_OF_WEEK) {
                usual = full ? DateData.WEEKDAYS : DateData.SHORT_WEEKDAYS;
            } else if (field == AMPM_OF_DAY) {
                usual = DateData.HALF_DAYS;
            }
            return rare > 0 ? Table.cell(DateData.MORE_NAMES, locale, rare)
                : usual > 0 ? Table.cell(DateData.NAMES, locale, usual) : null;
        }

        @Override
        public void print(TemporalAccessor source, Locale locale, StringBuilder out) {
            long value = source.getLong(field);
            out.append(names.getOrDefault(value, Long.toString(value)));
        }

        @Override
        public int parse(Parsed into, String text, int at) {
            Map.Entry<Long, String> longest = null;
            for (Map.Entry<Long, String> name : names.entrySet()) {
                if (into.matches(text, at, name.getValue())
                    && (longest == null || name.getValue().length() > longest.getValue().length())) {
                    longest = name;
                }
            }
            if (longest != null) {
                return into.put(field, longest.getKey()) ? at + longest.getValue().length() : ~at;
            }
            return into.strict && !names.isEmpty() ? ~at
                : new Numeric(field, 1, 19, SignStyle.NORMAL).parse(into, text, at);
        }
    }
}
