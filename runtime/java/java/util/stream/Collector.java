package java.util.stream;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A way to fold elements of type T, through a container of type A, into a result of type R. */
public interface Collector<T, A, R> {
    Supplier<A> supplier();

    BiConsumer<A, T> accumulator();

    BinaryOperator<A> combiner();

    Function<A, R> finisher();

    Set<Characteristics> characteristics();

    static <T, R> Collector<T, R, R> of(Supplier<R> supplier, BiConsumer<R, T> accumulator,
            BinaryOperator<R> combiner, Characteristics... characteristics) {
        Characteristics[] extended = Arrays.copyOf(characteristics, characteristics.length + 1);
        extended[characteristics.length] = Characteristics.IDENTITY_FINISH;
        return of(supplier, accumulator, combiner, Function.identity(), extended);
    }

    static <T, A, R> Collector<T, A, R> of(Supplier<A> supplier, BiConsumer<A, T> accumulator,
            BinaryOperator<A> combiner, Function<A, R> finisher, Characteristics... characteristics) {
        Set<Characteristics> set = EnumSet.noneOf(Characteristics.class);
        for (Characteristics characteristic : characteristics) {
            set.add(characteristic);
        }
        return new Recipe<>(supplier, accumulator, combiner, finisher, set);
    }

    /** What a collector promises. */
    enum Characteristics {
        CONCURRENT, UNORDERED, IDENTITY_FINISH;
    }
}
