package tagfree.text;

import java.util.Locale;

/**
 * Reads tables that are kept as string constants, which cost nothing at start-up. A semicolon stands before
 * and after each row, bars separate the columns, and column 0 is the key.
 */
public final class Table {
    private Table() {}

    /** The cell, or null if no row has the key. */
    public static String cell(String table, String key, int column) {
        int row = find(table, key);
        return row < 0 ? null : cellAt(table, row, column);
    }

    /** The cell of the row for the language and country, or else the language, or else the root locale. */
    public static String cell(String table, Locale locale, int column) {
        int row = find(table, locale.getLanguage().concat("_").concat(locale.getCountry()));
        if (row < 0) {
            row = find(table, locale.getLanguage());
        }
        return cellAt(table, row < 0 ? 1 : row, column);
    }

    public static String[] keys(String table) {
        String[] keys = split(table.substring(1, table.length() - 1), ';');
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
        int at = key.indexOf('|') >= 0 ? -1 : table.indexOf(";".concat(key).concat("|"));
        return at < 0 ? -1 : at + 1;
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
