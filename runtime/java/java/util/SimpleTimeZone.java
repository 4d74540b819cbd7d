package java.util;

/** A time zone with a fixed offset. Rules for daylight saving time are not supported. */
@SuppressWarnings("serial")
public class SimpleTimeZone extends TimeZone {
    private int offset;

    public SimpleTimeZone(int offset, String id) {
        this.offset = offset;
        setID(id);
    }

    @Override
    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds) {
        return offset;
    }

    @Override
    public int getOffset(long millis) {
        return offset;
    }

    @Override
    public int getRawOffset() {
        return offset;
    }

    @Override
    public void setRawOffset(int millis) {
        offset = millis;
    }

    @Override
    public boolean useDaylightTime() {
        return false;
    }

    @Override
    public boolean inDaylightTime(Date date) {
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SimpleTimeZone that && offset == that.offset && getID().equals(that.getID());
    }

    @Override
    public int hashCode() {
        return offset;
    }

    @Override
    public String toString() {
        return getClass().getName() + "[id=" + getID() + ",offset=" + offset + "]";
    }
}
