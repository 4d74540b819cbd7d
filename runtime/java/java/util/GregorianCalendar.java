package java.util;

import java.time.ZonedDateTime;
import tagfree.text.Civil;
import tagfree.text.WeekRules;

/** The Gregorian calendar, and the Julian one before a day of change. */
@SuppressWarnings("serial")
public class GregorianCalendar extends Calendar {
    public static final int BC = 0, AD = 1;

    private static final int HOUR_MILLIS = 3_600_000;

    private static final int[] MINIMA = {0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -13 * HOUR_MILLIS, 0};
    private static final int[] LEAST_MAXIMA = {
        1, 292_269_054, 11, 52, 3, 28, 355, 7, 3, 1, 11, 23, 59, 59, 999, 14 * HOUR_MILLIS, HOUR_MILLIS / 3};
    private static final int[] MAXIMA = {
        1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 14 * HOUR_MILLIS, 2 * HOUR_MILLIS};

    private long change = Civil.REFORM_DAY * Civil.MILLIS_PER_DAY;

    public GregorianCalendar() {
        this(TimeZone.getDefault());
    }

    public GregorianCalendar(TimeZone zone) {
        this(zone, Locale.formatting);
    }

    public GregorianCalendar(Locale locale) {
        this(TimeZone.getDefault(), locale);
    }

    public GregorianCalendar(TimeZone zone, Locale locale) {
        super(zone, locale);
        setTimeInMillis(System.currentTimeMillis());
    }

    public GregorianCalendar(int year, int month, int day) {
        this(year, month, day, 0, 0, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute, second);
        for (int field = AM_PM; field <= HOUR; field++) {
            fields[field] = field == HOUR ? hour % 12 : hour / 12;
            stamps[field] = COMPUTED;
            isSet[field] = true;
        }
    }

    public static GregorianCalendar from(ZonedDateTime dateTime) {
        GregorianCalendar calendar = new GregorianCalendar(TimeZone.getTimeZone(dateTime.getZone()),
            Locale.UK);
        calendar.change = Long.MIN_VALUE;
        calendar.setTime(Date.from(dateTime.toInstant()));
        return calendar;
    }

    public ZonedDateTime toZonedDateTime() {
        return toInstant().atZone(getTimeZone().toZoneId());
    }

    public void setGregorianChange(Date date) {
        change = date.getTime();
        areFieldsSet = false;
    }

    public final Date getGregorianChange() {
        return new Date(change);
    }

    @Override
    public String getCalendarType() {
        return "gregory";
    }

    public boolean isLeapYear(int year) {
        return isJulian(Civil.epochDay(year, 3, 1, false)) ? (year & 3) == 0 : Civil.isLeap(year);
    }

    private boolean isJulian(long epochDay) {
        return epochDay < Math.floorDiv(change, Civil.MILLIS_PER_DAY);
    }

    /** Months count from zero, and carry. */
    private long epochDay(long year, long month, long day) {
        long gregorian = Civil.epochDay(year, month + 1, day, false);
        return isJulian(gregorian) ? Civil.epochDay(year, month + 1, day, true) : gregorian;
    }

    /** The year field without eras: 1 BC is 0. */
    private int year() {
        int year = isSet[YEAR] ? fields[YEAR] : 1970;
        return isSet[ERA] && fields[ERA] == BC ? 1 - year : year;
    }

    private long today() {
        return Math.floorDiv(time + fields[ZONE_OFFSET] + fields[DST_OFFSET], Civil.MILLIS_PER_DAY);
    }

    private long weekOne(long year, long month) {
        return WeekRules.weekOne(epochDay(year, month, 1), getFirstDayOfWeek() - 1,
            getMinimalDaysInFirstWeek());
    }

    private int weekOfMonth(long day) {
        return (int) Math.floorDiv(day - weekOne(year(), fields[MONTH]), 7L) + 1;
    }

    private int weekYear() {
        return today() < weekOne(year(), 0) ? year() - 1 : today() < weekOne(year() + 1L, 0) ? year()
            : year() + 1;
    }

