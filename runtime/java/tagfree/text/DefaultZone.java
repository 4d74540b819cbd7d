package tagfree.text;

import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * The default time zone, which is UTC. Only {@code TimeZone.setDefault} makes another, so a program that does
 * not call it links neither TimeZone nor the regions.
 */
public class DefaultZone {
    public static DefaultZone current = new DefaultZone();

    protected DefaultZone() {}

    public Moment at(long millis) {
        return Moment.of(millis, 0, "UTC");
    }

    /** When the zone's clocks show a time, which is given as if it were UTC. */
    public long instantOf(long localMillis) {
        return localMillis;
    }

    public ZoneId toZoneId() {
        return ZoneId.ofOffset("UTC", ZoneOffset.UTC);
    }
}
