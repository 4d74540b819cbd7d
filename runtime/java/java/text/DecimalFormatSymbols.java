package java.text;

import java.io.Serializable;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import tagfree.text.CurrencyData;
import tagfree.text.NumberData;
import tagfree.text.Table;

/** The characters with which a locale writes numbers. */
@SuppressWarnings("serial")
public class DecimalFormatSymbols implements Cloneable, Serializable {
    private static final String NO_CURRENCY = "XXX";

    private final Locale locale;
    private char zeroDigit = '0';
    private char digit = '#';
    private char patternSeparator = ';';
    private char percent = '%';
    private char perMill = '\u2030';
    private String infinity = "\u221e";
    private char decimal;
    private char grouping;
    private char monetaryDecimal;
    private char monetaryGrouping;
    private char minus;
    private String exponent;
    private String notANumber;
    private String currencyCode;

    /** Null while it follows from the code. */
    private String currencySymbol;

    public DecimalFormatSymbols() {
        this(Locale.getDefault(Locale.Category.FORMAT));
    }

    public DecimalFormatSymbols(Locale locale) {
        this.locale = locale;
        decimal = cell(NumberData.DECIMAL).charAt(0);
        grouping = cell(NumberData.GROUPING).charAt(0);
        monetaryDecimal = cell(NumberData.CURRENCY_DECIMAL).charAt(0);
        monetaryGrouping = cell(NumberData.CURRENCY_GROUPING).charAt(0);
        minus = cell(NumberData.MINUS).charAt(0);
        exponent = cell(NumberData.EXPONENT);
        notANumber = cell(NumberData.NAN);
        currencyCode = Objects.requireNonNullElse(Table.cell(CurrencyData.BY_COUNTRY, locale.getCountry(), 1),
            NO_CURRENCY);
        currencySymbol = currencyCode.equals(NO_CURRENCY) ? "\u00a4" : null;
    }

    private String cell(int column) {
        return Table.cell(NumberData.LOCALES, locale, column);
    }

    public static Locale[] getAvailableLocales() {
        return Locale.getAvailableLocales();
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public char getZeroDigit() {
        return zeroDigit;
    }

    public void setZeroDigit(char value) {
        zeroDigit = value;
    }

    public char getDigit() {
        return digit;
    }

    public void setDigit(char value) {
        digit = value;
    }

    public char getPatternSeparator() {
        return patternSeparator;
    }

    public void setPatternSeparator(char value) {
        patternSeparator = value;
    }

    public char getPercent() {
        return percent;
    }

    public void setPercent(char value) {
        percent = value;
    }

    public char getPerMill() {
        return perMill;
    }

    public void setPerMill(char value) {
        perMill = value;
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String value) {
        infinity = value;
    }

    public char getDecimalSeparator() {
        return decimal;
    }

    public void setDecimalSeparator(char value) {
        decimal = value;
    }

    public char getGroupingSeparator() {
        return grouping;
    }

    public void setGroupingSeparator(char value) {
        grouping = value;
    }

    public char getMonetaryDecimalSeparator() {
        return monetaryDecimal;
    }

    public void setMonetaryDecimalSeparator(char value) {
        monetaryDecimal = value;
    }

    public char getMonetaryGroupingSeparator() {
        return monetaryGrouping;
    }

    public void setMonetaryGroupingSeparator(char value) {
        monetaryGrouping = value;
    }

    public char getMinusSign() {
        return minus;
    }

    public void setMinusSign(char value) {
        minus = value;
    }

    public String getExponentSeparator() {
        return exponent;
    }

    public void setExponentSeparator(String value) {
        exponent = value;
    }

    public String getNaN() {
        return notANumber;
    }

    public void setNaN(String value) {
        notANumber = value;
    }

    public String getCurrencySymbol() {
        return currencySymbol != null ? currencySymbol : getCurrency().getSymbol(locale);
    }

    public void setCurrencySymbol(String symbol) {
        currencySymbol = symbol;
    }

    public String getInternationalCurrencySymbol() {
        return currencyCode;
    }

    public void setInternationalCurrencySymbol(String code) {
        String previous = getCurrencySymbol();
        currencyCode = code;
        currencySymbol = getCurrency() == null ? previous : null;
    }

    public Currency getCurrency() {
        boolean known = currencyCode != null && Table.cell(CurrencyData.CURRENCIES, currencyCode, 0) != null;
        return known ? Currency.getInstance(currencyCode) : null;
    }

    public void setCurrency(Currency currency) {
        setInternationalCurrencySymbol(currency.getCurrencyCode());
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    private String state() {
        return "" + zeroDigit + digit + patternSeparator + percent + perMill + decimal + grouping
            + monetaryDecimal + monetaryGrouping + minus + '|' + infinity + '|' + exponent + '|' + notANumber
            + '|' + currencyCode + '|' + getCurrencySymbol() + '|' + locale;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DecimalFormatSymbols that && state().equals(that.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }
}
