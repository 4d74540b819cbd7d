package java.util.regex;

/** A set of code points: a bit map answers for ASCII, and a virtual call for the rest. */
abstract class CharSet {
    static final CharSet ANY = ranges("").complement();

    /** The members from 0 to 63, and from 64 to 127. */
    long low;
    long high;

    /** Whether it is known that no member lies beyond ASCII. */
    boolean asciiOnly;

    abstract boolean beyondAscii(int c);

    final boolean contains(int c) {
        if (c < 128) {
            return ((c < 64 ? low : high) >>> c & 1) != 0;
        }
        return beyondAscii(c);
    }

    final void addAscii(int c) {
        if (c < 64) {
            low |= 1L << c;
        } else {
            high |= 1L << c;
        }
    }

    /** False only if the sets certainly share no member. */
    final boolean mayMeet(CharSet other) {
        return (low & other.low | high & other.high) != 0 || !asciiOnly && !other.asciiOnly;
    }

    /** The union of ranges, each given by its first and last character. */
    static CharSet ranges(String bounds) {
        Union union = new Union();
        for (int i = 0; i < bounds.length(); i += 2) {
            union.add(range(bounds.charAt(i), bounds.charAt(i + 1), 0));
        }
        return union;
    }

    static CharSet range(int first, int last, int flags) {
        return new Range(first, last, flags);
    }

    /** One character, and its other cases if the flags ask for them. */
    static CharSet single(int c, int flags) {
        int folded = foldsUnicode(flags) ? fold(c) : c;
        return new Range(folded, folded, flags);
    }

    static boolean foldsUnicode(int flags) {
        return (flags & Pattern.CASE_INSENSITIVE) != 0 && (flags & Pattern.UNICODE_CASE) != 0;
    }

    static int fold(int c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }

    static boolean isAsciiLetter(int c) {
        return (c | 32) >= 'a' && (c | 32) <= 'z';
    }

    final CharSet complement() {
        return new Complement(this);
    }

    final CharSet or(CharSet other) {
        return new Union().add(this).add(other);
    }

    final CharSet and(CharSet other) {
        CharSet both = complement().or(other.complement()).complement();
        both.asciiOnly = asciiOnly || other.asciiOnly;
        return both;
    }

    private static final class Range extends CharSet {
        private final int first;
        private final int last;
        private final boolean unicodeCase;

        Range(int first, int last, int flags) {
            this.first = first;
            this.last = last;
            unicodeCase = foldsUnicode(flags);
            asciiOnly = last < 128 && !unicodeCase;
            for (int c = first; c <= last && c < 128; c++) {
                addAscii(c);
                if ((flags & Pattern.CASE_INSENSITIVE) != 0 && isAsciiLetter(c)) {
                    addAscii(c ^ 32);
                }
            }
        }

        @Override
        boolean beyondAscii(int c) {
            return covers(c) || unicodeCase && (covers(Character.toUpperCase(c)) || covers(fold(c)));
        }

        private boolean covers(int c) {
            return first <= c && c <= last;
        }
    }

    private static final class Complement extends CharSet {
        private final CharSet excluded;

        Complement(CharSet excluded) {
            this.excluded = excluded;
            low = ~excluded.low;
            high = ~excluded.high;
        }

        @Override
        boolean beyondAscii(int c) {
            return excluded.asciiOnly || !excluded.beyondAscii(c);
        }
    }

    /** A set that grows. It is flat, so that a class of thousands of ranges needs no deep recursion. */
    static final class Union extends CharSet {
        private CharSet[] parts = new CharSet[2];
        private int count;

        Union() {
            asciiOnly = true;
        }

        Union add(CharSet part) {
            low |= part.low;
            high |= part.high;
            if (!part.asciiOnly) {
                asciiOnly = false;
                if (count == parts.length) {
                    CharSet[] larger = new CharSet[count * 2];
                    System.arraycopy(parts, 0, larger, 0, count);
                    parts = larger;
                }
                parts[count++] = part;
            }
            return this;
        }

        @Override
        boolean beyondAscii(int c) {
            for (int i = 0; i < count; i++) {
                if (parts[i].beyondAscii(c)) {
                    return true;
                }
            }
            return false;
        }
    }
}
