package java.util.concurrent.atomic;

/** A reference and an int that are updated together. */
public class AtomicStampedReference<V> {
    private record Pair<V>(V reference, int stamp) {}

    private final AtomicReference<Pair<V>> pair = new AtomicReference<>();

    public AtomicStampedReference(V reference, int stamp) {
        pair.set(new Pair<>(reference, stamp));
    }

    public V getReference() {
        return pair.get().reference;
    }

    public int getStamp() {
        return pair.get().stamp;
    }

    public V get(int[] stampHolder) {
        Pair<V> current = pair.get();
        stampHolder[0] = current.stamp;
        return current.reference;
    }

    public void set(V reference, int stamp) {
        pair.set(new Pair<>(reference, stamp));
    }

    public boolean compareAndSet(V expected, V update, int expectedStamp, int newStamp) {
        for (Pair<V> old = pair.get(); old.reference == expected && old.stamp == expectedStamp;) {
            if (pair.compareAndSet(old, new Pair<>(update, newStamp))) {
                return true;
            }
            old = pair.get();
        }
        return false;
    }

    public boolean weakCompareAndSet(V expected, V update, int expectedStamp, int newStamp) {
        return compareAndSet(expected, update, expectedStamp, newStamp);
    }

    public boolean attemptStamp(V expected, int stamp) {
        return compareAndSet(expected, expected, getStamp(), stamp);
    }
}
