package tagfree.text;

import java.time.ZoneId;

/** A value that knows its time zone, and not only an offset. */
public interface Zoned {
    /** Null if there is none. */
    ZoneId getZone();
}
