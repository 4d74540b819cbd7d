package java.util;

import java.io.Serializable;
import tagfree.text.IsoNames;
import tagfree.text.NumberData;
import tagfree.text.Table;

/** A language and region. Display names are English in every locale. */
@SuppressWarnings("serial")
public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = new Locale("");
    public static final Locale ENGLISH = new Locale("en");
    public static final Locale FRENCH = new Locale("fr");
    public static final Locale GERMAN = new Locale("de");
    public static final Locale ITALIAN = new Locale("it");
    public static final Locale JAPANESE = new Locale("ja");
    public static final Locale KOREAN = new Locale("ko");
    public static final Locale CHINESE = new Locale("zh");
    public static final Locale SIMPLIFIED_CHINESE = new Locale("zh", "CN");
    public static final Locale TRADITIONAL_CHINESE = new Locale("zh", "TW");
    public static final Locale FRANCE = new Locale("fr", "FR");
    public static final Locale GERMANY = new Locale("de", "DE");
    public static final Locale ITALY = new Locale("it", "IT");
    public static final Locale JAPAN = new Locale("ja", "JP");
    public static final Locale KOREA = new Locale("ko", "KR");
    public static final Locale UK = new Locale("en", "GB");
    public static final Locale US = new Locale("en", "US");
    public static final Locale CANADA = new Locale("en", "CA");
    public static final Locale CANADA_FRENCH = new Locale("fr", "CA");
    public static final Locale CHINA = SIMPLIFIED_CHINESE;
    public static final Locale PRC = SIMPLIFIED_CHINESE;
    public static final Locale TAIWAN = TRADITIONAL_CHINESE;
    public static final char PRIVATE_USE_EXTENSION = 'x', UNICODE_LOCALE_EXTENSION = 'u';

    /** What a default locale is used for. */
    public enum Category { DISPLAY, FORMAT }

    private static Locale general = US;
    private static Locale display = US;

    /** The default for formatting, which Formatter reads without initialising {@link Category}. */
    static Locale formatting = US;

    private final String language;
    private final String script;
    private final String country;
    private final String variant;

    /** As they stand in a language tag. */
    private final String extensions;

    Locale(String language, String script, String country, String variant, String extensions) {
        String code = LanguageTag.lower(language);
        this.language = code.equals("iw") ? "he" : code.equals("ji") ? "yi" : code.equals("in") ? "id" : code;
        this.script = LanguageTag.withCapitals(script, 1);
        this.country = LanguageTag.withCapitals(country, Integer.MAX_VALUE);
        this.variant = Objects.requireNonNull(variant);
        this.extensions = extensions;
    }

    public Locale(String language, String country, String variant) {
        this(language, "", country, variant, "");
    }

    public Locale(String language, String country) {
        this(language, country, "");
    }

    public Locale(String language) {
        this(language, "", "");
    }

    public static Locale getDefault() {
        return general;
    }

    public static Locale getDefault(Category category) {
        return category.equals(Category.FORMAT) ? formatting : display;
    }

    public static void setDefault(Locale locale) {
        general = Objects.requireNonNull(locale, "Can't set default locale to NULL");
        display = locale;
        formatting = locale;
    }

    public static void setDefault(Category category, Locale locale) {
        Objects.requireNonNull(category, "Category cannot be NULL");
        Objects.requireNonNull(locale, "Can't set default locale to NULL");
        if (category == Category.FORMAT) {
            formatting = locale;
        } else {
            display = locale;
        }
    }

    public static Locale[] getAvailableLocales() {
        String[] keys = Table.keys(NumberData.LOCALES);
        Locale[] locales = new Locale[keys.length];
        for (int i = 0; i < keys.length; i++) {
            locales[i] = forLanguageTag(keys[i].replace('_', '-'));
        }
        return locales;
    }

    public static String[] getISOCountries() {
        return Table.keys(IsoNames.COUNTRIES);
    }

    public static String[] getISOLanguages() {
        return Table.keys(IsoNames.LANGUAGES);
    }

    public static Locale forLanguageTag(String tag) {
        return LanguageTag.parse(tag, false);
    }

    public String getLanguage() {
        return language;
    }

    public String getScript() {
        return script;
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public boolean hasExtensions() {
        return !extensions.isEmpty();
    }

    public Locale stripExtensions() {
        return hasExtensions() ? new Locale(language, script, country, variant, "") : this;
    }

    public String getExtension(char key) {
        return extensionMap().get(Character.toLowerCase(key));
    }

    public Set<Character> getExtensionKeys() {
        return Collections.unmodifiableSet(extensionMap().keySet());
    }

    public String getUnicodeLocaleType(String key) {
        return group(extensionMap().getOrDefault('u', ""), 2).get(LanguageTag.lower(key));
    }

    public Set<String> getUnicodeLocaleKeys() {
        return Collections.unmodifiableSet(group(extensionMap().getOrDefault('u', ""), 2).keySet());
    }

    private Map<Character, String> extensionMap() {
        Map<Character, String> map = new TreeMap<>();
        for (Map.Entry<String, String> entry : group(extensions, 1).entrySet()) {
            map.put(entry.getKey().charAt(0), entry.getValue());
        }
        return map;
    }

    /** Groups subtags under the keys among them, which their length gives away. */
    private static Map<String, String> group(String subtags, int keyLength) {
        Map<String, String> map = new TreeMap<>();
        String key = null;
        for (String part : Table.split(subtags, '-')) {
            if (part.length() == keyLength && !"x".equals(key)) {
                key = part;
                map.put(key, "");
            } else if (key != null) {
                map.put(key, LanguageTag.join(map.get(key), "-", part));
            }
        }
        return map;
    }

    public String toLanguageTag() {
        String tag = LanguageTag.join(LanguageTag.isLanguage(language) ? language : "und", "-", script);
        tag = LanguageTag.join(tag, "-", LanguageTag.isRegion(country) ? country : "");
        String irregular = "";
        for (String part : Table.split(variant, '_')) {
            if (irregular.isEmpty() && LanguageTag.isVariant(part)) {
                tag = tag + "-" + part;
            } else if (LanguageTag.is(part, 1, 8, true, true)) {
                irregular = (irregular.isEmpty() ? "x-lvariant" : irregular) + "-" + part;
            }
        }
        return LanguageTag.join(LanguageTag.join(tag, "-", extensions), "-", irregular);
    }

    public String getISO3Language() {
        return language.length() == 3 ? language : threeLetters(IsoNames.LANGUAGES, language, "language");
    }

    public String getISO3Country() {
        return threeLetters(IsoNames.COUNTRIES, country, "country");
    }

    private String threeLetters(String table, String code, String kind) {
        String found = code.isEmpty() ? "" : Table.cell(table, code, 1);
        if (found == null) {
            throw new MissingResourceException(
                "Couldn't find 3-letter " + kind + " code for " + code, "FormatData_" + this, kind);
        }
        return found;
    }

    public String getDisplayLanguage() {
        return Objects.requireNonNullElse(Table.cell(IsoNames.LANGUAGES, language, 2), language);
    }

    public String getDisplayLanguage(Locale in) {
        return getDisplayLanguage();
    }

    public String getDisplayScript() {
        String names = ";Arab|Arabic;Cyrl|Cyrillic;Grek|Greek;Hans|Simplified;Hant|Traditional;Latn|Latin;";
        return Objects.requireNonNullElse(Table.cell(names, script, 1), script);
    }

    public String getDisplayScript(Locale in) {
        return getDisplayScript();
    }

    public String getDisplayCountry() {
        return Objects.requireNonNullElse(Table.cell(IsoNames.COUNTRIES, country, 2), country);
    }

    public String getDisplayCountry(Locale in) {
        return getDisplayCountry();
    }

    public String getDisplayVariant() {
        return variant;
    }

    public String getDisplayVariant(Locale in) {
        return variant;
    }

    public String getDisplayName() {
        String main = "";
        String rest = "";
        String[] names = {getDisplayLanguage(), getDisplayScript(), getDisplayCountry(), variant};
        for (String name : names) {
            if (main.isEmpty()) {
                main = name;
            } else {
                rest = LanguageTag.join(rest, ", ", name);
            }
        }
        return rest.isEmpty() ? main : main + " (" + rest + ")";
    }

    public String getDisplayName(Locale in) {
        return getDisplayName();
    }

    @Override
    public Object clone() {
        return new Locale(language, script, country, variant, extensions);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Locale that && language.equals(that.language) && country.equals(that.country)
            && script.equals(that.script) && variant.equals(that.variant)
            && extensions.equals(that.extensions);
    }

    @Override
    public int hashCode() {
        int base = ((language.hashCode() * 31 + script.hashCode()) * 31 + country.hashCode()) * 31;
        return (base + variant.hashCode()) ^ extensions.hashCode();
    }

    @Override
    public String toString() {
        String marked = LanguageTag.join(script, "_", extensions);
        String tail = LanguageTag.join(variant, "_", marked.isEmpty() ? "" : "#".concat(marked));
        if (country.isEmpty() && (language.isEmpty() || tail.isEmpty())) {
            return language;
        }
        return LanguageTag.join(language.concat("_").concat(country), "_", tail);
    }

    /** Builds a locale from parts that must be well-formed. */
    public static final class Builder {
        private String language = "";
        private String script = "";
        private String region = "";
        private String variant = "";
        private Map<Character, String> extensions = new TreeMap<>();

        public Builder() {}

        public Builder setLocale(Locale locale) {
            extensions = locale.extensionMap();
            setLanguage(locale.language).setScript(locale.script);
            return setRegion(locale.country).setVariant(locale.variant);
        }

        public Builder setLanguageTag(String tag) {
            return setLocale(LanguageTag.parse(tag, true));
        }

        public Builder setLanguage(String value) {
            language = checked(value, value != null && LanguageTag.isLanguage(value), "language");
            return this;
        }

        public Builder setScript(String value) {
            script = checked(value, value != null && LanguageTag.isScript(value), "script");
            return this;
        }

        public Builder setRegion(String value) {
            region = checked(value, value != null && LanguageTag.isRegion(value), "region");
            return this;
        }

        public Builder setVariant(String value) {
            String joined = value == null ? "" : value.replace('-', '_');
            for (String part : Table.split(joined, '_')) {
                checked(part, LanguageTag.isVariant(part), "variant");
            }
            variant = joined;
            return this;
        }

        public Builder setExtension(char key, String value) {
            if (value == null || value.isEmpty()) {
                extensions.remove(Character.toLowerCase(key));
            } else {
                extensions.put(Character.toLowerCase(key), LanguageTag.lower(value.replace('_', '-')));
            }
            return this;
        }

        public Builder clearExtensions() {
            extensions.clear();
            return this;
        }

        public Builder clear() {
            return setLocale(ROOT);
        }

        public Locale build() {
            String joined = "";
            for (Map.Entry<Character, String> entry : extensions.entrySet()) {
                joined = LanguageTag.join(joined, "-", entry.getKey() + "-" + entry.getValue());
            }
            return new Locale(language, script, region, variant, joined);
        }

        private static String checked(String value, boolean wellFormed, String kind) {
            if (value != null && !value.isEmpty() && !wellFormed) {
                throw new IllformedLocaleException("Ill-formed " + kind + ": " + value, 0);
            }
            return value == null ? "" : value;
        }
    }
}
