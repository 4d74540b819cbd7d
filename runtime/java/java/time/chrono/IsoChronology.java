package java.time.chrono;

import java.io.Serializable;
import tagfree.text.Civil;

/** The calendar of ISO 8601. */
@SuppressWarnings("serial")
public final class IsoChronology implements Chronology, Serializable {
    public static final IsoChronology INSTANCE = new IsoChronology();

    private IsoChronology() {}

    @Override
    public String getId() {
        return "ISO";
    }

    @Override
    public String getCalendarType() {
        return "iso8601";
    }

    @Override
    public boolean isLeapYear(long year) {
        return Civil.isLeap(year);
    }

    @Override
    public int compareTo(Chronology other) {
        return getId().compareTo(other.getId());
    }

    @Override
    public String toString() {
        return getId();
    }
}
