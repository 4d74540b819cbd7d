package java.util.concurrent.atomic;

/** A reference and a boolean that are updated together. */
public class AtomicMarkableReference<V> {
    private final AtomicStampedReference<V> pair;

    public AtomicMarkableReference(V reference, boolean mark) {
        pair = new AtomicStampedReference<>(reference, mark ? 1 : 0);
    }

    public V getReference() {
        return pair.getReference();
    }

    public boolean isMarked() {
        return pair.getStamp() != 0;
    }

    public V get(boolean[] markHolder) {
        int[] stamp = new int[1];
        V reference = pair.get(stamp);
        markHolder[0] = stamp[0] != 0;
        return reference;
    }

    public void set(V reference, boolean mark) {
        pair.set(reference, mark ? 1 : 0);
    }

    public boolean compareAndSet(V expected, V update, boolean expectedMark, boolean newMark) {
        return pair.compareAndSet(expected, update, expectedMark ? 1 : 0, newMark ? 1 : 0);
    }

    public boolean weakCompareAndSet(V expected, V update, boolean expectedMark, boolean newMark) {
        return compareAndSet(expected, update, expectedMark, newMark);
    }

    public boolean attemptMark(V expected, boolean mark) {
        return pair.attemptStamp(expected, mark ? 1 : 0);
    }
}
