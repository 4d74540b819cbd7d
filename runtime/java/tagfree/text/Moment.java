package tagfree.text;

/** What the date and time conversions of a format string can ask of an argument. */
public final class Moment {
    /** A date or a time. Going through this interface links only the classes that a program instantiates. */
    public interface Source {
        Moment toMoment();
    }

    /** Marks a part that the argument lacks. */
    public static final long ABSENT = Long.MIN_VALUE;

    public long epochDay = ABSENT;
    public boolean julian;
    public long nanoOfDay = ABSENT;
    public long epochSecond = ABSENT;
    public int offsetSeconds;
    public String zone;

    /** An instant as {@code java.util} sees it: in the Julian calendar before the reform. */
    public static Moment of(long millis, int offsetSeconds, String zone) {
        Moment moment = new Moment();
        long local = millis + offsetSeconds * 1000L;
        moment.epochDay = Math.floorDiv(local, Civil.MILLIS_PER_DAY);
        moment.julian = moment.epochDay < Civil.REFORM_DAY;
        moment.nanoOfDay = Math.floorMod(local, Civil.MILLIS_PER_DAY) * 1_000_000;
        moment.epochSecond = Math.floorDiv(millis, 1000L);
        moment.offsetSeconds = offsetSeconds;
        moment.zone = zone;
        return moment;
    }

    public Civil date() {
        return new Civil(epochDay, julian);
    }

    public int secondOfDay() {
        return (int) (nanoOfDay / 1_000_000_000);
    }
}
