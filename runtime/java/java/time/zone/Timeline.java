package java.time.zone;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import tagfree.text.Civil;
import tagfree.text.Temporals;

/** An offset through time: its first value, the recorded changes, and the rules for the years after them. */
record Timeline(ZoneOffset first, List<ZoneOffsetTransition> recorded,
        List<ZoneOffsetTransitionRule> yearly) {
    ZoneOffset offsetAt(long second) {
        ZoneOffsetTransition change = lastUpTo(second);
        return change == null ? first : change.getOffsetAfter();
    }

    /** The last change at or before the second, or null. */
    ZoneOffsetTransition lastUpTo(long second) {
        int count = recordedUpTo(second);
        ZoneOffsetTransition last = count == 0 ? null : recorded.get(count - 1);
        for (int i = 0; count > 0 && count == recorded.size() && i < 3 * yearly.size(); i++) {
            ZoneOffsetTransition change = near(second, i);
            if (change.toEpochSecond() <= second && change.compareTo(last) > 0) {
                last = change;
            }
        }
        return last;
    }

    /** The first change after the second, or null. */
    ZoneOffsetTransition firstAfter(long second) {
        int count = recordedUpTo(second);
        if (count < recorded.size()) {
            return recorded.get(count);
        }
        for (int i = 0; count > 0 && i < 3 * yearly.size(); i++) {
            ZoneOffsetTransition change = near(second, i);
            if (change.toEpochSecond() > second) {
                return change;
            }
        }
        return null;
    }

    /** One of the changes that the rules make in the three years around the second, in order of time. */
    private ZoneOffsetTransition near(long second, int index) {
        int year = new Civil(Math.floorDiv(second, Temporals.SECONDS_PER_DAY), false).year;
        int start = Math.min(year - 1, Year.MAX_VALUE - 2);
        return yearly.get(index % yearly.size()).createTransition(start + index / yearly.size());
    }

    private int recordedUpTo(long second) {
        int low = 0;
        int high = recorded.size();
        while (low < high) {
            int middle = low + high >>> 1;
            if (recorded.get(middle).toEpochSecond() <= second) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