    @Override
    protected void computeFields() {
        int offset = getTimeZone().getOffset(time);
        fields[ZONE_OFFSET] = getTimeZone().rawOffsetAt(time);
        fields[DST_OFFSET] = offset - fields[ZONE_OFFSET];
        long day = today();
        Civil date = new Civil(day, isJulian(day));
        Arrays.fill(isSet, true);
        fields[ERA] = date.year > 0 ? AD : BC;
        fields[YEAR] = date.year > 0 ? date.year : 1 - date.year;
        fields[MONTH] = date.month - 1;
        fields[DATE] = date.day;
        fields[DAY_OF_YEAR] = (int) (day - epochDay(date.year, 0, 1)) + 1;
        fields[DAY_OF_WEEK] = Civil.weekday(day) % 7 + 1;
        fields[DAY_OF_WEEK_IN_MONTH] = (int) (day - epochDay(date.year, date.month - 1, 1)) / 7 + 1;
        fields[WEEK_OF_YEAR] = (int) (day - weekOne(weekYear(), 0)) / 7 + 1;
        fields[WEEK_OF_MONTH] = weekOfMonth(day);
        int millis = (int) Math.floorMod(time + offset, Civil.MILLIS_PER_DAY);
        fields[HOUR_OF_DAY] = millis / HOUR_MILLIS;
        fields[AM_PM] = fields[HOUR_OF_DAY] / 12;
        fields[HOUR] = fields[HOUR_OF_DAY] % 12;
        fields[MINUTE] = millis / 60_000 % 60;
        fields[SECOND] = millis / 1000 % 60;
        fields[MILLISECOND] = millis % 1000;
    }

    @Override
    protected void computeTime() {
        for (int field = 0; field < FIELD_COUNT && !isLenient(); field++) {
            if (stamps[field] > COMPUTED
                && (fields[field] < MINIMA[field] || fields[field] > MAXIMA[field])) {
                throw new IllegalArgumentException(fieldName(field));
            }
        }
        long halfDay = together(HOUR, AM_PM);
        boolean byHalfDay = halfDay > stamps[HOUR_OF_DAY] || !isSet[HOUR_OF_DAY];
        long hours = byHalfDay ? fields[HOUR] + 12L * fields[AM_PM] : fields[HOUR_OF_DAY];
        long local = ((resolveDay() * 24 + hours) * 60 + fields[MINUTE]) * 60_000 + fields[SECOND] * 1000L
            + fields[MILLISECOND];
        long instant = getTimeZone().instantOf(local);
        int raw = getTimeZone().rawOffsetAt(instant);
        long saving = stamps[DST_OFFSET] > COMPUTED ? fields[DST_OFFSET] : local - instant - raw;
        time = local - saving - (stamps[ZONE_OFFSET] > COMPUTED ? fields[ZONE_OFFSET] : raw);
        if (!isLenient()) {
            Calendar check = (Calendar) clone();
            check.setTimeInMillis(instant);
            for (int field = 0; field < ZONE_OFFSET; field++) {
                if (stamps[field] > COMPUTED && check.fields[field] != fields[field]) {
                    throw new IllegalArgumentException(
                        fieldName(field) + ": " + fields[field] + " -> " + check.fields[field]);
                }
            }
        }
    }

    /** The stamp of two fields that count only as a pair. */
    private long together(int first, int second) {
        return isSet[first] && isSet[second] ? Math.max(stamps[first], stamps[second]) : 0;
    }

