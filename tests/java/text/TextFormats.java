// java.text, Date and Calendar: worked examples, then seeded random cases. An argument lists that many.
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.ChoiceFormat;
import java.text.DateFormat;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.Formatter;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.concurrent.Callable;

public class TextFormats {
    static final Random RANDOM = new Random(5);
    static final Date DATE = new Date(1234567890123L);

    static String attempt(Callable<Object> action) {
        try {
            return String.valueOf(action.call());
        } catch (Exception e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    static void show(Callable<Object> action) {
        System.out.println(attempt(action));
    }

    static String pick(String choices) {
        String[] all = choices.split("\\|", -1);
        return all[RANDOM.nextInt(all.length)];
    }

    static String numberCase() {
        String pattern = pick("|||$|'#'|a ") + pick("#|0|00|#,##0|##0|#,#00|#") + pick("|.|.0|.00|.##|.0##")
            + pick("||||E0|E00") + pick("||||%| x|;(#)");
        double value = (RANDOM.nextInt(20001) - 5000) / Double.parseDouble(pick("1|8|100|1000|1e6|7|0.001"));
        RoundingMode mode = RoundingMode.valueOf(RANDOM.nextBoolean() ? 6 : RANDOM.nextInt(7));
        int kind = RANDOM.nextInt(4);
        return pattern + " " + value + " " + mode + " " + kind + " " + attempt(() -> {
            DecimalFormat format = new DecimalFormat(pattern);
            format.setRoundingMode(mode);
            String text = kind == 0 ? format.format((long) value)
                : kind == 1 ? format.format(BigDecimal.valueOf(value)) : format.format(value);
            ParsePosition position = new ParsePosition(0);
            return text + " " + format.toPattern() + " " + format.parse(text, position) + " "
                + position.getIndex();
        });
    }

    static Calendar calendar() {
        Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone(pick("UTC|GMT+2|GMT-09:30")),
            RANDOM.nextBoolean() ? Locale.US : Locale.GERMANY);
        calendar.setTimeInMillis(RANDOM.nextLong() >> 22);
        return calendar;
    }

    static String calendarCase() {
        Calendar calendar = calendar();
        StringBuilder log = new StringBuilder(calendar.getTime() + " " + calendar.getFirstDayOfWeek());
        for (int steps = RANDOM.nextInt(3); steps >= 0; steps--) {
            int field = 1 + RANDOM.nextInt(14);
            int amount = RANDOM.nextInt(40) - 10;
            String action = pick("set|set|add|roll");
            log.append(" " + action + field + ":" + amount);
            if (action.equals("set")) {
                calendar.set(field, field == Calendar.YEAR ? 2000 + amount : field == 7 ? amount % 3 + 4
                    : amount);
            } else if (action.equals("add") || field == Calendar.WEEK_OF_YEAR
                || field == Calendar.WEEK_OF_MONTH) {
                calendar.add(field, amount);
            } else {
                calendar.roll(field, amount | 1);
                calendar.setTime(calendar.getTime());
            }
        }
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) {
            log.append(" " + calendar.get(field));
            log.append(field > 1 && field < 9 ? "/" + calendar.getActualMaximum(field) : "");
        }
        return log.toString();
    }

    static String dateCase() {
        String pattern = pick(
            "yyyy-MM-dd|d MMM yyyy G|EEEE, MMMM d, y|yyyyMMdd|yyyy D|YYYY-'W'ww-u|M/d|yyyy MM W E")
            + pick("| HH:mm:ss.SSS| h:mm a|'T'kkmm| K 'o''clock' a") + pick("| z| Z|XXX|X| zzzz");
        SimpleDateFormat format = new SimpleDateFormat(pattern);
        format.setCalendar(calendar());
        String text = format.format(format.getCalendar().getTime());
        int cut = RANDOM.nextInt(text.length() * 4);
        String input = cut < text.length() ? text.substring(0, cut) + pick("|9| ") + text.substring(cut + 1)
            : text;
        format.setLenient(RANDOM.nextBoolean());
        return pattern + " " + text + " " + format.isLenient() + " " + input + " "
            + attempt(() -> format.parse(input).getTime());
    }

    public static void main(String[] args) {
        for (Locale locale : new Locale[] {Locale.US, Locale.UK, Locale.GERMANY, Locale.FRANCE,
            Locale.ITALY}) {
            show(() -> new MessageFormat("{0} {0,number,currency} {0,number,percent} {0,number,integer} {1} "
                + "{1,date,full} {1,date} {1,time}", locale).format(new Object[] {-1234.565, DATE}));
        }
        for (String pattern : new String[] {"it''s '{'{0}'}' {2} {1,number,#.0}", "{0", "{x}", "{0,foo}",
            "a'b{0}",
            "{0,choice,0#none|1#one|1<{0,number,integer} of {1}}", "{0,time,short} {1,date,yyyy}", "{}"}) {
            show(() -> MessageFormat.format(pattern, 2000, 3) + " " + new MessageFormat(pattern).toPattern());
        }
        show(() -> Arrays.toString(new MessageFormat("{1}: {0,number} left").parse("disk: 1,024.5 left")));
        show(() -> new ChoiceFormat("-1#low|0<mid|9#'a|b'").toPattern() + new ChoiceFormat("0#a|1#ab")
            .parse("ab"));
        for (String pattern : new String[] {"0.0.0", "#0#", "0#0", "0E", "'0", "#,", "0%%", "", "0 'x' 0"}) {
            show(() -> new DecimalFormat(pattern).format(12.5));
        }
        for (String text : "1,234.50 12abc -0 1E3 x 1e3 9223372036854775808 .5 1,".split(" ")) {
            show(() -> NumberFormat.getInstance().parse(text) + " " + NumberFormat.getIntegerInstance()
                .parse(text));
        }
        FieldPosition fraction = new FieldPosition(NumberFormat.Field.FRACTION);
        show(() -> NumberFormat.getCurrencyInstance().format(0.125, new StringBuffer("="), fraction) + " "
            + fraction.getBeginIndex() + " " + NumberFormat.getInstance().format(-1 / 0.0));
        show(() -> DATE + " " + new Date(-20000000000000L) + " " + DateFormat.getDateTimeInstance(0,
            1).format(DATE));
        show(() -> new Formatter().format("%tc %tF", DATE, new GregorianCalendar(1582, Calendar.OCTOBER, 4)));
        show(() -> new SimpleDateFormat("yyyy-bb"));

        int[] digests = new int[3];
        for (int i = args.length > 0 ? Integer.parseInt(args[0]) : 900; i > 0; i--) {
            String result = i % 3 == 0 ? numberCase() : i % 3 == 1 ? calendarCase() : dateCase();
            digests[i % 3] = digests[i % 3] * 31 + result.hashCode();
            if (args.length > 0) {
                System.out.println(i % 3 + " " + result);
            }
        }
        System.out.println(Arrays.toString(digests));
    }
}
