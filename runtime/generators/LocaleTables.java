import static java.time.temporal.ChronoField.DAY_OF_WEEK;
import static java.time.temporal.ChronoField.ERA;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.IsoFields.QUARTER_OF_YEAR;

import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Collects how locales write numbers, money and dates, and the codes of ISO 639, 3166 and 4217. */
final class LocaleTables {
    /** All of these use the digits 0 to 9, which the library takes for granted. */
    private static final List<String> LANGUAGES = List.of("", "bg", "ca", "cs", "da", "de", "el", "en", "es",
        "et", "fi", "fr", "hi", "hr", "hu", "id", "is", "it", "ja", "ko", "lt", "lv", "ms", "nb", "nl", "no",
        "pl", "pt", "ro", "ru", "sk", "sl", "sr", "sv", "th", "tr", "uk", "vi", "zh");

    private static final List<Locale> LOCALES = Arrays.stream(Locale.getAvailableLocales())
        .filter(locale -> LANGUAGES.contains(locale.getLanguage()))
        .map(locale -> new Locale(locale.getLanguage(), locale.getCountry())).distinct().toList();

    private record Column(String name, Function<Locale, Object> cell) {}

    private LocaleTables() {}

    static SourceFile numbers() {
        SourceFile file = file("NumberData", "How locales write numbers, after Unicode's CLDR.");
        file.comment("In the patterns, a tilde stands for the semicolon.");
        return byLocale(file, "LOCALES", List.of(
            symbol("DECIMAL", DecimalFormatSymbols::getDecimalSeparator),
            symbol("GROUPING", DecimalFormatSymbols::getGroupingSeparator),
            symbol("MINUS", DecimalFormatSymbols::getMinusSign),
            symbol("EXPONENT", DecimalFormatSymbols::getExponentSeparator),
            symbol("NAN", DecimalFormatSymbols::getNaN),
            symbol("CURRENCY_DECIMAL", DecimalFormatSymbols::getMonetaryDecimalSeparator),
            symbol("CURRENCY_GROUPING", DecimalFormatSymbols::getMonetaryGroupingSeparator),
            new Column("PERCENT_PATTERN", locale -> pattern(NumberFormat.getPercentInstance(locale))),
            new Column("CURRENCY_PATTERN", locale -> pattern(NumberFormat.getCurrencyInstance(locale)))));
    }

    private static Column symbol(String name, Function<DecimalFormatSymbols, Object> getter) {
        return new Column(name, getter.compose(DecimalFormatSymbols::new));
    }

    private static String pattern(NumberFormat format) {
        return ((DecimalFormat) format).toPattern().replace(';', '~');
    }

    static SourceFile dates() {
        SourceFile file = file("DateData", "How locales write dates, after Unicode's CLDR.");
        byLocale(file.comment("Lists with commas. Weeks start on Sunday."), "NAMES", List.of(
            names("MONTHS", DateFormatSymbols::getMonths),
            names("SHORT_MONTHS", DateFormatSymbols::getShortMonths),
            names("WEEKDAYS", DateFormatSymbols::getWeekdays),
            names("SHORT_WEEKDAYS", DateFormatSymbols::getShortWeekdays),
            names("HALF_DAYS", DateFormatSymbols::getAmPmStrings),
            names("ERAS", DateFormatSymbols::getEras)));
        file.comment("The same for rarer styles. A lone name is one that stands outside a date.");
        byLocale(file, "MORE_NAMES", List.of(
            names("LONE_MONTHS", MONTH_OF_YEAR, "LLLL"),
            names("SHORT_LONE_MONTHS", MONTH_OF_YEAR, "LLL"),
            names("LONE_WEEKDAYS", DAY_OF_WEEK, "cccc"),
            names("SHORT_LONE_WEEKDAYS", DAY_OF_WEEK, "ccc"),
            names("NARROW_MONTHS", MONTH_OF_YEAR, "MMMMM"),
            names("NARROW_WEEKDAYS", DAY_OF_WEEK, "EEEEE"),
            names("FULL_ERAS", ERA, "GGGG"),
            names("SHORT_ERAS", ERA, "G"),
            names("NARROW_ERAS", ERA, "GGGGG"),
            names("QUARTERS", QUARTER_OF_YEAR, "QQQQ"),
            names("SHORT_QUARTERS", QUARTER_OF_YEAR, "QQQ")));
        file.comment("A joint shows where the date, {1}, and the time, {0}, go.");
        byLocale(file, "PATTERNS", patterns());
        Rows weeks = new Rows();
        for (String country : Locale.getISOCountries()) {
            WeekFields rules = WeekFields.of(new Locale("en", country));
            weeks.add(country, rules.getFirstDayOfWeek().getValue(), rules.getMinimalDaysInFirstWeek());
        }
        return file.comment("Country, first day of the week (Monday is 1), least days of a first week.")
            .string("WEEKS", weeks.toString());
    }