    /** The field that fixes the day: the latest, with its weekday if it needs one. */
    private int decidingField() {
        int best = DATE;
        long bestRank = 0;
        for (int field : new int[] {DATE, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, DAY_OF_YEAR, WEEK_OF_YEAR}) {
            long stamp = field == DATE || field == DAY_OF_YEAR ? stamps[field] : together(field, DAY_OF_WEEK);
            // When the weekday is the latest of all, the later of its partners wins.
            long rank = (stamp << 32) + stamps[field];
            if (rank > bestRank) {
                best = field;
                bestRank = rank;
            }
        }
        if (bestRank > 0) {
            return best;
        }
        return isSet[WEEK_OF_MONTH] ? WEEK_OF_MONTH : isSet[WEEK_OF_YEAR] ? WEEK_OF_YEAR
            : isSet[DAY_OF_WEEK] || isSet[DAY_OF_WEEK_IN_MONTH] ? DAY_OF_WEEK_IN_MONTH : DATE;
    }

    private long resolveDay() {
        int field = decidingField();
        int count = isSet[field] ? fields[field] : 1;
        int weekday = isSet[DAY_OF_WEEK] ? fields[DAY_OF_WEEK] : getFirstDayOfWeek();
        if (field == DATE) {
            return epochDay(year(), fields[MONTH], count);
        }
        if (field == DAY_OF_YEAR) {
            return epochDay(year(), 0, 1) + count - 1;
        }
        long start = field != DAY_OF_WEEK_IN_MONTH
            ? weekOne(year(), field == WEEK_OF_YEAR ? 0 : fields[MONTH])
            : count >= 0 ? epochDay(year(), fields[MONTH], 1) : epochDay(year(), fields[MONTH] + 1L, 1) + 7;
        return start + 7L * (count - 1) + Math.floorMod(weekday - 1 - Civil.weekday(start), 7);
    }

    private void moveTo(long day) {
        long moved = time + (day - today()) * Civil.MILLIS_PER_DAY;
        setTimeInMillis(moved + getTimeZone().getOffset(time) - getTimeZone().getOffset(moved));
        // Keeping the time of day leads into the day before, if the clocks skip midnight.
        if (today() != day) {
            setTimeInMillis(moved);
        }
    }

    /**
     * Keeps the day of the month, or takes the last one if the month is too short. As in OpenJDK, the weekday
     * and the weeks keep their old values until the time is next computed.
     */
    private void moveToMonth(long year, long month) {
        long day = Math.min(epochDay(year, month, fields[DATE]), epochDay(year, month + 1, 1) - 1);
        Civil date = new Civil(day, isJulian(day));
        set(ERA, date.year > 0 ? AD : BC);
        set(date.year > 0 ? date.year : 1 - date.year, date.month - 1, date.day);
    }

    private void prepareToChange(int field) {
        if (field < 0 || field >= ZONE_OFFSET) {
            throw new IllegalArgumentException();
        }
        complete();
    }

    @Override
    public void add(int field, int amount) {
        if (amount == 0) {
            return;
        }
        prepareToChange(field);
        switch (field) {
            case ERA -> moveToMonth(fields[ERA] + (long) amount > BC ? fields[YEAR] : 1 - fields[YEAR],
                fields[MONTH]);
            case YEAR -> moveToMonth((long) year() + amount, fields[MONTH]);
            case MONTH -> moveToMonth(year(), (long) fields[MONTH] + amount);
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> moveTo(today() + 7L * amount);
            case DATE, DAY_OF_YEAR, DAY_OF_WEEK -> moveTo(today() + amount);
            default -> setTimeInMillis(time + amount * (field == AM_PM ? 12L * HOUR_MILLIS
                : field <= HOUR_OF_DAY ? HOUR_MILLIS : field == MINUTE ? 60_000 : field == SECOND
                ? 1000 : 1));
        }
    }

    @Override
    public void roll(int field, boolean up) {
        roll(field, up ? 1 : -1);
    }

