package java.text;

import java.util.Objects;

/** A string prepared for many comparisons. */
public abstract class CollationKey implements Comparable<CollationKey> {
    private final String source;

    protected CollationKey(String source) {
        this.source = Objects.requireNonNull(source);
    }

    public String getSourceString() {
        return source;
    }

    @Override
    public abstract int compareTo(CollationKey other);

    public abstract byte[] toByteArray();
}
