package tagfree.text;

import java.util.Locale;

/**
 * Reads tables that are kept as string constants, which cost nothing at start-up. A semicolon stands before
 * and after each row, bars separate the columns, and column 0 is the key. The rows are sorted as strings.
 */
public final class Table {
    private Table() {}

    /** The cell, or null if no row has the key. */
    public static String cell(String table, String key, int column) {
        int row = find(table, key);
        return row < 0 ? null : cellAt(table, row, column);
    }

    /** The first cell that is not empty, of the locale's row, its language's and the root locale's. */
    public static String cell(String table, Locale locale, int column) {
        return cell(table, "", locale, column);
    }

    /** The same among the rows whose keys are a prefix and a locale, or null. */
    public static String cell(String table, String prefix, Locale locale, int column) {
        String language = prefix.concat(locale.getLanguage());
        for (String key : new String[] {language.concat("_").concat(locale.getCountry()), language, prefix}) {
            String cell = cell(table, key, column);
            if (cell != null && !cell.isEmpty()) {
                return cell;
            }
        }
        return null;
    }

    public static String[] rows(String table) {
        return split(table.substring(1, table.length() - 1), ';');
    }

    public static String[] keys(String table) {
        String[] keys = rows(table);
        for (int i = 0; i < keys.length; i++) {
            keys[i] = keys[i].substring(0, keys[i].indexOf('|'));
        }
        return keys;
    }

    /** Splits at every separator, keeping empty parts, without linking regular expressions. */
    public static String[] split(String list, char separator) {
        int count = 1;
        for (int at = list.indexOf(separator); at >= 0; at = list.indexOf(separator, at + 1)) {
            count++;
        }
        String[] parts = new String[count];
        int start = 0;
        for (int i = 0; i < count; i++) {
            int end = i == count - 1 ? list.length() : list.indexOf(separator, start);
            parts[i] = list.substring(start, end);
            start = end + 1;
        }
        return parts;
    }

    private static int find(String table, String key) {
        return key.indexOf('|') >= 0 ? -1 : rowStarting(table, ';', key.concat("|"));
    }

    /** Where a row with the prefix starts, or -1. A separator stands around each sorted row. */
    public static int rowStarting(String table, char separator, String prefix) {
        int low = 0;
        int high = table.length() - 1;
        while (low < high) {
            int middle = low + high >>> 1;
            int start = table.lastIndexOf(separator, middle) + 1;
            int order = 0;
            for (int i = 0; order == 0 && i < prefix.length(); i++) {
                char c = table.charAt(start + i);
                order = c == separator ? -1 : c - prefix.charAt(i);
            }
            if (order == 0) {
                return start;
            } else if (order < 0) {
                low = table.indexOf(separator, middle + 1);
            } else {
                high = start - 1;
            }
        }
        return -1;
    }

    private static String cellAt(String table, int row, int column) {
        int start = row;
        for (int i = 0; i < column; i++) {
            start = table.indexOf('|', start) + 1;
        }
        int end = start;
        while (table.charAt(end) != '|' && table.charAt(end) != ';') {
            end++;
        }
        return table.substring(start, end);
    }
}
