package java.lang;

import java.io.Serializable;
import java.lang.constant.Constable;
import java.util.Objects;
import tagfree.unicode.Unicode;

/** A boxed char, with the properties of Unicode 13 and the arithmetic of surrogates. */
public final class Character implements Serializable, Comparable<Character>, Constable {
    private static final long serialVersionUID = 1L;

    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final char MIN_VALUE = 0;
    public static final char MAX_VALUE = 0xffff;
    public static final char MIN_HIGH_SURROGATE = 0xd800;
    public static final char MAX_HIGH_SURROGATE = 0xdbff;
    public static final char MIN_LOW_SURROGATE = 0xdc00;
    public static final char MAX_LOW_SURROGATE = 0xdfff;
    public static final char MIN_SURROGATE = MIN_HIGH_SURROGATE;
    public static final char MAX_SURROGATE = MAX_LOW_SURROGATE;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final int MIN_CODE_POINT = 0;
    public static final int MAX_CODE_POINT = 0x10ffff;
    public static final int SIZE = 16;
    public static final int BYTES = SIZE / 8;
    public static final Class<Character> TYPE = char.class;

    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;
    public static final byte DIRECTIONALITY_UNDEFINED = -1;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT = 0;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT = 1;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER = 3;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4;
    public static final byte DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5;
    public static final byte DIRECTIONALITY_ARABIC_NUMBER = 6;
    public static final byte DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7;
    public static final byte DIRECTIONALITY_NONSPACING_MARK = 8;
    public static final byte DIRECTIONALITY_BOUNDARY_NEUTRAL = 9;
    public static final byte DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10;
    public static final byte DIRECTIONALITY_SEGMENT_SEPARATOR = 11;
    public static final byte DIRECTIONALITY_WHITESPACE = 12;
    public static final byte DIRECTIONALITY_OTHER_NEUTRALS = 13;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18;
    public static final byte DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19;
    public static final byte DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20;
    public static final byte DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21;
    public static final byte DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22;

    // Sets of general categories, one bit each.
    private static final int LETTERS = 1 << UPPERCASE_LETTER | 1 << LOWERCASE_LETTER | 1 << TITLECASE_LETTER
        | 1 << MODIFIER_LETTER | 1 << OTHER_LETTER;
    private static final int DIGITS = 1 << DECIMAL_DIGIT_NUMBER;
    private static final int SEPARATORS =
        1 << SPACE_SEPARATOR | 1 << LINE_SEPARATOR | 1 << PARAGRAPH_SEPARATOR;
    private static final int IDENTIFIER_STARTS =
        LETTERS | 1 << LETTER_NUMBER | 1 << CURRENCY_SYMBOL | 1 << CONNECTOR_PUNCTUATION;
    private static final int IDENTIFIER_PARTS =
        IDENTIFIER_STARTS | DIGITS | 1 << COMBINING_SPACING_MARK | 1 << NON_SPACING_MARK | 1 << FORMAT;

    private final char value;

    /** The boxes that must be unique, apart so that only boxing pays for making them. */
    private static final class Ascii {
        static final Character[] BOXES = new Character[128];

        static {
            for (char c = 0; c < BOXES.length; c++) {
                BOXES[c] = new Character(c);
            }
        }
    }

    public Character(char value) {
        this.value = value;
    }

    public static Character valueOf(char c) {
        return c < 128 ? Ascii.BOXES[c] : new Character(c);
    }

