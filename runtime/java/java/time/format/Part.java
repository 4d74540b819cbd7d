package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;

/** A piece of a formatter. */
interface Part {
    /** Fails with a DateTimeException if the value lacks what the part shows. */
    void print(TemporalAccessor value, Locale locale, StringBuilder out);

    /** The position after the part, or the complement of the position at which it fails. */
    int parse(Parsed into, String text, int at);

    /** Whether the value has what the part shows. If not, an optional section around the part is left out. */
    default boolean suits(TemporalAccessor value) {
        return true;
    }

    /** Text that stands as it is. */
    record Literal(String literal) implements Part {
        @Override
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            out.append(literal);
        }

        @Override
        public int parse(Parsed into, String text, int at) {
            return into.matches(text, at, literal) ? at + literal.length() : ~at;
        }
    }

    /** Shows nothing, and changes how parsing goes on. */
    record Setting(Consumer<Parsed> change) implements Part {
        @Override
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {}

        @Override
        public int parse(Parsed into, String text, int at) {
            change.accept(into);
            return at;
        }
    }

    /** Parts one after another. */
    record Section(List<Part> parts, boolean optional) implements Part {
        @Override
        public boolean suits(TemporalAccessor value) {
            for (Part part : parts) {
                if (!optional && !part.suits(value)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            if (!optional || new Section(parts, false).suits(value)) {
                for (Part part : parts) {
                    part.print(value, locale, out);
                }
            }
        }

        @Override
        public int parse(Parsed into, String text, int start) {
            Parsed before = optional ? new Parsed(into.locale).copy(into) : null;
            int at = start;
            for (int i = 0; i < parts.size() && at >= 0; i++) {
                at = parts.get(i).parse(into, text, at);
            }
            if (at < 0 && optional) {
                into.copy(before);
                return start;
            }
            return at;
        }
    }

    /** A part that depends on the locale. */
    record Localised(Function<Locale, Part> choose) implements Part {
        @Override
        public boolean suits(TemporalAccessor value) {
            return choose.apply(Locale.ROOT).suits(value);
        }

        @Override
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            choose.apply(locale).print(value, locale, out);
        }

        @Override
        public int parse(Parsed into, String text, int at) {
            return choose.apply(into.locale).parse(into, text, at);
        }
    }

    /** A part that is filled on the left to a width. */
    record Padded(Part part, int width, char filler) implements Part {
        @Override
        public boolean suits(TemporalAccessor value) {
            return part.suits(value);
        }

        @Override
        public void print(TemporalAccessor value, Locale locale, StringBuilder out) {
            int start = out.length();
            part.print(value, locale, out);
            int length = out.length() - start;
            if (length > width) {
                throw new DateTimeException(
                    "Cannot print as output of " + length + " characters exceeds pad width of " + width);
            }
            out.insert(start, String.valueOf(filler).repeat(width - length));
        }

        @Override
        public int parse(Parsed into, String text, int start) {
            int end = Math.min(start + width, text.length());
            int at = start;
            while (at < end && text.charAt(at) == filler) {
                at++;
            }
            at = part.parse(into, text.substring(0, end), at);
            return into.strict && at != start + width ? ~start : at;
        }
    }
}
