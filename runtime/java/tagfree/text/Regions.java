package tagfree.text;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneOffsetTransitionRule.TimeDefinition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The regional time zones of {@link ZoneData}.
 *
 * <p>A history lists states, each a standard and an actual offset in seconds, and starts in the first. Each
 * change is the time since the one before, or since 1970, in base 36, and then the new state as a capital
 * letter. The time is in quarters of an hour, or after {@code =} in seconds. Yearly rules follow the last
 * change; their numbers are the arguments of {@link ZoneOffsetTransitionRule#of}.
 */
public final class Regions {
    private static final int HISTORY = 1, NAMES = 2;
    private static final int STATES = 1, CHANGES = 2, RULES = 3;
    private static final int QUARTER_HOUR = 900;

    /** Which of its names a zone goes by, in the order of their pairs of columns. */
    public enum Season { STANDARD, SUMMER, ALL_YEAR }

    /** A name that was found in a text, and the foremost zone that has it. */
    public record Name(String zone, Season season, int length) {}

    private static final Map<String, ZoneRules> DECODED = new HashMap<>();

    private Regions() {}

    /** With the aliases, which only {@code java.util} accepts. */
    public static String[] ids() {
        return Table.keys(ZoneData.ZONES);
    }

    public static boolean isRegion(String id) {
        return Table.cell(ZoneData.ZONES, id, 0) != null && Table.cell(ZoneData.ALIASES, id, 0) == null;
    }

    public static Map<String, String> aliases() {
        Map<String, String> aliases = new HashMap<>();
        for (String alias : Table.keys(ZoneData.ALIASES)) {
            aliases.put(alias, Table.cell(ZoneData.ALIASES, alias, 1));
        }
        return Collections.unmodifiableMap(aliases);
    }

    /** The English name, or null if there is no such zone. */
    public static String name(String id, Season season, boolean full) {
        String names = Table.cell(ZoneData.ZONES, id, NAMES);
        return names == null ? null : Table.cell(ZoneData.NAMES, names, column(season, full));
    }

    private static int column(Season season, boolean full) {
        return 2 * season.ordinal() + (full ? 2 : 3);
    }

    /** The longest name of that style at a place in a text, or null. The rows are in order of preference. */
    public static Name nameAt(String text, int at, boolean full, boolean ignoreCase, Season... seasons) {
        Name best = null;
        for (String row : Table.rows(ZoneData.NAMES)) {
            String[] cells = Table.split(row, '|');
            for (Season season : seasons) {
                String name = cells[column(season, full)];
                if ((best == null || name.length() > best.length)
                    && text.regionMatches(ignoreCase, at, name, 0, name.length())) {
                    best = new Name(cells[1], season, name.length());
                }
            }
        }
        return best;
    }

    /** Null if there is no such zone. */
    public static synchronized ZoneRules rules(String id) {
        String history = Table.cell(ZoneData.ZONES, id, HISTORY);
        if (history != null && !DECODED.containsKey(history)) {
            String part = ZoneData.HISTORIES[Integer.parseInt(history) / ZoneData.HISTORIES_IN_PART];
            DECODED.put(history, decode(numbers(Table.cell(part, history, STATES)),
                Table.cell(part, history, CHANGES), numbers(Table.cell(part, history, RULES))));
        }
        return DECODED.get(history);
    }

    private static ZoneRules decode(int[][] states, String changes, int[][] rules) {
        List<ZoneOffsetTransition> standard = new ArrayList<>();
        List<ZoneOffsetTransition> actual = new ArrayList<>();
        int[] state = states[0];
        long second = 0;
        int start = 0;
        for (int at = 0; at < changes.length(); at++) {
            char c = changes.charAt(at);
            if (c >= 'A' && c <= 'Z') {
                second += changes.charAt(start) == '=' ? Long.parseLong(changes, start + 1, at, 36)
                    : Long.parseLong(changes, start, at, 36) * QUARTER_HOUR;
                int[] next = states[c - 'A'];
                addChange(standard, second, state[0], next[0]);
                addChange(actual, second, state[1], next[1]);
                state = next;
                start = at + 1;
            }
        }
        List<ZoneOffsetTransitionRule> yearly = new ArrayList<>();
        for (int[] rule : rules) {
            yearly.add(ZoneOffsetTransitionRule.of(Month.of(rule[0]), rule[1], DayOfWeek.of(rule[2]),
                LocalTime.MIDNIGHT.plusSeconds(rule[3]), rule[3] == Temporals.SECONDS_PER_DAY,
                TimeDefinition.values()[rule[4]], offset(rule[5]), offset(rule[6]), offset(rule[7])));
        }
        return ZoneRules.of(offset(states[0][0]), offset(states[0][1]), standard, actual, yearly);
    }

    private static void addChange(List<ZoneOffsetTransition> changes, long second, int before, int after) {
        if (before != after) {
            LocalDateTime local = LocalDateTime.ofEpochSecond(second, 0, offset(before));
            changes.add(ZoneOffsetTransition.of(local, offset(before), offset(after)));
        }
    }

    private static ZoneOffset offset(int seconds) {
        return ZoneOffset.ofTotalSeconds(seconds);
    }

    /** Reads groups, between commas, of numbers, between spaces. */
    private static int[][] numbers(String cell) {
        String[] groups = cell.isEmpty() ? new String[0] : Table.split(cell, ',');
        int[][] numbers = new int[groups.length][];
        for (int i = 0; i < groups.length; i++) {
            String[] words = Table.split(groups[i], ' ');
            numbers[i] = new int[words.length];
            for (int j = 0; j < words.length; j++) {
                numbers[i][j] = Integer.parseInt(words[j]);
            }
        }
        return numbers;
    }
}
