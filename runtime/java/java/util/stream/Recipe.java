package java.util.stream;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A collector made of its five parts. */
final class Recipe<T, A, R> implements Collector<T, A, R> {
    private final Supplier<A> supplier;
    private final BiConsumer<A, T> accumulator;
    private final BinaryOperator<A> combiner;
    private final Function<A, R> finisher;
    private final Set<Characteristics> characteristics;

    Recipe(Supplier<A> supplier, BiConsumer<A, T> accumulator, BinaryOperator<A> combiner,
            Function<A, R> finisher, Set<Characteristics> characteristics) {
        this.supplier = Objects.requireNonNull(supplier);
        this.accumulator = Objects.requireNonNull(accumulator);
        this.combiner = Objects.requireNonNull(combiner);
        this.finisher = Objects.requireNonNull(finisher);
        this.characteristics = characteristics;
    }

    /** A collector that promises an identity finish need not have a working finisher. */
    @SuppressWarnings("unchecked")
    static <A, R> R finish(Collector<?, A, R> collector, A container) {
        return collector.characteristics().contains(Characteristics.IDENTITY_FINISH) ? (R) container
                : collector.finisher().apply(container);
    }

    /** Makes a combiner of an action that pours the second container into the first. */
    static <A> BinaryOperator<A> pouring(BiConsumer<A, A> pour) {
        return (first, second) -> {
            pour.accept(first, second);
            return first;
        };
    }

    @Override
    public Supplier<A> supplier() {
        return supplier;
    }

    @Override
    public BiConsumer<A, T> accumulator() {
        return accumulator;
    }

    @Override
    public BinaryOperator<A> combiner() {
        return combiner;
    }

    @Override
    public Function<A, R> finisher() {
        return finisher;
    }

    @Override
    public Set<Characteristics> characteristics() {
        return Collections.unmodifiableSet(characteristics);
    }
}
