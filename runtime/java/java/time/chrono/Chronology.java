package java.time.chrono;

/** A calendar system. Only ISO 8601's is provided. */
public interface Chronology extends Comparable<Chronology> {
    String getId();

    String getCalendarType();

    boolean isLeapYear(long year);
}
