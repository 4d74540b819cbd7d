package java.util;

/**
 * The map of {@link Map#of}. It iterates in the order given, where OpenJDK's order changes from run to run.
 */
@SuppressWarnings("serial")
final class FrozenMap<K, V> extends ReadOnlyMap<K, V> {
    FrozenMap(Object... keysAndValues) {
        super(index(keysAndValues));
    }

    @SuppressWarnings("unchecked")
    private static <K, V> Map<K, V> index(Object[] keysAndValues) {
        Map<K, V> map = new LinkedHashMap<>(keysAndValues.length);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            K key = (K) Objects.requireNonNull(keysAndValues[i]);
            if (map.put(key, (V) Objects.requireNonNull(keysAndValues[i + 1])) != null) {
                throw new IllegalArgumentException("duplicate key: " + key);
            }
        }
        return map;
    }

    static <K, V> Map<K, V> ofEntries(Object[] entries) {
        Object[] keysAndValues = new Object[2 * entries.length];
        for (int i = 0; i < entries.length; i++) {
            Entry<?, ?> entry = (Entry<?, ?>) entries[i];
            keysAndValues[2 * i] = entry.getKey();
            keysAndValues[2 * i + 1] = entry.getValue();
        }
        return new FrozenMap<>(keysAndValues);
    }

    @Override
    public V get(Object key) {
        return super.get(Objects.requireNonNull(key));
    }

    @Override
    public V getOrDefault(Object key, V fallback) {
        return super.getOrDefault(Objects.requireNonNull(key), fallback);
    }

    @Override
    public boolean containsKey(Object key) {
        return super.containsKey(Objects.requireNonNull(key));
    }

    @Override
    public boolean containsValue(Object value) {
        return super.containsValue(Objects.requireNonNull(value));
    }

    /** The entry of {@link Map#entry}. */
    static final class Pair<K, V> extends MapEntry<K, V> {
        Pair(K key, V value) {
            super(Objects.requireNonNull(key), Objects.requireNonNull(value));
        }

        @Override
        public V setValue(V replacement) {
            throw new UnsupportedOperationException("not supported");
        }
    }
}
