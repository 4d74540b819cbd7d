package java.util;

import java.io.Serializable;
import java.time.Instant;
import tagfree.text.Moment;
import tagfree.text.Table;
import tagfree.text.WeekRules;

/** An instant and its calendar fields, each computed from the other when it is asked for. */
@SuppressWarnings({"serial", "exports"})
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar>, Moment.Source {
    public static final int ERA = 0, YEAR = 1, MONTH = 2, WEEK_OF_YEAR = 3, WEEK_OF_MONTH = 4, DATE = 5,
        DAY_OF_MONTH = 5, DAY_OF_YEAR = 6, DAY_OF_WEEK = 7, DAY_OF_WEEK_IN_MONTH = 8, AM_PM = 9, HOUR = 10,
        HOUR_OF_DAY = 11, MINUTE = 12, SECOND = 13, MILLISECOND = 14, ZONE_OFFSET = 15, DST_OFFSET = 16,
        FIELD_COUNT = 17;

    public static final int SUNDAY = 1, MONDAY = 2, TUESDAY = 3, WEDNESDAY = 4, THURSDAY = 5, FRIDAY = 6,
        SATURDAY = 7;

    public static final int JANUARY = 0, FEBRUARY = 1, MARCH = 2, APRIL = 3, MAY = 4, JUNE = 5, JULY = 6,
        AUGUST = 7, SEPTEMBER = 8, OCTOBER = 9, NOVEMBER = 10, DECEMBER = 11, UNDECIMBER = 12;

    public static final int AM = 0, PM = 1;

    public static final int ALL_STYLES = 0, SHORT = 1, LONG = 2, NARROW_FORMAT = 4, SHORT_FORMAT = SHORT,
        LONG_FORMAT = LONG, SHORT_STANDALONE = 0x8001, LONG_STANDALONE = 0x8002, NARROW_STANDALONE = 0x8004;

    /** The age of a field that came from the time. Unset fields have less, and set ones more. */
    static final int COMPUTED = 1;

    protected int[] fields = new int[FIELD_COUNT];
    protected boolean[] isSet = new boolean[FIELD_COUNT];
    protected long time;
    protected boolean isTimeSet;
    protected boolean areFieldsSet;

    /** When each field was set. Among fields that contradict each other, the latest wins. */
    long[] stamps = new long[FIELD_COUNT];
    private long lastStamp = COMPUTED;
    private TimeZone zone;
    private boolean lenient = true;
    private int firstDayOfWeek;
    private int minimalDays;

    protected Calendar() {
        this(TimeZone.getDefault(), Locale.formatting);
    }

    protected Calendar(TimeZone zone, Locale locale) {
        this.zone = zone;
        firstDayOfWeek = WeekRules.firstDay(locale) % 7 + 1;
        minimalDays = WeekRules.minimalDays(locale);
    }

    public static Calendar getInstance() {
        return new GregorianCalendar();
    }

    public static Calendar getInstance(TimeZone zone) {
        return new GregorianCalendar(zone);
    }

    public static Calendar getInstance(Locale locale) {
        return new GregorianCalendar(locale);
    }

    public static Calendar getInstance(TimeZone zone, Locale locale) {
        return new GregorianCalendar(zone, locale);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static Set<String> getAvailableCalendarTypes() {
        return Set.of("gregory");
    }

    public String getCalendarType() {
        return getClass().getName();
    }

    static String fieldName(int field) {
        return Table.split("ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK "
            + "DAY_OF_WEEK_IN_MONTH AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET",
            ' ')[field];
    }

    protected abstract void computeTime();

    protected abstract void computeFields();

    protected void complete() {
        getTimeInMillis();
        if (!areFieldsSet) {
            computeFields();
            Arrays.fill(stamps, COMPUTED);
            Arrays.fill(isSet, true);
            areFieldsSet = true;
        }
    }

    public final Date getTime() {
        return new Date(getTimeInMillis());
    }

    public final void setTime(Date date) {
        setTimeInMillis(Objects.requireNonNull(date, "date must not be null").getTime());
    }

    public long getTimeInMillis() {
        if (!isTimeSet) {
            computeTime();
            isTimeSet = true;
            areFieldsSet = false;
        }
        return time;
    }

    public void setTimeInMillis(long millis) {
        time = millis;
        isTimeSet = true;
        areFieldsSet = false;
        complete();
    }

    public final Instant toInstant() {
        return Instant.ofEpochMilli(getTimeInMillis());
    }

    @Override
    public Moment toMoment() {
        return zone.at(millis());
    }

    /** The time, without settling the fields as a side effect. */
    private long millis() {
        return isTimeSet ? time : ((Calendar) clone()).getTimeInMillis();
    }

    public int get(int field) {
        complete();
        return fields[field];
    }

    protected final int internalGet(int field) {
        return fields[field];
    }

    public void set(int field, int value) {
        if (isTimeSet) {
            complete();
        }
        fields[field] = value;
        isSet[field] = true;
        stamps[field] = ++lastStamp;
        isTimeSet = false;
        areFieldsSet = false;
    }

    public final void set(int year, int month, int day) {
        set(YEAR, year);
        set(MONTH, month);
        set(DATE, day);
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day);
        set(HOUR_OF_DAY, hour);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute);
        set(SECOND, second);
    }

    public final void clear() {
        for (int field = 0; field < FIELD_COUNT; field++) {
            clear(field);
        }
    }

    public final void clear(int field) {
        fields[field] = 0;
        isSet[field] = false;
        stamps[field] = 0;
        isTimeSet = false;
        areFieldsSet = false;
    }

    public final boolean isSet(int field) {
        return isSet[field];
    }

    public String getDisplayName(int field, int style, Locale locale) {
        String[] names = CalendarNames.of(field, style, locale);
        return names == null ? null : names[get(field)];
    }

    public Map<String, Integer> getDisplayNames(int field, int style, Locale locale) {
        String[] names = CalendarNames.of(field, style == ALL_STYLES ? SHORT : style, locale);
        if (names == null) {
            return null;
        }
        Map<String, Integer> values = style == ALL_STYLES ? getDisplayNames(field, LONG, locale)
            : new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            values.put(names[i], i);
        }
        values.remove("");
        return values;
    }

    public abstract void add(int field, int amount);

    public abstract void roll(int field, boolean up);

    public void roll(int field, int amount) {
        for (int left = amount; left != 0; left -= Integer.signum(amount)) {
            roll(field, amount > 0);
        }
    }

    public TimeZone getTimeZone() {
        return zone;
    }

    public void setTimeZone(TimeZone newZone) {
        zone = newZone;
        areFieldsSet = false;
    }

    public boolean isLenient() {
        return lenient;
    }

    public void setLenient(boolean value) {
        lenient = value;
    }

    public int getFirstDayOfWeek() {
        return firstDayOfWeek;
    }

    public void setFirstDayOfWeek(int day) {
        firstDayOfWeek = day;
        areFieldsSet = false;
    }

    public int getMinimalDaysInFirstWeek() {
        return minimalDays;
    }

    public void setMinimalDaysInFirstWeek(int days) {
        minimalDays = days;
        areFieldsSet = false;
    }

    public boolean isWeekDateSupported() {
        return false;
    }

    public int getWeekYear() {
        throw new UnsupportedOperationException();
    }

    public void setWeekDate(int weekYear, int week, int dayOfWeek) {
        throw new UnsupportedOperationException();
    }

    public int getWeeksInWeekYear() {
        throw new UnsupportedOperationException();
    }

    public abstract int getMinimum(int field);

    public abstract int getMaximum(int field);

    public abstract int getGreatestMinimum(int field);

    public abstract int getLeastMaximum(int field);

    public int getActualMinimum(int field) {
        return furthest(field, getGreatestMinimum(field), getMinimum(field));
    }

    public int getActualMaximum(int field) {
        return furthest(field, getLeastMaximum(field), getMaximum(field));
    }

    /** The last value on the way from a safe one to a limit that the field keeps when it is set. */
    private int furthest(int field, int safe, int limit) {
        int value = safe;
        for (int step = Integer.signum(limit - safe); value != limit; value += step) {
            Calendar trial = (Calendar) clone();
            trial.lenient = true;
            trial.set(field, value + step);
            if (trial.get(field) != value + step) {
                break;
            }
        }
        return value;
    }

    public boolean before(Object other) {
        return other instanceof Calendar that && compareTo(that) < 0;
    }

    public boolean after(Object other) {
        return other instanceof Calendar that && compareTo(that) > 0;
    }

    @Override
    public int compareTo(Calendar other) {
        return Long.compare(millis(), other.millis());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Calendar that && compareTo(that) == 0 && lenient == that.lenient
            && firstDayOfWeek == that.firstDayOfWeek && minimalDays == that.minimalDays
            && zone.equals(that.zone);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(millis()) ^ zone.hashCode();
    }

    @Override
    public Object clone() {
        try {
            Calendar copy = (Calendar) super.clone();
            copy.fields = fields.clone();
            copy.isSet = isSet.clone();
            copy.stamps = stamps.clone();
            copy.zone = (TimeZone) zone.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(getClass().getName() + "[time=" + (isTimeSet ? time : "?")
            + ",lenient=" + lenient + ",zone=" + zone + ",firstDayOfWeek=" + firstDayOfWeek
            + ",minimalDaysInFirstWeek=" + minimalDays);
        for (int field = 0; field < FIELD_COUNT; field++) {
            out.append(',').append(fieldName(field)).append('=').append(isSet[field] ? fields[field] : "?");
        }
        return out.append(']').toString();
    }

    /** Makes a Gregorian calendar from an instant or from fields. */
    public static class Builder {
        /** In the order of setting, which decides between fields that contradict each other. */
        private final Map<Integer, Integer> values = new LinkedHashMap<>();
        private Long instant;
        private int[] weekDate;
        private int[] weekRule;
        private TimeZone zone = TimeZone.getDefault();
        private Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        private boolean lenient = true;
        private boolean iso;

        public Builder() {}

        public Builder setInstant(long millis) {
            if (!values.isEmpty() || weekDate != null) {
                throw new IllegalStateException();
            }
            instant = millis;
            return this;
        }

        public Builder setInstant(Date date) {
            return setInstant(date.getTime());
        }

        public Builder set(int field, int value) {
            if (field < 0 || field >= FIELD_COUNT) {
                throw new IllegalArgumentException("field is invalid");
            }
            if (instant != null) {
                throw new IllegalStateException("instant has been set");
            }
            values.remove(field);
            values.put(field, value);
            return this;
        }

        public Builder setFields(int... pairs) {
            if (pairs.length % 2 != 0) {
                throw new IllegalArgumentException();
            }
            for (int i = 0; i < pairs.length; i += 2) {
                set(pairs[i], pairs[i + 1]);
            }
            return this;
        }

        public Builder setDate(int year, int month, int day) {
            weekDate = null;
            return setFields(YEAR, year, MONTH, month, DAY_OF_MONTH, day);
        }

        public Builder setTimeOfDay(int hour, int minute, int second) {
            return setTimeOfDay(hour, minute, second, 0);
        }

        public Builder setTimeOfDay(int hour, int minute, int second, int millis) {
            return setFields(HOUR_OF_DAY, hour, MINUTE, minute, SECOND, second, MILLISECOND, millis);
        }

        public Builder setWeekDate(int weekYear, int week, int dayOfWeek) {
            weekDate = new int[] {weekYear, week, dayOfWeek};
            return this;
        }

        public Builder setWeekDefinition(int firstDay, int minimalDays) {
            if (firstDay < SUNDAY || firstDay > SATURDAY || minimalDays < 1 || minimalDays > 7) {
                throw new IllegalArgumentException();
            }
            weekRule = new int[] {firstDay, minimalDays};
            return this;
        }

        public Builder setTimeZone(TimeZone zone) {
            this.zone = Objects.requireNonNull(zone);
            return this;
        }

        public Builder setLocale(Locale locale) {
            this.locale = Objects.requireNonNull(locale);
            return this;
        }

        public Builder setLenient(boolean lenient) {
            this.lenient = lenient;
            return this;
        }

        public Builder setCalendarType(String type) {
            iso = type.equals("iso8601");
            if (!iso && !type.equals("gregory") && !type.equals("gregorian")) {
                throw new IllegalArgumentException("unknown calendar type: " + type);
            }
            return this;
        }

        public Calendar build() {
            GregorianCalendar calendar = new GregorianCalendar(zone, locale);
            calendar.setLenient(lenient);
            if (iso) {
                calendar.setGregorianChange(new Date(Long.MIN_VALUE));
                setWeekDefinition(MONDAY, 4);
            }
            if (weekRule != null) {
                calendar.setFirstDayOfWeek(weekRule[0]);
                calendar.setMinimalDaysInFirstWeek(weekRule[1]);
            }
            calendar.clear();
            if (instant != null) {
                calendar.setTimeInMillis(instant);
            }
            for (Map.Entry<Integer, Integer> entry : values.entrySet()) {
                calendar.set(entry.getKey(), entry.getValue());
            }
            if (weekDate != null) {
                calendar.setWeekDate(weekDate[0], weekDate[1], weekDate[2]);
            }
            calendar.complete();
            return calendar;
        }
    }
}
