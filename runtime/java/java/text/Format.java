package java.text;

import java.io.Serializable;

/** Turns objects into text and back. */
@SuppressWarnings("serial")
public abstract class Format implements Serializable, Cloneable {
    /** Names a part of formatted text. */
    public static class Field extends AttributedCharacterIterator.Attribute {
        protected Field(String name) {
            super(name);
        }
    }

    protected Format() {}

    public final String format(Object value) {
        return format(value, new StringBuffer(), new FieldPosition(0)).toString();
    }

    public abstract StringBuffer format(Object value, StringBuffer out, FieldPosition field);

    public abstract Object parseObject(String text, ParsePosition position);

    public Object parseObject(String text) throws ParseException {
        ParsePosition position = new ParsePosition(0);
        return parsed(parseObject(text, position), position, "Format.parseObject(String) failed");
    }

    /** The result of parsing from the start of a text, unless that made no progress. */
    static <T> T parsed(T result, ParsePosition position, String otherwise) throws ParseException {
        if (position.index == 0) {
            throw new ParseException(otherwise, position.errorIndex);
        }
        return result;
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }
}
