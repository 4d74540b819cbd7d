package java.util;

import java.io.Serializable;
import tagfree.text.CurrencyData;
import tagfree.text.Table;

/** An ISO 4217 currency. There is one instance a code. */
@SuppressWarnings("serial")
public final class Currency implements Serializable {
    private static final Map<String, Currency> INSTANCES = new HashMap<>();

    private final String code;

    private Currency(String code) {
        this.code = code;
    }

    public static synchronized Currency getInstance(String code) {
        if (!INSTANCES.containsKey(code)) {
            if (Table.cell(CurrencyData.CURRENCIES, code, 0) == null) {
                throw new IllegalArgumentException();
            }
            INSTANCES.put(code, new Currency(code));
        }
        return INSTANCES.get(code);
    }

    public static Currency getInstance(Locale locale) {
        String code = Table.cell(CurrencyData.BY_COUNTRY, locale.getCountry(), 1);
        if (code == null) {
            throw new IllegalArgumentException();
        }
        return code.equals("XXX") ? null : getInstance(code);
    }

    public static Set<Currency> getAvailableCurrencies() {
        Set<Currency> all = new HashSet<>();
        for (String code : Table.keys(CurrencyData.CURRENCIES)) {
            all.add(getInstance(code));
        }
        return all;
    }

    public String getCurrencyCode() {
        return code;
    }

    public int getDefaultFractionDigits() {
        return Integer.parseInt(Table.cell(CurrencyData.CURRENCIES, code, 1));
    }

    public int getNumericCode() {
        return Integer.parseInt(Table.cell(CurrencyData.CURRENCIES, code, 2));
    }

    public String getNumericCodeAsString() {
        return Integer.toString(1000 + getNumericCode()).substring(1);
    }

    public String getSymbol() {
        return getSymbol(Locale.getDefault());
    }

    public String getSymbol(Locale locale) {
        return Objects.requireNonNullElse(Table.cell(CurrencyData.SYMBOLS, code, locale, 1), code);
    }

    public String getDisplayName() {
        return Table.cell(CurrencyData.CURRENCIES, code, 3);
    }

    public String getDisplayName(Locale locale) {
        return getDisplayName();
    }

    @Override
    public String toString() {
        return code;
    }
}
