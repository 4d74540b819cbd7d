package java.text;

/** Asks a format where it puts one field. */
public class FieldPosition {
    private final Format.Field attribute;
    private final int field;
    private int beginIndex;
    private int endIndex;

    public FieldPosition(int field) {
        this(null, field);
    }

    public FieldPosition(Format.Field attribute) {
        this(attribute, -1);
    }

    public FieldPosition(Format.Field attribute, int field) {
        this.attribute = attribute;
        this.field = field;
    }

    public Format.Field getFieldAttribute() {
        return attribute;
    }

    public int getField() {
        return field;
    }

    public int getBeginIndex() {
        return beginIndex;
    }

    public void setBeginIndex(int value) {
        beginIndex = value;
    }

    public int getEndIndex() {
        return endIndex;
    }

    public void setEndIndex(int value) {
        endIndex = value;
    }

    /** Takes the bounds of a field, given by name and by number or -1, if it is the first one asked for. */
    void note(String name, int number, int begin, int end) {
        if (endIndex == 0 && (attribute != null ? attribute.getName().equals(name)
            : number >= 0 && number == field)) {
            beginIndex = begin;
            endIndex = end;
        }
    }

    void clear() {
        beginIndex = 0;
        endIndex = 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FieldPosition that && attribute == that.attribute && field == that.field
            && beginIndex == that.beginIndex && endIndex == that.endIndex;
    }

    @Override
    public int hashCode() {
        return field << 24 | beginIndex << 16 | endIndex;
    }

    @Override
    public String toString() {
        return getClass().getName() + "[field=" + field + ",attribute=" + attribute + ",beginIndex="
            + beginIndex + ",endIndex=" + endIndex + "]";
    }
}
