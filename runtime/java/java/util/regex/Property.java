package java.util.regex;

import java.util.Locale;
import tagfree.text.Table;

/** The named character classes: POSIX classes, general categories, binary properties, scripts and blocks. */
final class Property extends CharSet {
    /** The general categories, at the numbers that {@code Character.getType} gives them. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    private static final int CATEGORY = 0, SCRIPT = 1, BLOCK = 2, LOWER = 3, UPPER = 4, ALPHABETIC = 5,
        IDEOGRAPHIC = 6, JAVA_START = 7, JAVA_PART = 8, UNICODE_START = 9, UNICODE_PART = 10, IGNORABLE = 11,
        JAVA_SPACE = 12, MIRRORED = 13, NONCHARACTER = 14;

    private final int kind;
    private final int categories;
    private final Object subset;

    private Property(int kind, int categories, Object subset) {
        this.kind = kind;
        this.categories = categories;
        this.subset = subset;
        for (int c = 0; c < 128; c++) {
            if (beyondAscii(c)) {
                addAscii(c);
            }
        }
    }

    @Override
    boolean beyondAscii(int c) {
        return switch (kind) {
            case CATEGORY -> (categories >> Character.getType(c) & 1) != 0;
            case SCRIPT -> Character.UnicodeScript.of(c) == subset;
            case BLOCK -> Character.UnicodeBlock.of(c) == subset;
            case LOWER -> Character.isLowerCase(c);
            case UPPER -> Character.isUpperCase(c);
            case ALPHABETIC -> Character.isAlphabetic(c);
            case IDEOGRAPHIC -> Character.isIdeographic(c);
            case JAVA_START -> Character.isJavaIdentifierStart(c);
            case JAVA_PART -> Character.isJavaIdentifierPart(c);
            case UNICODE_START -> Character.isUnicodeIdentifierStart(c);
            case UNICODE_PART -> Character.isUnicodeIdentifierPart(c);
            case IGNORABLE -> Character.isIdentifierIgnorable(c);
            case JAVA_SPACE -> Character.isWhitespace(c);
            case MIRRORED -> Character.isMirrored(c);
            default -> (c & 0xfffe) == 0xfffe || c >= 0xfdd0 && c <= 0xfdef;
        };
    }

    /** The class that a lower-case escape such as {@code \d} stands for, or null. */
    static CharSet escape(int letter, int flags) {
        boolean unicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
        return switch (letter) {
            case 'd' -> unicode ? categories("Nd") : ranges("09");
            case 's' -> unicode ? unicode("SPACE", false) : ranges("\t\r  ");
            case 'w' -> unicode ? unicode("WORD", false) : ranges("azAZ09__");
            case 'h' -> ranges("\t\t  \u00a0\u00a0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f"
                + "\u205f\u205f\u3000\u3000");
            case 'v' -> ranges("\n\r\u0085\u0085\u2028\u2029");
            default -> null;
        };
    }

    /** The class {@code \p{key=value}}, or null. */
    static CharSet keyed(String key, String value, int flags) {
        return switch (key) {
            case "sc", "script" -> subset(SCRIPT, value);
            case "blk", "block" -> subset(BLOCK, value);
            case "gc", "general_category" -> exact(value, (flags & Pattern.CASE_INSENSITIVE) != 0);
            default -> null;
        };
    }

