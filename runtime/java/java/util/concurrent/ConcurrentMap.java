package java.util.concurrent;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A map whose conditional updates are atomic. The other updates are built on them, and retry. */
public interface ConcurrentMap<K, V> extends Map<K, V> {
    @Override
    V putIfAbsent(K key, V value);

    @Override
    boolean remove(Object key, Object value);

    @Override
    boolean replace(K key, V expected, V value);

    @Override
    V replace(K key, V value);

    @Override
    default V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    @Override
    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        for (K key : keySet()) {
            V old = get(key);
            while (old != null && !replace(key, old, function.apply(key, old))) {
                old = get(key);
            }
        }
    }

    @Override
    default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        Objects.requireNonNull(function);
        V old = get(key);
        V value = old == null ? function.apply(key) : null;
        if (value != null) {
            old = putIfAbsent(key, value);
        }
        return old != null ? old : value;
    }

    @Override
    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        return compute(key, (unused, old) -> old == null ? null : function.apply(key, old));
    }

    @Override
    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        while (true) {
            V old = get(key);
            V value = function.apply(key, old);
            boolean isDone = old == null
                ? value == null || putIfAbsent(key, value) == null
                : value == null ? remove(key, old) : replace(key, old, value);
            if (isDone) {
                return value;
            }
        }
    }

    @Override
    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        Objects.requireNonNull(function);
        return compute(key, (unused, old) -> old == null ? value : function.apply(old, value));
    }
}
