package java.time;

import java.io.Serializable;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tagfree.text.DefaultZone;
import tagfree.text.Regions;
import tagfree.text.Temporals;

/** A time zone: a region, or a fixed offset, which may have a prefix such as UTC. */
@SuppressWarnings("serial")
public abstract class ZoneId implements Serializable {
    /** Filled at each use, since this class is initialised in nearly every program that deals in times. */
    public static final Map<String, String> SHORT_IDS = new AbstractMap<>() {
        @Override
        public Set<Map.Entry<String, String>> entrySet() {
            return Regions.aliases().entrySet();
        }
    };

    private static class Named extends ZoneId {
        private final String id;
        private final ZoneRules rules;

        Named(String id, ZoneRules rules) {
            this.id = id;
            this.rules = rules;
        }

        @Override
        public String getId() {
            return id;
        }

        @Override
        public ZoneRules getRules() {
            return rules;
        }
    }

    /** A class of its own, so that only programs that make one link the regions' names. */
    private static final class Region extends Named {
        Region(String id) {
            super(id, Regions.rules(id));
        }

        @Override
        String shortNameAt(Instant instant) {
            boolean summer = getRules().isDaylightSavings(instant);
            return Regions.name(getId(), summer ? Regions.Season.SUMMER : Regions.Season.STANDARD, false);
        }
    }

    ZoneId() {}

    public static ZoneId systemDefault() {
        return DefaultZone.current.toZoneId();
    }

    public static Set<String> getAvailableZoneIds() {
        Set<String> ids = new HashSet<>(Arrays.asList(Regions.ids()));
        ids.removeAll(SHORT_IDS.keySet());
        return ids;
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
        if (isPrefix(id)) {
            return ofOffset(id, ZoneOffset.UTC);
        }
        if (Regions.isRegion(id)) {
            return new Region(id);
        }
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (((c | 32) < 'a' || (c | 32) > 'z') && (i == 0 || "0123456789~/._+-".indexOf(c) < 0)) {
                throw new DateTimeException("Invalid ID for region-based ZoneId, invalid format: " + id);
            }
        }
        throw new ZoneRulesException("Unknown time-zone ID: " + id);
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
        return new Named(offset.getTotalSeconds() == 0 ? prefix : prefix + offset, offset.getRules());
    }

    public static ZoneId from(TemporalAccessor value) {
        return Temporals.obtain("ZoneId", value, () -> value.query(TemporalQueries.zone()));
    }

    public abstract String getId();

    public abstract ZoneRules getRules();

    ZoneOffset offsetAt(Instant instant) {
        return getRules().getOffset(instant);
    }

    String shortNameAt(Instant instant) {
        return getId();
    }

    public String getDisplayName(TextStyle style, Locale locale) {
        TextStyle normal = style.asNormal();
        String name = Regions.name(getId(), Regions.Season.ALL_YEAR, normal == TextStyle.FULL);
        return name == null || normal == TextStyle.NARROW ? getId() : name;
    }

    public ZoneId normalized() {
        return getRules().isFixedOffset() ? offsetAt(Instant.EPOCH) : this;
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
