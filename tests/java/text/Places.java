// What depends on the place: regional time zones in both APIs, and the formats and orders of locales.
import java.text.Collator;
import java.text.DateFormat;
import java.text.Normalizer;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.WeekFields;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.Callable;

public class Places {
    static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    static final Instant MOMENT = Instant.parse("2024-09-05T13:04:05Z");

    static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            show(action.call());
        } catch (Exception e) {
            show(e);
        }
    }

    /** Half an hour of summer time, a skipped midnight, a skipped day, and rules that ended among them. */
    static void zones() {
        for (String id : List.of("America/New_York", "Europe/Dublin", "Australia/Lord_Howe", "Pacific/Apia",
            "America/Sao_Paulo", "Africa/Cairo", "Europe/Moscow", "Etc/GMT+5", "EST", "IST")) {
            TimeZone zone = TimeZone.getTimeZone(id);
            ZoneRules rules = zone.toZoneId().getRules();
            show(zone.toZoneId(), zone.getRawOffset(), zone.getDSTSavings(), zone.getDisplayName(),
                rules.getTransitions().toString().hashCode(), rules.getTransitionRules(),
                rules.previousTransition(Instant.parse("2200-01-01T00:00:00Z")));
            show(MOMENT.atZone(zone.toZoneId()).format(DateTimeFormatter.ofPattern("HH:mm z zzzz v")));
            ZoneOffsetTransition change = rules.nextTransition(Instant.parse("2011-01-01T00:00:00Z"));
            for (int i = 0; i < 3 && change != null; i++) {
                show(change, aroundChange(zone, change.getDateTimeBefore()));
                change = rules.nextTransition(change.getInstant());
            }
        }
    }

    static int aroundChange(TimeZone zone, LocalDateTime change) {
        int digest = 0;
        for (int minutes = -80; minutes <= 80; minutes += 20) {
            LocalDateTime local = change.plusMinutes(minutes);
            ZonedDateTime zoned = local.atZone(zone.toZoneId());
            Calendar calendar = new GregorianCalendar(zone);
            calendar.clear();
            calendar.set(local.getYear(), local.getMonthValue() - 1, local.getDayOfMonth(), local.getHour(),
                local.getMinute());
            digest = Objects.hash(digest, zoned, zoned.withLaterOffsetAtOverlap(), zoned.minusHours(1),
                local.toLocalDate().atStartOfDay(zoned.getZone()), calendar.getTimeInMillis(),
                calendar.get(Calendar.ZONE_OFFSET), calendar.get(Calendar.DST_OFFSET));
        }
        return digest;
    }

    static void arithmetic() {
        ZonedDateTime eve = LocalDateTime.of(2024, 3, 30, 2, 30).atZone(PARIS);
        show(eve.plusDays(1), eve.plusHours(25), eve.plusDays(1).minusMonths(1).plus(Period.of(0, 1, 5)),
            Duration.between(eve, eve.plusDays(2)), ChronoUnit.DAYS.between(eve, eve.plusHours(47)));
        show(ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Paris]").withEarlierOffsetAtOverlap(),
            LocalDateTime.of(1900, 1, 1, 0, 0).atZone(PARIS), LocalDateTime.MAX.atZone(PARIS));
        show(PARIS.getDisplayName(TextStyle.FULL, Locale.US), ZoneId.SHORT_IDS.get("PST"),
            TimeZone.getTimeZone("Europe/Nowhere").getID(), ZoneOffset.ofHours(2) == ZoneOffset.of("+02"));
        OffsetTime time = OffsetTime.parse("10:15:30+01:00");
        show(time.withOffsetSameInstant(ZoneOffset.ofHours(-11)), time.plusHours(20), time.hashCode(),
            time.until(OffsetTime.MAX, ChronoUnit.MINUTES), time.atDate(LocalDate.EPOCH));
        attempt(() -> ZonedDateTime.ofStrict(eve.toLocalDateTime().plusDays(1), ZoneOffset.UTC, PARIS));
        attempt(() -> ZoneId.of("EST"));
        attempt(() -> ZoneId.of("New York"));
        attempt(() -> DateTimeFormatter.ofPattern("YYYY-ww z").withZone(PARIS).format(eve.toLocalDateTime()));
    }

    static void zoneNames() {
        for (String name : "EST,PDT,CEST,JST,UTC,GMT+01:00,Pacific Standard Time".split(",")) {
            String text = "2024-07-01 12:00 " + name;
            String pattern = "yyyy-MM-dd HH:mm " + (name.contains(" ") ? "zzzz" : "z");
            attempt(() -> new SimpleDateFormat(pattern).parse(text).toInstant());
            attempt(() -> ZonedDateTime.parse(text, DateTimeFormatter.ofPattern(pattern)));
        }
        TimeZone.setDefault(TimeZone.getTimeZone("Australia/Sydney"));
        show(new Date(0), Date.from(MOMENT), ZoneId.systemDefault(), String.format("%tc", 1_700_000_000_000L),
            new GregorianCalendar(2024, Calendar.JANUARY, 1).toInstant());
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    }

    static void locales() {
        ZonedDateTime zoned = MOMENT.atZone(PARIS);
        for (String tag : "en-US en-CA en-IN de de-CH fr-FR es-AR ru-RU tr-TR hi-IN ja-JP zh-TW".split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            show(tag, NumberFormat.getCurrencyInstance(locale).format(-1234567.891),
                Currency.getInstance("USD").getSymbol(locale), WeekFields.of(locale),
                String.format(locale, "%,.1f %tB %<tp", 12345.67, zoned));
            show(zoned.format(DateTimeFormatter.ofPattern("MMMM LLLL MMMMM EEEE ccc GGGG QQQQ", locale)),
                DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT).withLocale(locale)
                    .format(zoned),
                DateFormat.getDateInstance(DateFormat.FULL, locale).format(Date.from(MOMENT)),
                new SimpleDateFormat("MMMM", locale).format(Date.from(MOMENT)));
        }
        show(Currency.getInstance(new Locale("", "AQ")), Currency.getInstance("DEM").getDisplayName());
        for (String language : List.of("en", "fr", "es")) {
            String[] words = "c\u00f4t\u00e9 cot\u00e9 c\u00f4te cote \u00f1u nuevo oso".split(" ");
            Arrays.sort(words, Collator.getInstance(new Locale(language)));
            show((Object[]) words);
        }
        // A bold letter, a musical note with its stem, and a pair that composes, all beyond the basic plane.
        String text = "\ud835\udc01\ud834\udd5ea\u0301\ud834\udd65\ud804\udc99\ud804\udcba";
        for (Normalizer.Form form : Normalizer.Form.values()) {
            show(form, Normalizer.normalize(text, form).codePoints().mapToObj(Integer::toHexString).toList());
        }
    }

    public static void main(String[] args) {
        zones();
        arithmetic();
        zoneNames();
        locales();
    }
}
