package java.text;

import java.util.Comparator;
import java.util.Locale;

/** Orders strings as a dictionary does. */
public abstract class Collator implements Comparator<Object>, Cloneable {
    public static final int PRIMARY = 0, SECONDARY = 1, TERTIARY = 2, IDENTICAL = 3;
    public static final int NO_DECOMPOSITION = 0, CANONICAL_DECOMPOSITION = 1, FULL_DECOMPOSITION = 2;

    private int strength = TERTIARY;
    private int decomposition = CANONICAL_DECOMPOSITION;

    protected Collator() {}

    public static Collator getInstance() {
        return getInstance(Locale.getDefault());
    }

    public static Collator getInstance(Locale locale) {
        return new DictionaryOrder(locale.getLanguage());
    }

    public static Locale[] getAvailableLocales() {
        return new Locale[] {Locale.ROOT, Locale.ENGLISH, Locale.US};
    }

    public abstract int compare(String a, String b);

    public abstract CollationKey getCollationKey(String source);

    @Override
    public int compare(Object a, Object b) {
        return compare((String) a, (String) b);
    }

    public boolean equals(String a, String b) {
        return compare(a, b) == 0;
    }

    public int getStrength() {
        return strength;
    }

    public void setStrength(int level) {
        if (level < PRIMARY || level > IDENTICAL) {
            throw new IllegalArgumentException("Incorrect comparison level.");
        }
        strength = level;
    }

    public int getDecomposition() {
        return decomposition;
    }

    public void setDecomposition(int mode) {
        if (mode < NO_DECOMPOSITION || mode > FULL_DECOMPOSITION) {
            throw new IllegalArgumentException("Wrong decomposition mode.");
        }
        decomposition = mode;
    }

    @Override
    public Object clone() {
        try {
            return super.clone();
        } catch (CloneNotSupportedException e) {
            throw new InternalError(e);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Collator that && getClass() == that.getClass() && strength == that.strength
            && decomposition == that.decomposition;
    }

    @Override
    public abstract int hashCode();
}