    @Override
    public void roll(int field, int amount) {
        if (amount == 0) {
            return;
        }
        prepareToChange(field);
        boolean yearly = field == WEEK_OF_YEAR || field == DAY_OF_YEAR;
        long first = epochDay(year(), yearly ? 0 : fields[MONTH], 1);
        long last = epochDay(year(), yearly ? 12 : fields[MONTH] + 1, 1) - 1;
        switch (field) {
            case DATE, DAY_OF_YEAR -> moveTo(wrap(today() + amount, first, last));
            case DAY_OF_WEEK -> {
                int position = Math.floorMod(fields[field] - getFirstDayOfWeek(), 7);
                moveTo(today() + wrap((long) position + amount, 0, 6) - position);
            }
            case WEEK_OF_YEAR, DAY_OF_WEEK_IN_MONTH -> {
                if (yearly) {
                    first = Math.max(first, weekOne(year(), 0));
                    last = Math.min(last, weekOne(year() + 1L, 0) - 1);
                }
                long weeks = wrap(amount, -Math.floorDiv(today() - first, 7L),
                    Math.floorDiv(last - today(), 7L));
                moveTo(today() + 7 * weeks);
            }
            case WEEK_OF_MONTH -> {
                long weeks = wrap((long) fields[field] + amount, weekOfMonth(first), weekOfMonth(last))
                    - fields[field];
                moveTo(Math.max(first, Math.min(last, today() + 7 * weeks)));
            }
            default -> {
                int step = (int) wrap((long) fields[field] + amount, MINIMA[field], MAXIMA[field])
                    - fields[field];
                add(field, field == YEAR && fields[ERA] == BC ? -step : step);
            }
        }
    }

    private static long wrap(long value, long least, long greatest) {
        return least + Math.floorMod(value - least, greatest - least + 1);
    }

    @Override
    public int getMinimum(int field) {
        return MINIMA[field];
    }

    @Override
    public int getMaximum(int field) {
        return MAXIMA[field];
    }

    @Override
    public int getGreatestMinimum(int field) {
        return MINIMA[field];
    }

    @Override
    public int getLeastMaximum(int field) {
        return LEAST_MAXIMA[field];
    }

    @Override
    public int getActualMinimum(int field) {
        return MINIMA[field];
    }

    /** A copy with every field computed, so that asking leaves this calendar's fields as they were set. */
    private GregorianCalendar settled() {
        GregorianCalendar copy = (GregorianCalendar) clone();
        copy.setLenient(true);
        copy.complete();
        return copy;
    }

    @Override
    public int getActualMaximum(int field) {
        GregorianCalendar now = settled();
        long year = now.year();
        long monthEnd = epochDay(year, now.fields[MONTH] + 1, 1) - 1;
        return switch (field) {
            case DATE -> new Civil(monthEnd, isJulian(monthEnd)).day;
            case DAY_OF_YEAR -> (int) (epochDay(year + 1, 0, 1) - epochDay(year, 0, 1));
            case WEEK_OF_YEAR -> weeksIn(year);
            case WEEK_OF_MONTH -> now.weekOfMonth(monthEnd);
            case DAY_OF_WEEK_IN_MONTH -> now.fields[field] + (int) (monthEnd - now.today()) / 7;
            default -> MAXIMA[field];
        };
    }

    private int weeksIn(long year) {
        return (int) (weekOne(year + 1, 0) - weekOne(year, 0)) / 7;
    }

    @Override
    public final boolean isWeekDateSupported() {
        return true;
    }

    @Override
    public int getWeekYear() {
        complete();
        return weekYear();
    }

    @Override
    public int getWeeksInWeekYear() {
        return weeksIn(settled().weekYear());
    }

    @Override
    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        if (dayOfWeek < SUNDAY || dayOfWeek > SATURDAY) {
            throw new IllegalArgumentException("invalid dayOfWeek: " + dayOfWeek);
        }
        if (!isLenient() && (week < 1 || week > weeksIn(weekYear))) {
            throw new IllegalArgumentException();
        }
        setTimeInMillis(settled().time);
        moveTo(weekOne(weekYear, 0) + 7L * (week - 1) + Math.floorMod(dayOfWeek - getFirstDayOfWeek(), 7));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GregorianCalendar that && super.equals(other) && change == that.change;
    }

    @Override
    public int hashCode() {
        return super.hashCode() ^ Long.hashCode(change);
    }
}
