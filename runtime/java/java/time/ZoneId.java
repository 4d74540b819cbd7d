package java.time;

import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import tagfree.text.Temporals;

/** A time zone: UTC under one of its names, or a fixed offset. There is no database of regions. */
@SuppressWarnings("serial")
public abstract class ZoneId implements Serializable {
    private static final class Named extends ZoneId {
        private final String id;
        private final ZoneOffset offset;

        Named(String id, ZoneOffset offset) {
            this.id = id;
            this.offset = offset;
        }

        @Override
        public String getId() {
            return id;
        }

        @Override
        ZoneOffset offset() {
            return offset;
        }
    }

    ZoneId() {}

    public static ZoneId systemDefault() {
        return TimeZone.getDefault().toZoneId();
    }

    public static Set<String> getAvailableZoneIds() {
        return new HashSet<>(Arrays.asList(TimeZone.getAvailableIDs()));
    }

    public static ZoneId of(String id, Map<String, String> aliases) {
        return of(aliases.getOrDefault(id, id));
    }

    public static ZoneId of(String id) {
        int sign = Math.max(id.indexOf('+'), id.indexOf('-'));
        if (id.length() <= 1 || sign == 0) {
            return ZoneOffset.of(id);
        }
        if (sign > 0 && isPrefix(id.substring(0, sign))) {
            return ofOffset(id.substring(0, sign), ZoneOffset.of(id.substring(sign)));
        }
        if (!isPrefix(id) && !id.equals("Etc/UTC") && !id.equals("Etc/GMT")) {
            throw new ZoneRulesException("Unknown time-zone ID: " + id);
        }
        return new Named(id, ZoneOffset.UTC);
    }

    private static boolean isPrefix(String name) {
        return name.equals("UTC") || name.equals("GMT") || name.equals("UT");
    }

    public static ZoneId ofOffset(String prefix, ZoneOffset offset) {
        if (prefix.isEmpty()) {
            return offset;
        }
        if (!isPrefix(prefix)) {
            throw new IllegalArgumentException("prefix should be GMT, UTC or UT, is: " + prefix);
        }
        return new Named(offset.getTotalSeconds() == 0 ? prefix : prefix + offset, offset);
    }

    public static ZoneId from(TemporalAccessor value) {
        return Temporals.obtain("ZoneId", value, () -> value.query(TemporalQueries.zone()));
    }

    public abstract String getId();

    abstract ZoneOffset offset();

    public ZoneRules getRules() {
        return ZoneRules.of(offset());
    }

    public ZoneId normalized() {
        return offset();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneId that && getId().equals(that.getId());
    }

    @Override
    public int hashCode() {
        return getId().hashCode();
    }

    @Override
    public String toString() {
        return getId();
    }
}