    /** The class {@code \p{name}}, or null. */
    static CharSet named(String name, int flags) {
        boolean anyCase = (flags & Pattern.CASE_INSENSITIVE) != 0;
        if (name.startsWith("In")) {
            return subset(BLOCK, name.substring(2));
        }
        if (name.startsWith("Is")) {
            CharSet set = unicode(name.substring(2).toUpperCase(Locale.ROOT), anyCase);
            set = set != null ? set : exact(name.substring(2), anyCase);
            return set != null ? set : subset(SCRIPT, name.substring(2));
        }
        String upper = name.toUpperCase(Locale.ROOT);
        boolean posix = " ALPHA LOWER UPPER SPACE PUNCT XDIGIT ALNUM CNTRL DIGIT BLANK GRAPH PRINT "
            .contains(" " + upper + " ");
        boolean widened = posix && (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
        return widened ? unicode(upper, anyCase) : exact(name, anyCase);
    }

    private static CharSet subset(int kind, String name) {
        try {
            return new Property(kind, 0,
                kind == SCRIPT ? Character.UnicodeScript.forName(name)
                : Character.UnicodeBlock.forName(name));
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    /** The names whose case matters. */
    private static CharSet exact(String name, boolean anyCase) {
        return switch (name) {
            case "Lu", "Ll", "Lt" -> categories(anyCase ? "Lu Ll Lt" : name);
            case "LC" -> categories("Lu Ll Lt");
            case "LD", "javaLetterOrDigit" -> categories("L Nd");
            case "L1" -> ranges("\0\u00ff");
            case "all" -> ANY;
            case "ASCII" -> ranges("\0\177");
            case "Alnum" -> ranges("azAZ09");
            case "Alpha" -> ranges("azAZ");
            case "Blank" -> ranges("\t\t  ");
            case "Cntrl" -> ranges("\0\37\177\177");
            case "Digit" -> ranges("09");
            case "Graph" -> ranges("!~");
            case "Lower" -> ranges(anyCase ? "azAZ" : "az");
            case "Print" -> ranges(" ~");
            case "Punct" -> ranges("!/:@[`{~");
            case "Space" -> ranges("\t\r  ");
            case "Upper" -> ranges(anyCase ? "azAZ" : "AZ");
            case "XDigit" -> ranges("09afAF");
            case "javaLowerCase", "javaUpperCase", "javaTitleCase", "javaAlphabetic", "javaIdeographic",
                "javaDigit", "javaLetter" -> unicode(name.substring(4).toUpperCase(Locale.ROOT), anyCase);
            case "javaDefined" -> categories("Cn").complement();
            case "javaJavaIdentifierStart" -> of(JAVA_START);
            case "javaJavaIdentifierPart" -> of(JAVA_PART);
            case "javaUnicodeIdentifierStart" -> of(UNICODE_START);
            case "javaUnicodeIdentifierPart" -> of(UNICODE_PART);
            case "javaIdentifierIgnorable" -> of(IGNORABLE);
            case "javaSpaceChar" -> categories("Z");
            case "javaWhitespace" -> of(JAVA_SPACE);
            case "javaISOControl" -> categories("Cc");
            case "javaMirrored" -> of(MIRRORED);
            default -> name.isEmpty() || name.length() > 2 || !isAsciiLetter(name.charAt(0)) ? null
                : categories(name.trim());
        };
    }

    /** The binary properties, and the POSIX classes as Unicode's standard 18 widens them. */
    private static CharSet unicode(String name, boolean anyCase) {
        CharSet cased = anyCase ? of(LOWER).or(of(UPPER)).or(categories("Lt")) : null;
        return switch (name) {
            case "ALPHABETIC", "ALPHA" -> of(ALPHABETIC);
            case "ALNUM" -> of(ALPHABETIC).or(categories("Nd"));
            case "ASSIGNED" -> categories("Cn").complement();
            case "BLANK" -> categories("Zs").or(ranges("\t\t"));
            case "CONTROL", "CNTRL" -> categories("Cc");
            case "DIGIT" -> categories("Nd");
            case "GRAPH" -> categories("Z Cc Cs Cn").complement();
            case "PRINT" -> categories("Zl Zp Cc Cs Cn").complement();
            case "HEXDIGIT", "HEX_DIGIT",
                "XDIGIT" -> categories("Nd").or(ranges("afAF\uff21\uff26\uff41\uff46"));
            case "IDEOGRAPHIC" -> of(IDEOGRAPHIC);
            case "JOINCONTROL", "JOIN_CONTROL" -> ranges("\u200c\u200d");
            case "LETTER" -> categories("L");
            case "LOWERCASE", "LOWER" -> anyCase ? cased : of(LOWER);
            case "UPPERCASE", "UPPER" -> anyCase ? cased : of(UPPER);
            case "TITLECASE" -> anyCase ? cased : categories("Lt");
            case "NONCHARACTERCODEPOINT", "NONCHARACTER_CODE_POINT" -> of(NONCHARACTER);
            case "PUNCTUATION", "PUNCT" -> categories("P");
            case "WHITESPACE", "WHITE_SPACE", "SPACE" -> categories("Z").or(ranges("\t\r\u0085\u0085"));
            case "WORD" -> of(ALPHABETIC).or(categories("M Nd Pc")).or(ranges("\u200c\u200d"));
            default -> null;
        };
    }

    private static CharSet of(int kind) {
        return new Property(kind, 0, null);
    }

    /** The categories whose names start with one of the prefixes, or null if there are none. */
    private static CharSet categories(String prefixes) {
        int mask = 0;
        for (String prefix : Table.split(prefixes, ' ')) {
            for (int type = 0; type < CATEGORIES.length() / 2; type++) {
                mask |= CATEGORIES.startsWith(prefix, type * 2) ? 1 << type : 0;
            }
        }
        return mask == 0 ? null : new Property(CATEGORY, mask, null);
    }
}
