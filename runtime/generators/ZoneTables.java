import java.text.ParsePosition;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Collects the regional time zones. {@code tagfree.text.Regions} describes the layout and reads it. */
final class ZoneTables {
    /** The years 1800 and 2100, between which all changes of a standard offset lie. */
    private static final long EARLIEST = -5_364_662_400L, LATEST = 4_102_444_800L;

    private static final int QUARTER_HOUR = 900, WEEK = 7 * 86_400;

    /** Keeps a part of the histories under the 65,535 bytes of a constant. */
    private static final int HISTORIES_IN_PART = 100;

    /** These win where several zones share a short name. */
    private static final List<String> PREFERRED = List.of("UTC", "GMT", "America/Los_Angeles",
        "America/Denver", "America/Chicago", "America/New_York", "America/Halifax", "Europe/Paris",
        "Europe/London", "Asia/Jerusalem");

    private ZoneTables() {}

    static SourceFile make() {
        Rows zones = new Rows();
        Rows nameRows = new Rows();
        List<ZoneRules> histories = new ArrayList<>();
        List<List<String>> names = new ArrayList<>();
        Set<String> ids = new LinkedHashSet<>(PREFERRED);
        ids.addAll(new TreeSet<>(ZoneId.getAvailableZoneIds()));
        ids.addAll(new TreeSet<>(ZoneId.SHORT_IDS.keySet()));
        for (String id : ids) {
            TimeZone zone = TimeZone.getTimeZone(id);
            boolean isNew = !names.contains(names(zone));
            String nameKey = "%03d".formatted(number(names(zone), names));
            zones.add(id, number(zone.toZoneId().getRules(), histories), nameKey);
            if (isNew) {
                List<String> cells = new ArrayList<>(List.of(nameKey, foremost(zone)));
                cells.addAll(names(zone));
                nameRows.add(cells);
            }
        }
        Rows aliases = new Rows();
        ZoneId.SHORT_IDS.forEach(aliases::add);
        List<Rows> parts = new ArrayList<>();
        for (int i = 0; i < histories.size(); i++) {
            if (i % HISTORIES_IN_PART == 0) {
                parts.add(new Rows());
            }
            addHistory(i, histories.get(i), parts.get(parts.size() - 1));
        }
        return new SourceFile(ZoneTables.class, "tagfree.text.ZoneData", false,
            "IANA's time zone database " + ZoneRulesProvider.getVersions("UTC").lastKey()
                + ", which is in the public domain, with the names of Unicode's CLDR.")
            .comment("Identifier, history, names.")
            .string("ZONES", zones.toString())
            .comment("A three-letter alias and what it stands for.")
            .string("ALIASES", aliases.toString())
            .comment("Number, foremost zone, and long and short names: standard, in summer, and all year.")
            .string("NAMES", nameRows.toString())
            .comment("Number, states, changes, yearly rules.")
            .strings("HISTORIES", parts.stream().map(Rows::toString).toList())
            .number("HISTORIES_IN_PART", HISTORIES_IN_PART);
    }

    /** The value's place in the list, to which it is added if it is new. */
    private static <T> int number(T value, List<T> known) {
        if (!known.contains(value)) {
            known.add(value);
        }
        return known.indexOf(value);
    }

    private static List<String> names(TimeZone zone) {
        ZoneId id = zone.toZoneId();
        List<String> names = new ArrayList<>();
        for (boolean summer : new boolean[] {false, true}) {
            names.add(zone.getDisplayName(summer, TimeZone.LONG));
            names.add(zone.getDisplayName(summer, TimeZone.SHORT));
        }
        names.add(id instanceof ZoneOffset ? names.get(0) : id.getDisplayName(TextStyle.FULL, Locale.US));
        names.add(id instanceof ZoneOffset ? names.get(1) : id.getDisplayName(TextStyle.SHORT, Locale.US));
        return names;
    }

    /** The zone that this one's long name is read as, if that keeps the same standard time. */
    private static String foremost(TimeZone zone) {
        TemporalAccessor parsed =
            DateTimeFormatter.ofPattern("zzzz").parseUnresolved(zone.getDisplayName(), new ParsePosition(0));
        ZoneId read = parsed == null ? zone.toZoneId() : ZoneId.from(parsed);
        boolean same = TimeZone.getTimeZone(read).getRawOffset() == zone.getRawOffset();
        return same && !(read.normalized() instanceof ZoneOffset) ? read.getId() : zone.getID();
    }

    private static void addHistory(int number, ZoneRules rules, Rows rows) {
        List<String> states = new ArrayList<>(List.of(state(rules, EARLIEST)));
        StringBuilder changes = new StringBuilder();
        long previous = 0;
        for (long second : changes(rules)) {
            long step = second - previous;
            changes.append(step % QUARTER_HOUR == 0 ? Long.toString(step / QUARTER_HOUR, 36)
                : "=" + Long.toString(step, 36));
            changes.append("ABCDEFGHIJKLMNOPQRSTUVWXYZ".charAt(number(state(rules, second), states)));
            previous = second;
        }
        String yearly = rules.getTransitionRules().stream().map(ZoneTables::rule)
            .collect(Collectors.joining(","));
        rows.add(number, String.join(",", states), changes, yearly);
    }

    private static String state(ZoneRules rules, long second) {
        ZoneOffset actual = rules.getOffset(Instant.ofEpochSecond(second));
        return standard(rules, second) + " " + actual.getTotalSeconds();
    }

    private static int standard(ZoneRules rules, long second) {
        return rules.getStandardOffset(Instant.ofEpochSecond(second)).getTotalSeconds();
    }

    /** The API lists only the changes of the clocks, so those of the standard offset are searched for. */
    private static SortedSet<Long> changes(ZoneRules rules) {
        SortedSet<Long> seconds = rules.getTransitions().stream().map(ZoneOffsetTransition::toEpochSecond)
            .collect(Collectors.toCollection(TreeSet::new));
        long known = EARLIEST;
        while (known < LATEST) {
            long step = WEEK;
            while (step > 0 && standard(rules, known + step) != standard(rules, known)) {
                step /= 2;
            }
            known += Math.max(step, 1);
            if (step == 0) {
                seconds.add(known);
            }
        }
        return seconds;
    }

    private static String rule(ZoneOffsetTransitionRule rule) {
        return "%d %d %d %d %d %d %d %d".formatted(rule.getMonth().getValue(), rule.getDayOfMonthIndicator(),
            rule.getDayOfWeek().getValue(),
            rule.isMidnightEndOfDay() ? 86_400 : rule.getLocalTime().toSecondOfDay(),
            rule.getTimeDefinition().ordinal(), rule.getStandardOffset().getTotalSeconds(),
            rule.getOffsetBefore().getTotalSeconds(), rule.getOffsetAfter().getTotalSeconds());
    }
}
