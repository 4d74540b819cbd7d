package java.util;

import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import tagfree.text.Civil;
import tagfree.text.Regions;

/** A zone of the time zone database. */
@SuppressWarnings("serial")
final class RegionalTimeZone extends TimeZone {
    /** 1900-01-01. Before it the present standard offset holds, as in OpenJDK, and not local mean time. */
    private static final long RECORDS_START = -2_208_988_800_000L;

    private final ZoneRules rules;

    /** What {@link #setRawOffset} has added to every offset. */
    private int shift;

    RegionalTimeZone(String id, ZoneRules rules) {
        this.rules = rules;
        setID(id);
    }

    @Override
    public int getOffset(long millis) {
        return millis < RECORDS_START ? getRawOffset()
            : rules.getOffset(Instant.ofEpochMilli(millis)).getTotalSeconds() * 1000 + shift;
    }

    @Override
    public int getOffset(int era, int year, int month, int day, int dayOfWeek, int milliseconds) {
        long signedYear = era == GregorianCalendar.BC ? 1L - year : year;
        long epochDay = Civil.epochDay(signedYear, month + 1L, day, false);
        return getOffset(epochDay * Civil.MILLIS_PER_DAY + milliseconds - getRawOffset());
    }

    @Override
    int rawOffsetAt(long millis) {
        return millis < RECORDS_START ? getRawOffset()
            : rules.getStandardOffset(Instant.ofEpochMilli(millis)).getTotalSeconds() * 1000 + shift;
    }

    @Override
    public int getRawOffset() {
        return rawOffsetAt(Long.MAX_VALUE);
    }

    @Override
    public void setRawOffset(int millis) {
        shift += millis - getRawOffset();
    }

    @Override
    public int getDSTSavings() {
        int seconds = 0;
        for (ZoneOffsetTransitionRule rule : rules.getTransitionRules()) {
            seconds = Math.max(seconds,
                rule.getOffsetAfter().getTotalSeconds() - rule.getOffsetBefore().getTotalSeconds());
        }
        return seconds * 1000;
    }

    @Override
    public boolean useDaylightTime() {
        return !rules.getTransitionRules().isEmpty();
    }

    @Override
    public boolean observesDaylightTime() {
        Instant now = Instant.now();
        for (ZoneOffsetTransition change : rules.getTransitions()) {
            if (change.getInstant().isAfter(now) && rules.isDaylightSavings(change.getInstant())) {
                return true;
            }
        }
        return useDaylightTime() || rules.isDaylightSavings(now);
    }

    @Override
    public boolean inDaylightTime(Date date) {
        return getOffset(date.getTime()) != rawOffsetAt(date.getTime());
    }

    @Override
    String name(boolean daylight, boolean full) {
        String name = Regions.name(getID(), daylight ? Regions.Season.SUMMER : Regions.Season.STANDARD, full);
        return name != null ? name : super.name(daylight, full);
    }

    @Override
    public boolean hasSameRules(TimeZone other) {
        return other instanceof RegionalTimeZone that ? rules.equals(that.rules) && shift == that.shift
            : rules.isFixedOffset() && super.hasSameRules(other);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RegionalTimeZone that && getID().equals(that.getID()) && hasSameRules(that);
    }

    @Override
    public int hashCode() {
        return getID().hashCode();
    }

    @Override
    public String toString() {
        return getClass().getName() + "[id=" + getID() + ",offset=" + getRawOffset() + "]";
    }
}
