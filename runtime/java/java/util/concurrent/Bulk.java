package java.util.concurrent;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The bulk operations of {@link ConcurrentHashMap}, all run on the calling thread. Null means "nothing". */
final class Bulk {
    private Bulk() {}

    static <T, U> void forEach(Iterable<T> items, Function<? super T, ? extends U> map,
            Consumer<? super U> action) {
        for (T item : items) {
            U mapped = map.apply(item);
            if (mapped != null) {
                action.accept(mapped);
            }
        }
    }

    static <T, U> U search(Iterable<T> items, Function<? super T, ? extends U> function) {
        for (T item : items) {
            U found = function.apply(item);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    static <T, U> U reduce(Iterable<T> items, Function<? super T, ? extends U> map,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        U result = null;
        for (T item : items) {
            U mapped = map.apply(item);
            if (mapped != null) {
                result = result == null ? mapped : reducer.apply(result, mapped);
            }
        }
        return result;
    }

    static <T> int reduceToInt(Iterable<T> items, ToIntFunction<? super T> map, int result,
            IntBinaryOperator reducer) {
        for (T item : items) {
            result = reducer.applyAsInt(result, map.applyAsInt(item));
        }
        return result;
    }

    static <T> long reduceToLong(Iterable<T> items, ToLongFunction<? super T> map, long result,
            LongBinaryOperator reducer) {
        for (T item : items) {
            result = reducer.applyAsLong(result, map.applyAsLong(item));
        }
        return result;
    }

    static <T> double reduceToDouble(Iterable<T> items, ToDoubleFunction<? super T> map, double result,
            DoubleBinaryOperator reducer) {
        for (T item : items) {
            result = reducer.applyAsDouble(result, map.applyAsDouble(item));
        }
        return result;
    }
}
