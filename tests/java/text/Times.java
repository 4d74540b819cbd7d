// java.time: examples, then seeded random arithmetic, printing and parsing. An argument lists that many.
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;

public class Times {
    static final Random RANDOM = new Random(6);
    static final DateTimeFormatter[] STANDARD = {DateTimeFormatter.ISO_DATE, DateTimeFormatter.ISO_TIME,
        DateTimeFormatter.ISO_DATE_TIME, DateTimeFormatter.ISO_WEEK_DATE, DateTimeFormatter.ISO_ORDINAL_DATE,
        DateTimeFormatter.BASIC_ISO_DATE, DateTimeFormatter.RFC_1123_DATE_TIME,
        DateTimeFormatter.ISO_INSTANT};

    static String attempt(Supplier<Object> action) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException e) {
            // What follows lists parsed fields in no fixed order.
            return e.getClass().getSimpleName() + ": " + e.getMessage().split(" from TemporalAccessor")[0];
        }
    }

    static void show(Supplier<Object> action) {
        System.out.println(attempt(action));
    }

    static String pick(String choices) {
        return pick(choices.split("\\|", -1));
    }

    static <T> T pick(T[] choices) {
        return choices[RANDOM.nextInt(choices.length)];
    }

    static Duration duration() {
        return Duration.ofSeconds(RANDOM.nextInt() >> RANDOM.nextInt(32),
            RANDOM.nextInt(1000) * Long.parseLong(pick("0|1|1000|1000000")));
    }

    static ZonedDateTime moment() {
        return Instant.EPOCH.plus(duration()).atZone(ZoneId.of(pick("UTC|Z|+02:00|-09:30|GMT+1")));
    }

    static Temporal temporal(int kind) {
        ZonedDateTime whole = moment();
        Temporal[] views = {whole, whole.toOffsetDateTime(), whole.toLocalDateTime(), whole.toLocalDate(),
            whole.toLocalTime(), whole.toInstant(), YearMonth.from(whole), Year.from(whole)};
        return views[kind];
    }

    static String randomCase(int operation) {
        int kind = RANDOM.nextInt(8);
        Temporal a = temporal(kind);
        Temporal b = temporal(kind);
        ChronoUnit unit = pick(ChronoUnit.values());
        ChronoField field = pick(ChronoField.values());
        TemporalField week = pick(new TemporalField[] {IsoFields.WEEK_BASED_YEAR, IsoFields.DAY_OF_QUARTER,
            IsoFields.WEEK_OF_WEEK_BASED_YEAR, WeekFields.SUNDAY_START.weekOfYear(),
            WeekFields.ISO.weekOfMonth()});
        int n = RANDOM.nextInt(40) - 5;
        Duration d = duration();
        LocalDate x = moment().toLocalDate();
        LocalDate y = moment().toLocalDate();
        DayOfWeek day = pick(DayOfWeek.values());
        String pattern = pick(
            "yyyy-MM-dd|d MMM uuuu G|EEEE, MMMM d, y|yyyyMMdd|yy D|YYYY-'W'ww-e,|QQQ uuuu M/ppd")
            + pick("| HH:mm:ss.SSS| h:mm a|'T'kkmm|[ K 'o''clock' a]| A") + pick("|| z| Z|XXX|x| VV| O");
        DateTimeFormatter format = operation == 6 ? pick(STANDARD) : DateTimeFormatter.ofPattern(pattern);
        return attempt(() -> switch (operation) {
            case 0 -> a + " " + n + " " + unit + " " + a.plus(n * 7L, unit) + " " + a.until(b, unit) + " "
                + a.hashCode();
            case 1 -> a + " " + field + " " + a.getLong(field) + " " + a.range(field) + " "
                + a.with(field, n);
            case 2 -> List.of(d, d.multipliedBy(n), d.toMillis(), d.toHoursPart(),
                Duration.parse(d.toString()),
                d.hashCode(), d.dividedBy(n), Duration.between(moment(), moment()),
                d.truncatedTo(ChronoUnit.MINUTES));
            case 3 -> List.of(x, y, x.until(y), y.minus(x.until(y)), Period.parse(x.until(y).toString()),
                x.compareTo(y),
                x.with(TemporalAdjusters.dayOfWeekInMonth(n % 4, day)),
                x.with(TemporalAdjusters.previous(day)));
            case 4 -> x + " " + week + " " + x.get(week) + " " + x.range(week) + " " + x.with(week,
                n & 3 | 1);
            case 5 -> pattern + " " + a + " " + format.format(kind < 6 ? a : x);
            default -> {
                String text = format.format(moment());
                int cut = RANDOM.nextInt(text.length() * 2);
                String input = cut < text.length() ? text.substring(0, cut) + pick("|3|0")
                    + text.substring(cut + 1) : text;
                yield pattern + " " + input + " " + attempt(() -> format.parseBest(
                    input, ZonedDateTime::from, LocalDateTime::from, LocalDate::from, LocalTime::from,
                    Instant::from));
            }
        });
    }

    public static void main(String[] args) {
        String dates = "2024-02-29 2023-02-29 2024-04-31 2024-13-01 2024-1-01 +12024-01-01 2024-01-01x";
        for (String text : dates.split(" ")) {
            show(() -> LocalDate.parse(text));
        }
        for (String text : "P2DT3H4M -PT0.5S PT-1,25S P PT P1Y2M3W4D -p1d PT1".split(" ")) {
            show(() -> attempt(() -> Duration.parse(text)) + " " + attempt(() -> Period.parse(text)));
        }
        for (String id : "+1 -0530 +05:30:15 +19 +1:00 UTC+0 UT-03:00 Mars/Base".split(" ")) {
            show(() -> ZoneId.of(id));
        }
        ZonedDateTime now = ZonedDateTime.now(Clock.fixed(Instant.parse("2021-01-03T15:04:05.060Z"),
            ZoneId.of("UTC")));
        for (FormatStyle style : FormatStyle.values()) {
            show(() -> DateTimeFormatter.ofLocalizedDateTime(style).format(now) + " / "
                + DateTimeFormatter.ofLocalizedDate(style).withLocale(Locale.GERMANY).format(now));
        }
        show(() -> Month.MAY.plus(-17).getDisplayName(TextStyle.FULL, Locale.FRENCH) + " "
            + MonthDay.parse("--02-29"));
        show(() -> now.toLocalDate().datesUntil(LocalDate.of(2021, 4, 3), Period.ofMonths(1)).toList());
        show(() -> new Formatter().format("%tc %<tj %tT", now, LocalTime.NOON) + " " + Instant.MAX + " "
            + LocalDateTime.MIN);

        int[] digests = new int[8];
        for (int i = args.length > 0 ? Integer.parseInt(args[0]) : 800; i > 0; i--) {
            String result = randomCase(i % 8);
            digests[i % 8] = digests[i % 8] * 31 + result.hashCode();
            if (args.length > 0) {
                System.out.println(i % 8 + " " + result);
            }
        }
        System.out.println(Arrays.toString(digests));
    }
}