    public char charValue() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Character box && box.value == value;
    }

    @Override
    public int hashCode() {
        return value;
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }

    @Override
    public int compareTo(Character other) {
        return value - other.value;
    }

    public static int hashCode(char c) {
        return c;
    }

    public static int compare(char a, char b) {
        return a - b;
    }

    public static String toString(char c) {
        return String.valueOf(c);
    }

    public static String toString(int codePoint) {
        return new String(toChars(codePoint), true);
    }

    public static char reverseBytes(char c) {
        return (char) (c << 8 | c >> 8);
    }

    public static boolean isValidCodePoint(int codePoint) {
        return codePoint >= 0 && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isBmpCodePoint(int codePoint) {
        return (char) codePoint == codePoint;
    }

    public static boolean isSupplementaryCodePoint(int codePoint) {
        return codePoint > MAX_VALUE && codePoint <= MAX_CODE_POINT;
    }

    public static boolean isHighSurrogate(char c) {
        return c >> 10 == MIN_HIGH_SURROGATE >> 10;
    }

    public static boolean isLowSurrogate(char c) {
        return c >> 10 == MIN_LOW_SURROGATE >> 10;
    }

    public static boolean isSurrogate(char c) {
        return c >> 11 == MIN_SURROGATE >> 11;
    }

    public static boolean isSurrogatePair(char high, char low) {
        return isHighSurrogate(high) && isLowSurrogate(low);
    }

    public static int charCount(int codePoint) {
        return codePoint > MAX_VALUE ? 2 : 1;
    }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + (high - MIN_HIGH_SURROGATE << 10) + low - MIN_LOW_SURROGATE;
    }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint - MIN_SUPPLEMENTARY_CODE_POINT >> 10));
    }

    public static char lowSurrogate(int codePoint) {
        return (char) (MIN_LOW_SURROGATE | codePoint & 0x3ff);
    }

    public static int codePointAt(CharSequence text, int index) {
        char c = text.charAt(index);
        boolean paired =
            isHighSurrogate(c) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
        return paired ? toCodePoint(c, text.charAt(index + 1)) : c;
    }

    public static int codePointAt(char[] chars, int index) {
        char c = chars[index];
        return isHighSurrogate(c) ? codePointAt(chars, index, chars.length) : c;
    }

    public static int codePointAt(char[] chars, int index, int limit) {
        if (index >= limit || limit < 0 || limit > chars.length) {
            throw new IndexOutOfBoundsException();
        }
        char c = chars[index];
        boolean paired = index + 1 < limit && isSurrogatePair(c, chars[index + 1]);
        return paired ? toCodePoint(c, chars[index + 1]) : c;
    }

    public static int codePointBefore(CharSequence text, int index) {
        char c = text.charAt(index - 1);
        boolean paired = isLowSurrogate(c) && index > 1 && isHighSurrogate(text.charAt(index - 2));
        return paired ? toCodePoint(text.charAt(index - 2), c) : c;
    }

    public static int codePointBefore(char[] chars, int index) {
        return index == 0 ? chars[-1] : codePointBefore(chars, index, 0);
    }

    public static int codePointBefore(char[] chars, int index, int start) {
        if (index <= start || start < 0 || start >= chars.length) {
            throw new IndexOutOfBoundsException();
        }
        char c = chars[index - 1];
        boolean paired = index - 1 > start && isSurrogatePair(chars[index - 2], c);
        return paired ? toCodePoint(chars[index - 2], c) : c;
    }

    public static char[] toChars(int codePoint) {
        char[] chars = new char[charCount(codePoint)];
        toChars(codePoint, chars, 0);
        return chars;
    }

    public static int toChars(int codePoint, char[] target, int at) {
        checkCodePoint(codePoint);
        if (isBmpCodePoint(codePoint)) {
            target[at] = (char) codePoint;
            return 1;
        }
        target[at + 1] = lowSurrogate(codePoint);
        target[at] = highSurrogate(codePoint);
        return 2;
    }

    private static void checkCodePoint(int codePoint) {
        if (!isValidCodePoint(codePoint)) {
            throw new IllegalArgumentException(
                "Not a valid Unicode code point: 0x" + Numerals.upperHex(codePoint));
        }
    }

    public static int codePointCount(CharSequence text, int begin, int end) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        int count = end - begin;
        for (int i = begin + 1; i < end; i++) {
            if (isSurrogatePair(text.charAt(i - 1), text.charAt(i))) {
                count--;
            }
        }
        return count;
    }

    public static int codePointCount(char[] chars, int offset, int count) {
        return codePointCount(new String(chars, offset, count), 0, count);
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        if (index < 0 || index > text.length()) {
            throw new IndexOutOfBoundsException();
        }
        for (; offset > 0 && index < text.length(); offset--) {
            index += charCount(codePointAt(text, index));
        }
        for (; offset < 0 && index > 0; offset++) {
            index -= charCount(codePointBefore(text, index));
        }
        if (offset != 0) {
            throw new IndexOutOfBoundsException();
        }
        return index;
    }

    public static int offsetByCodePoints(char[] chars, int start, int count, int index, int offset) {
        return start + offsetByCodePoints(new String(chars, start, count), index - start, offset);
    }

    private static boolean isOf(int codePoint, int categories) {
        return (categories >> Unicode.type(codePoint) & 1) != 0;
    }

    public static boolean isLowerCase(char c) {
        return isLowerCase((int) c);
    }

    public static boolean isLowerCase(int codePoint) {
        return Unicode.has(codePoint, Unicode.LOWER_CASE);
    }

    public static boolean isUpperCase(char c) {
        return isUpperCase((int) c);
    }

    public static boolean isUpperCase(int codePoint) {
        return Unicode.has(codePoint, Unicode.UPPER_CASE);
    }

    public static boolean isTitleCase(char c) {
        return isTitleCase((int) c);
    }

    public static boolean isTitleCase(int codePoint) {
        return getType(codePoint) == TITLECASE_LETTER;
    }

    public static boolean isDigit(char c) {
        return isDigit((int) c);
    }

    public static boolean isDigit(int codePoint) {
        return codePoint < 0x100 ? codePoint >= '0' && codePoint <= '9' : isOf(codePoint, DIGITS);
    }

    public static boolean isDefined(char c) {
        return isDefined((int) c);
    }

    public static boolean isDefined(int codePoint) {
        return getType(codePoint) != UNASSIGNED;
    }

    public static boolean isLetter(char c) {
        return isLetter((int) c);
    }

    public static boolean isLetter(int codePoint) {
        return isOf(codePoint, LETTERS);
    }

    public static boolean isLetterOrDigit(char c) {
        return isLetterOrDigit((int) c);
    }

    public static boolean isLetterOrDigit(int codePoint) {
        return isOf(codePoint, LETTERS | DIGITS);
    }

    public static boolean isJavaIdentifierStart(char c) {
        return isJavaIdentifierStart((int) c);
    }

    public static boolean isJavaIdentifierStart(int codePoint) {
        return isOf(codePoint, IDENTIFIER_STARTS);
    }

    public static boolean isJavaIdentifierPart(char c) {
        return isJavaIdentifierPart((int) c);
    }

    public static boolean isJavaIdentifierPart(int codePoint) {
        return isISOControl(codePoint) ? !isWhitespace(codePoint) : isOf(codePoint, IDENTIFIER_PARTS);
    }

    public static boolean isUnicodeIdentifierStart(char c) {
        return isUnicodeIdentifierStart((int) c);
    }

    public static boolean isUnicodeIdentifierStart(int codePoint) {
        return Unicode.has(codePoint, Unicode.IDENTIFIER_START);
    }

    public static boolean isUnicodeIdentifierPart(char c) {
        return isUnicodeIdentifierPart((int) c);
    }

    public static boolean isUnicodeIdentifierPart(int codePoint) {
        return Unicode.has(codePoint, Unicode.IDENTIFIER_PART);
    }

    public static boolean isIdentifierIgnorable(char c) {
        return isIdentifierIgnorable((int) c);
    }

    public static boolean isIdentifierIgnorable(int codePoint) {
        return isISOControl(codePoint) ? !isWhitespace(codePoint) : getType(codePoint) == FORMAT;
    }

    public static boolean isSpaceChar(char c) {
        return isSpaceChar((int) c);
    }

    public static boolean isSpaceChar(int codePoint) {
        return isOf(codePoint, SEPARATORS);
    }

    public static boolean isWhitespace(char c) {
        return isWhitespace((int) c);
    }

    public static boolean isWhitespace(int codePoint) {
        return Unicode.isWhitespace(codePoint);
    }

    public static boolean isISOControl(char c) {
        return isISOControl((int) c);
    }

    public static boolean isISOControl(int codePoint) {
        return codePoint >= 0 && codePoint < ' ' || codePoint >= 0x7f && codePoint <= 0x9f;
    }

    public static boolean isMirrored(char c) {
        return isMirrored((int) c);
    }

    public static boolean isMirrored(int codePoint) {
        return Unicode.has(codePoint, Unicode.MIRRORED);
    }

    public static int getType(char c) {
        return getType((int) c);
    }

    public static int getType(int codePoint) {
        return Unicode.type(codePoint);
    }

    public static byte getDirectionality(char c) {
        return getDirectionality((int) c);
    }

    public static byte getDirectionality(int codePoint) {
        return Unicode.direction(codePoint);
    }

    public static int getNumericValue(char c) {
        return getNumericValue((int) c);
    }

    public static int getNumericValue(int codePoint) {
        return Unicode.number(codePoint);
    }

    public static char toLowerCase(char c) {
        return (char) toLowerCase((int) c);
    }

    public static int toLowerCase(int codePoint) {
        return Unicode.lower(codePoint);
    }

    public static char toUpperCase(char c) {
        return (char) toUpperCase((int) c);
    }

    public static int toUpperCase(int codePoint) {
        return Unicode.upper(codePoint);
    }

    public static char toTitleCase(char c) {
        return (char) toTitleCase((int) c);
    }

    public static int toTitleCase(int codePoint) {
        return Unicode.title(codePoint);
    }

    public static boolean isAlphabetic(int codePoint) {
        return Unicode.has(codePoint, Unicode.ALPHABETIC);
    }

    public static boolean isIdeographic(int codePoint) {
        return Unicode.has(codePoint, Unicode.IDEOGRAPHIC);
    }

    @Deprecated
    public static boolean isJavaLetter(char c) {
        return isJavaIdentifierStart(c);
    }

    @Deprecated
    public static boolean isJavaLetterOrDigit(char c) {
        return isJavaIdentifierPart(c);
    }

    @Deprecated
    public static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r';
    }

    public static int digit(char c, int radix) {
        return digit((int) c, radix);
    }

    public static int digit(int codePoint, int radix) {
        int digit = codePoint >= '0' && codePoint <= '9' ? codePoint - '0' : Unicode.digit(codePoint);
        return digit < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? digit : -1;
    }

    public static char forDigit(int digit, int radix) {
        boolean valid = digit >= 0 && digit < radix && radix >= MIN_RADIX && radix <= MAX_RADIX;
        return valid ? Numerals.DIGITS.charAt(digit) : 0;
    }

    /** A named set of characters. */
    public static class Subset {
        private final String name;

        protected Subset(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        @Override
        public final boolean equals(Object other) {
            return this == other;
        }

        @Override
        public final int hashCode() {
            return super.hashCode();
        }

        @Override
        public final String toString() {
            return name;
        }
    }

    /** The scripts, in the order that the table of scripts numbers them. */
    public enum UnicodeScript {
        COMMON, LATIN, GREEK, CYRILLIC, ARMENIAN, HEBREW, ARABIC, SYRIAC, THAANA, DEVANAGARI, BENGALI,
        GURMUKHI, GUJARATI, ORIYA, TAMIL, TELUGU, KANNADA, MALAYALAM, SINHALA, THAI, LAO, TIBETAN, MYANMAR,
        GEORGIAN, HANGUL, ETHIOPIC, CHEROKEE, CANADIAN_ABORIGINAL, OGHAM, RUNIC, KHMER, MONGOLIAN, HIRAGANA,
        KATAKANA, BOPOMOFO, HAN, YI, OLD_ITALIC, GOTHIC, DESERET, INHERITED, TAGALOG, HANUNOO, BUHID,
        TAGBANWA, LIMBU, TAI_LE, LINEAR_B, UGARITIC, SHAVIAN, OSMANYA, CYPRIOT, BRAILLE, BUGINESE, COPTIC,
        NEW_TAI_LUE, GLAGOLITIC, TIFINAGH, SYLOTI_NAGRI, OLD_PERSIAN, KHAROSHTHI, BALINESE, CUNEIFORM,
        PHOENICIAN, PHAGS_PA, NKO, SUNDANESE, BATAK, LEPCHA, OL_CHIKI, VAI, SAURASHTRA, KAYAH_LI, REJANG,
        LYCIAN, CARIAN, LYDIAN, CHAM, TAI_THAM, TAI_VIET, AVESTAN, EGYPTIAN_HIEROGLYPHS, SAMARITAN, MANDAIC,
        LISU, BAMUM, JAVANESE, MEETEI_MAYEK, IMPERIAL_ARAMAIC, OLD_SOUTH_ARABIAN, INSCRIPTIONAL_PARTHIAN,
        INSCRIPTIONAL_PAHLAVI, OLD_TURKIC, BRAHMI, KAITHI, MEROITIC_HIEROGLYPHS, MEROITIC_CURSIVE,
        SORA_SOMPENG, CHAKMA, SHARADA, TAKRI, MIAO, CAUCASIAN_ALBANIAN, BASSA_VAH, DUPLOYAN, ELBASAN,
        GRANTHA, PAHAWH_HMONG, KHOJKI, LINEAR_A, MAHAJANI, MANICHAEAN, MENDE_KIKAKUI, MODI, MRO,
        OLD_NORTH_ARABIAN, NABATAEAN, PALMYRENE, PAU_CIN_HAU, OLD_PERMIC, PSALTER_PAHLAVI, SIDDHAM,
        KHUDAWADI, TIRHUTA, WARANG_CITI, AHOM, ANATOLIAN_HIEROGLYPHS, HATRAN, MULTANI, OLD_HUNGARIAN,
        SIGNWRITING, ADLAM, BHAIKSUKI, MARCHEN, NEWA, OSAGE, TANGUT, MASARAM_GONDI, NUSHU, SOYOMBO,
        ZANABAZAR_SQUARE, HANIFI_ROHINGYA, OLD_SOGDIAN, SOGDIAN, DOGRA, GUNJALA_GONDI, MAKASAR, MEDEFAIDRIN,
        ELYMAIC, NANDINAGARI, NYIAKENG_PUACHUE_HMONG, WANCHO, YEZIDI, CHORASMIAN, DIVES_AKURU,
        KHITAN_SMALL_SCRIPT, UNKNOWN;

        private static final UnicodeScript[] ALL = values();

        public static UnicodeScript of(int codePoint) {
            checkCodePoint(codePoint);
            return ALL[Unicode.script(codePoint)];
        }

        public static UnicodeScript forName(String name) {
            String upper = name.toUpperCase();
            int coded = Unicode.scriptWithCode(upper);
            return coded >= 0 ? ALL[coded] : valueOf(upper);
        }
    }

    /** The blocks, each given by its first code point. */
    public static final class UnicodeBlock extends Subset {
        private static final String[] NAMES = Unicode.blockNames();
        private static final UnicodeBlock[] ALL = new UnicodeBlock[NAMES.length];

        @Deprecated
        public static final UnicodeBlock SURROGATES_AREA = new UnicodeBlock("SURROGATES_AREA");

        public static final UnicodeBlock
            BASIC_LATIN = at(0x0), LATIN_1_SUPPLEMENT = at(0x80), LATIN_EXTENDED_A = at(0x100),
            LATIN_EXTENDED_B = at(0x180), IPA_EXTENSIONS = at(0x250), SPACING_MODIFIER_LETTERS = at(0x2b0),
            COMBINING_DIACRITICAL_MARKS = at(0x300), GREEK = at(0x370), CYRILLIC = at(0x400),
            CYRILLIC_SUPPLEMENTARY = at(0x500), ARMENIAN = at(0x530), HEBREW = at(0x590),
            ARABIC = at(0x600), SYRIAC = at(0x700), ARABIC_SUPPLEMENT = at(0x750), THAANA = at(0x780),
            NKO = at(0x7c0), SAMARITAN = at(0x800), MANDAIC = at(0x840), SYRIAC_SUPPLEMENT = at(0x860),
            ARABIC_EXTENDED_A = at(0x8a0), DEVANAGARI = at(0x900), BENGALI = at(0x980),
            GURMUKHI = at(0xa00), GUJARATI = at(0xa80), ORIYA = at(0xb00), TAMIL = at(0xb80),
            TELUGU = at(0xc00), KANNADA = at(0xc80), MALAYALAM = at(0xd00), SINHALA = at(0xd80),
            THAI = at(0xe00), LAO = at(0xe80), TIBETAN = at(0xf00), MYANMAR = at(0x1000),
            GEORGIAN = at(0x10a0), HANGUL_JAMO = at(0x1100), ETHIOPIC = at(0x1200),
            ETHIOPIC_SUPPLEMENT = at(0x1380), CHEROKEE = at(0x13a0),
            UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS = at(0x1400), OGHAM = at(0x1680), RUNIC = at(0x16a0),
            TAGALOG = at(0x1700), HANUNOO = at(0x1720), BUHID = at(0x1740), TAGBANWA = at(0x1760),
            KHMER = at(0x1780), MONGOLIAN = at(0x1800),
            UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED = at(0x18b0), LIMBU = at(0x1900),
            TAI_LE = at(0x1950), NEW_TAI_LUE = at(0x1980), KHMER_SYMBOLS = at(0x19e0),
            BUGINESE = at(0x1a00), TAI_THAM = at(0x1a20), COMBINING_DIACRITICAL_MARKS_EXTENDED = at(0x1ab0),
            BALINESE = at(0x1b00), SUNDANESE = at(0x1b80), BATAK = at(0x1bc0), LEPCHA = at(0x1c00),
            OL_CHIKI = at(0x1c50), CYRILLIC_EXTENDED_C = at(0x1c80), GEORGIAN_EXTENDED = at(0x1c90),
            SUNDANESE_SUPPLEMENT = at(0x1cc0), VEDIC_EXTENSIONS = at(0x1cd0),
            PHONETIC_EXTENSIONS = at(0x1d00), PHONETIC_EXTENSIONS_SUPPLEMENT = at(0x1d80),
            COMBINING_DIACRITICAL_MARKS_SUPPLEMENT = at(0x1dc0), LATIN_EXTENDED_ADDITIONAL = at(0x1e00),
            GREEK_EXTENDED = at(0x1f00), GENERAL_PUNCTUATION = at(0x2000),
            SUPERSCRIPTS_AND_SUBSCRIPTS = at(0x2070), CURRENCY_SYMBOLS = at(0x20a0),
            COMBINING_MARKS_FOR_SYMBOLS = at(0x20d0), LETTERLIKE_SYMBOLS = at(0x2100),
            NUMBER_FORMS = at(0x2150), ARROWS = at(0x2190), MATHEMATICAL_OPERATORS = at(0x2200),
            MISCELLANEOUS_TECHNICAL = at(0x2300), CONTROL_PICTURES = at(0x2400),
            OPTICAL_CHARACTER_RECOGNITION = at(0x2440), ENCLOSED_ALPHANUMERICS = at(0x2460),
            BOX_DRAWING = at(0x2500), BLOCK_ELEMENTS = at(0x2580), GEOMETRIC_SHAPES = at(0x25a0),
            MISCELLANEOUS_SYMBOLS = at(0x2600), DINGBATS = at(0x2700),
            MISCELLANEOUS_MATHEMATICAL_SYMBOLS_A = at(0x27c0), SUPPLEMENTAL_ARROWS_A = at(0x27f0),
            BRAILLE_PATTERNS = at(0x2800), SUPPLEMENTAL_ARROWS_B = at(0x2900),
            MISCELLANEOUS_MATHEMATICAL_SYMBOLS_B = at(0x2980),
            SUPPLEMENTAL_MATHEMATICAL_OPERATORS = at(0x2a00), MISCELLANEOUS_SYMBOLS_AND_ARROWS = at(0x2b00),
            GLAGOLITIC = at(0x2c00), LATIN_EXTENDED_C = at(0x2c60), COPTIC = at(0x2c80),
            GEORGIAN_SUPPLEMENT = at(0x2d00), TIFINAGH = at(0x2d30), ETHIOPIC_EXTENDED = at(0x2d80),
            CYRILLIC_EXTENDED_A = at(0x2de0), SUPPLEMENTAL_PUNCTUATION = at(0x2e00),
            CJK_RADICALS_SUPPLEMENT = at(0x2e80), KANGXI_RADICALS = at(0x2f00),
            IDEOGRAPHIC_DESCRIPTION_CHARACTERS = at(0x2ff0), CJK_SYMBOLS_AND_PUNCTUATION = at(0x3000),
            HIRAGANA = at(0x3040), KATAKANA = at(0x30a0), BOPOMOFO = at(0x3100),
            HANGUL_COMPATIBILITY_JAMO = at(0x3130), KANBUN = at(0x3190), BOPOMOFO_EXTENDED = at(0x31a0),
            CJK_STROKES = at(0x31c0), KATAKANA_PHONETIC_EXTENSIONS = at(0x31f0),
            ENCLOSED_CJK_LETTERS_AND_MONTHS = at(0x3200), CJK_COMPATIBILITY = at(0x3300),
            CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A = at(0x3400), YIJING_HEXAGRAM_SYMBOLS = at(0x4dc0),
            CJK_UNIFIED_IDEOGRAPHS = at(0x4e00), YI_SYLLABLES = at(0xa000), YI_RADICALS = at(0xa490),
            LISU = at(0xa4d0), VAI = at(0xa500), CYRILLIC_EXTENDED_B = at(0xa640), BAMUM = at(0xa6a0),
            MODIFIER_TONE_LETTERS = at(0xa700), LATIN_EXTENDED_D = at(0xa720), SYLOTI_NAGRI = at(0xa800),
            COMMON_INDIC_NUMBER_FORMS = at(0xa830), PHAGS_PA = at(0xa840), SAURASHTRA = at(0xa880),
            DEVANAGARI_EXTENDED = at(0xa8e0), KAYAH_LI = at(0xa900), REJANG = at(0xa930),
            HANGUL_JAMO_EXTENDED_A = at(0xa960), JAVANESE = at(0xa980), MYANMAR_EXTENDED_B = at(0xa9e0),
            CHAM = at(0xaa00), MYANMAR_EXTENDED_A = at(0xaa60), TAI_VIET = at(0xaa80),
            MEETEI_MAYEK_EXTENSIONS = at(0xaae0), ETHIOPIC_EXTENDED_A = at(0xab00),
            LATIN_EXTENDED_E = at(0xab30), CHEROKEE_SUPPLEMENT = at(0xab70), MEETEI_MAYEK = at(0xabc0),
            HANGUL_SYLLABLES = at(0xac00), HANGUL_JAMO_EXTENDED_B = at(0xd7b0),
            HIGH_SURROGATES = at(0xd800), HIGH_PRIVATE_USE_SURROGATES = at(0xdb80),
            LOW_SURROGATES = at(0xdc00), PRIVATE_USE_AREA = at(0xe000),
            CJK_COMPATIBILITY_IDEOGRAPHS = at(0xf900), ALPHABETIC_PRESENTATION_FORMS = at(0xfb00),
            ARABIC_PRESENTATION_FORMS_A = at(0xfb50), VARIATION_SELECTORS = at(0xfe00),
            VERTICAL_FORMS = at(0xfe10), COMBINING_HALF_MARKS = at(0xfe20),
            CJK_COMPATIBILITY_FORMS = at(0xfe30), SMALL_FORM_VARIANTS = at(0xfe50),
            ARABIC_PRESENTATION_FORMS_B = at(0xfe70), HALFWIDTH_AND_FULLWIDTH_FORMS = at(0xff00),
            SPECIALS = at(0xfff0), LINEAR_B_SYLLABARY = at(0x10000), LINEAR_B_IDEOGRAMS = at(0x10080),
            AEGEAN_NUMBERS = at(0x10100), ANCIENT_GREEK_NUMBERS = at(0x10140),
            ANCIENT_SYMBOLS = at(0x10190), PHAISTOS_DISC = at(0x101d0), LYCIAN = at(0x10280),
            CARIAN = at(0x102a0), COPTIC_EPACT_NUMBERS = at(0x102e0), OLD_ITALIC = at(0x10300),
            GOTHIC = at(0x10330), OLD_PERMIC = at(0x10350), UGARITIC = at(0x10380),
            OLD_PERSIAN = at(0x103a0), DESERET = at(0x10400), SHAVIAN = at(0x10450), OSMANYA = at(0x10480),
            OSAGE = at(0x104b0), ELBASAN = at(0x10500), CAUCASIAN_ALBANIAN = at(0x10530),
            LINEAR_A = at(0x10600), CYPRIOT_SYLLABARY = at(0x10800), IMPERIAL_ARAMAIC = at(0x10840),
            PALMYRENE = at(0x10860), NABATAEAN = at(0x10880), HATRAN = at(0x108e0),
            PHOENICIAN = at(0x10900), LYDIAN = at(0x10920), MEROITIC_HIEROGLYPHS = at(0x10980),
            MEROITIC_CURSIVE = at(0x109a0), KHAROSHTHI = at(0x10a00), OLD_SOUTH_ARABIAN = at(0x10a60),
            OLD_NORTH_ARABIAN = at(0x10a80), MANICHAEAN = at(0x10ac0), AVESTAN = at(0x10b00),
            INSCRIPTIONAL_PARTHIAN = at(0x10b40), INSCRIPTIONAL_PAHLAVI = at(0x10b60),
            PSALTER_PAHLAVI = at(0x10b80), OLD_TURKIC = at(0x10c00), OLD_HUNGARIAN = at(0x10c80),
            HANIFI_ROHINGYA = at(0x10d00), RUMI_NUMERAL_SYMBOLS = at(0x10e60), YEZIDI = at(0x10e80),
            OLD_SOGDIAN = at(0x10f00), SOGDIAN = at(0x10f30), CHORASMIAN = at(0x10fb0),
            ELYMAIC = at(0x10fe0), BRAHMI = at(0x11000), KAITHI = at(0x11080), SORA_SOMPENG = at(0x110d0),
            CHAKMA = at(0x11100), MAHAJANI = at(0x11150), SHARADA = at(0x11180),
            SINHALA_ARCHAIC_NUMBERS = at(0x111e0), KHOJKI = at(0x11200), MULTANI = at(0x11280),
            KHUDAWADI = at(0x112b0), GRANTHA = at(0x11300), NEWA = at(0x11400), TIRHUTA = at(0x11480),
            SIDDHAM = at(0x11580), MODI = at(0x11600), MONGOLIAN_SUPPLEMENT = at(0x11660),
            TAKRI = at(0x11680), AHOM = at(0x11700), DOGRA = at(0x11800), WARANG_CITI = at(0x118a0),
            DIVES_AKURU = at(0x11900), NANDINAGARI = at(0x119a0), ZANABAZAR_SQUARE = at(0x11a00),
            SOYOMBO = at(0x11a50), PAU_CIN_HAU = at(0x11ac0), BHAIKSUKI = at(0x11c00),
            MARCHEN = at(0x11c70), MASARAM_GONDI = at(0x11d00), GUNJALA_GONDI = at(0x11d60),
            MAKASAR = at(0x11ee0), LISU_SUPPLEMENT = at(0x11fb0), TAMIL_SUPPLEMENT = at(0x11fc0),
            CUNEIFORM = at(0x12000), CUNEIFORM_NUMBERS_AND_PUNCTUATION = at(0x12400),
            EARLY_DYNASTIC_CUNEIFORM = at(0x12480), EGYPTIAN_HIEROGLYPHS = at(0x13000),
            EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS = at(0x13430), ANATOLIAN_HIEROGLYPHS = at(0x14400),
            BAMUM_SUPPLEMENT = at(0x16800), MRO = at(0x16a40), BASSA_VAH = at(0x16ad0),
            PAHAWH_HMONG = at(0x16b00), MEDEFAIDRIN = at(0x16e40), MIAO = at(0x16f00),
            IDEOGRAPHIC_SYMBOLS_AND_PUNCTUATION = at(0x16fe0), TANGUT = at(0x17000),
            TANGUT_COMPONENTS = at(0x18800), KHITAN_SMALL_SCRIPT = at(0x18b00),
            TANGUT_SUPPLEMENT = at(0x18d00), KANA_SUPPLEMENT = at(0x1b000), KANA_EXTENDED_A = at(0x1b100),
            SMALL_KANA_EXTENSION = at(0x1b130), NUSHU = at(0x1b170), DUPLOYAN = at(0x1bc00),
            SHORTHAND_FORMAT_CONTROLS = at(0x1bca0), BYZANTINE_MUSICAL_SYMBOLS = at(0x1d000),
            MUSICAL_SYMBOLS = at(0x1d100), ANCIENT_GREEK_MUSICAL_NOTATION = at(0x1d200),
            MAYAN_NUMERALS = at(0x1d2e0), TAI_XUAN_JING_SYMBOLS = at(0x1d300),
            COUNTING_ROD_NUMERALS = at(0x1d360), MATHEMATICAL_ALPHANUMERIC_SYMBOLS = at(0x1d400),
            SUTTON_SIGNWRITING = at(0x1d800), GLAGOLITIC_SUPPLEMENT = at(0x1e000),
            NYIAKENG_PUACHUE_HMONG = at(0x1e100), WANCHO = at(0x1e2c0), MENDE_KIKAKUI = at(0x1e800),
            ADLAM = at(0x1e900), INDIC_SIYAQ_NUMBERS = at(0x1ec70), OTTOMAN_SIYAQ_NUMBERS = at(0x1ed00),
            ARABIC_MATHEMATICAL_ALPHABETIC_SYMBOLS = at(0x1ee00), MAHJONG_TILES = at(0x1f000),
            DOMINO_TILES = at(0x1f030), PLAYING_CARDS = at(0x1f0a0),
            ENCLOSED_ALPHANUMERIC_SUPPLEMENT = at(0x1f100), ENCLOSED_IDEOGRAPHIC_SUPPLEMENT = at(0x1f200),
            MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS = at(0x1f300), EMOTICONS = at(0x1f600),
            ORNAMENTAL_DINGBATS = at(0x1f650), TRANSPORT_AND_MAP_SYMBOLS = at(0x1f680),
            ALCHEMICAL_SYMBOLS = at(0x1f700), GEOMETRIC_SHAPES_EXTENDED = at(0x1f780),
            SUPPLEMENTAL_ARROWS_C = at(0x1f800), SUPPLEMENTAL_SYMBOLS_AND_PICTOGRAPHS = at(0x1f900),
            CHESS_SYMBOLS = at(0x1fa00), SYMBOLS_AND_PICTOGRAPHS_EXTENDED_A = at(0x1fa70),
            SYMBOLS_FOR_LEGACY_COMPUTING = at(0x1fb00), CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B = at(0x20000),
            CJK_UNIFIED_IDEOGRAPHS_EXTENSION_C = at(0x2a700),
            CJK_UNIFIED_IDEOGRAPHS_EXTENSION_D = at(0x2b740),
            CJK_UNIFIED_IDEOGRAPHS_EXTENSION_E = at(0x2b820),
            CJK_UNIFIED_IDEOGRAPHS_EXTENSION_F = at(0x2ceb0),
            CJK_COMPATIBILITY_IDEOGRAPHS_SUPPLEMENT = at(0x2f800),
            CJK_UNIFIED_IDEOGRAPHS_EXTENSION_G = at(0x30000), TAGS = at(0xe0000),
            VARIATION_SELECTORS_SUPPLEMENT = at(0xe0100), SUPPLEMENTARY_PRIVATE_USE_AREA_A = at(0xf0000),
            SUPPLEMENTARY_PRIVATE_USE_AREA_B = at(0x100000);

        private UnicodeBlock(String name) {
            super(name);
        }

        private static UnicodeBlock at(int first) {
            int index = Unicode.block(first);
            ALL[index] = new UnicodeBlock(NAMES[index]);
            return ALL[index];
        }

        public static UnicodeBlock of(char c) {
            return of((int) c);
        }

        public static UnicodeBlock of(int codePoint) {
            checkCodePoint(codePoint);
            int index = Unicode.block(codePoint);
            return index < 0 ? null : ALL[index];
        }

        public static UnicodeBlock forName(String name) {
            // Three blocks were renamed after their constants were.
            String wanted = switch (bare(name)) {
                case "GREEKANDCOPTIC" -> "GREEK";
                case "CYRILLICSUPPLEMENT" -> "CYRILLICSUPPLEMENTARY";
                case "COMBININGDIACRITICALMARKSFORSYMBOLS" -> "COMBININGMARKSFORSYMBOLS";
                default -> bare(name);
            };
            for (UnicodeBlock block : ALL) {
                if (bare(block.toString()).equals(wanted)) {
                    return block;
                }
            }
            throw new IllegalArgumentException("Not a valid block name: " + name);
        }

        private static String bare(String name) {
            return name.toUpperCase().replace(" ", "").replace("_", "").replace("-", "");
        }
    }
}