    private static Column names(String name, Function<DateFormatSymbols, String[]> getter) {
        return new Column(name, locale -> list(Arrays.asList(getter.apply(new DateFormatSymbols(locale)))));
    }

    private static Column names(String name, TemporalField field, String letters) {
        return new Column(name, locale -> {
            List<String> names = new ArrayList<>();
            for (long value = field.range().getMinimum(); value <= field.range().getMaximum(); value++) {
                LocalDate date = LocalDate.EPOCH.with(field, value);
                int place = field == DAY_OF_WEEK && value == 7 ? 0 : names.size();
                names.add(place, date.format(DateTimeFormatter.ofPattern(letters, locale)));
            }
            return list(names);
        });
    }

    private static String list(List<String> names) {
        if (names.stream().anyMatch(name -> name.contains(","))) {
            throw new IllegalArgumentException("a name holds a comma: " + names);
        }
        return String.join(",", names.stream().filter(name -> !name.isEmpty()).toList());
    }

    private static List<Column> patterns() {
        List<Column> columns = new ArrayList<>();
        for (FormatStyle each : FormatStyle.values()) {
            int style = each.ordinal();
            Function<Locale, String> date = locale -> pattern(DateFormat.getDateInstance(style, locale));
            Function<Locale, String> time = locale -> pattern(DateFormat.getTimeInstance(style, locale));
            columns.add(style, new Column(each + "_DATE", date::apply));
            columns.add(2 * style + 1, new Column(each + "_TIME", time::apply));
            columns.add(new Column(each + "_JOINT",
                locale -> pattern(DateFormat.getDateTimeInstance(style, style, locale))
                    .replace(date.apply(locale), "{1}").replace(time.apply(locale), "{0}")));
        }
        return columns;
    }

    private static String pattern(DateFormat format) {
        return ((SimpleDateFormat) format).toPattern();
    }

    static SourceFile currencies() {
        Rows currencies = new Rows();
        Rows symbols = new Rows();
        for (Currency currency : Currency.getAvailableCurrencies()) {
            currencies.add(currency, currency.getDefaultFractionDigits(), currency.getNumericCode(),
                currency.getDisplayName());
            for (Locale locale : LOCALES) {
                String symbol = currency.getSymbol(locale);
                Locale parent = parent(locale);
                if (!symbol.equals(parent == null ? currency.toString() : currency.getSymbol(parent))) {
                    symbols.add(currency.toString() + locale, symbol);
                }
            }
        }
        Rows byCountry = new Rows();
        for (String country : Locale.getISOCountries()) {
            Currency currency = Currency.getInstance(new Locale("", country));
            byCountry.add(country, currency == null ? "XXX" : currency);
        }
        return file("CurrencyData", "ISO 4217's currencies, with the names and symbols of Unicode's CLDR.")
            .comment("Code, fraction digits, numeric code, English name.")
            .string("CURRENCIES", currencies.toString())
            .comment("Country, and its currency or XXX for none.")
            .string("BY_COUNTRY", byCountry.toString())
            .comment("Code and locale, then the symbol, unless it is the parent locale's or the code.")
            .string("SYMBOLS", symbols.toString());
    }

    static SourceFile names() {
        Rows languages = new Rows();
        for (String code : Locale.getISOLanguages()) {
            languages.add(code, new Locale(code).getISO3Language(), new Locale(code).getDisplayLanguage());
        }
        Rows countries = new Rows();
        for (String code : Locale.getISOCountries()) {
            Locale locale = new Locale("", code);
            countries.add(code, locale.getISO3Country(), locale.getDisplayCountry());
        }
        return file("IsoNames", "The languages of ISO 639 and the countries of ISO 3166.")
            .comment("Code, three-letter code, English name.")
            .string("LANGUAGES", languages.toString())
            .comment("Code, three-letter code, English name.")
            .string("COUNTRIES", countries.toString());
    }

    private static SourceFile file(String name, String purpose) {
        return new SourceFile(LocaleTables.class, "tagfree.text." + name, true,
            purpose + " See {@link Table}.");
    }

    /** Null for the root locale. */
    private static Locale parent(Locale locale) {
        if (locale.equals(Locale.ROOT)) {
            return null;
        }
        return locale.getCountry().isEmpty() ? Locale.ROOT : new Locale(locale.getLanguage());
    }

    /** Adds a table and the numbers of its columns. A cell that equals the parent locale's is left empty. */
    private static SourceFile byLocale(SourceFile file, String name, List<Column> columns) {
        Rows rows = new Rows();
        for (Locale locale : LOCALES) {
            List<Object> cells = new ArrayList<>(List.of(locale));
            for (Column column : columns) {
                Object cell = column.cell.apply(locale);
                boolean inherited = parent(locale) != null && cell.equals(column.cell.apply(parent(locale)));
                cells.add(inherited ? "" : cell);
            }
            rows.add(cells);
        }
        file.string(name, rows.toString());
        for (int i = 0; i < columns.size(); i++) {
            file.number(columns.get(i).name, i + 1);
        }
        return file;
    }
}
