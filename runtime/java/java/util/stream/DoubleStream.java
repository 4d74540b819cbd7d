package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A lazy sequence of doubles. */
public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    DoubleStream filter(DoublePredicate condition);

    DoubleStream map(DoubleUnaryOperator function);

    <U> Stream<U> mapToObj(DoubleFunction<? extends U> function);

    IntStream mapToInt(DoubleToIntFunction function);

    LongStream mapToLong(DoubleToLongFunction function);

    Stream<Double> boxed();

    DoubleStream flatMap(DoubleFunction<? extends DoubleStream> function);

    default DoubleStream mapMulti(DoubleMapMultiConsumer expander) {
        return DoublePipeline.view(this).mapMulti(expander);
    }

    DoubleStream distinct();

    DoubleStream sorted();

    DoubleStream peek(DoubleConsumer action);

    DoubleStream limit(long count);

    DoubleStream skip(long count);

    default DoubleStream takeWhile(DoublePredicate condition) {
        return DoublePipeline.view(this).takeWhile(condition);
    }

    default DoubleStream dropWhile(DoublePredicate condition) {
        return DoublePipeline.view(this).dropWhile(condition);
    }

    void forEach(DoubleConsumer action);

    void forEachOrdered(DoubleConsumer action);

    double[] toArray();

    double reduce(double identity, DoubleBinaryOperator operator);

    OptionalDouble reduce(DoubleBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner);

    double sum();

    OptionalDouble min();

    OptionalDouble max();

    long count();

    OptionalDouble average();

    DoubleSummaryStatistics summaryStatistics();

    boolean anyMatch(DoublePredicate condition);

    boolean allMatch(DoublePredicate condition);

    boolean noneMatch(DoublePredicate condition);

    OptionalDouble findFirst();

    OptionalDouble findAny();

    @Override
    DoubleStream sequential();

    @Override
    DoubleStream parallel();

    @Override
    PrimitiveIterator.OfDouble iterator();

    @Override
    Spliterator.OfDouble spliterator();

    static Builder builder() {
        return new DoublePipeline.Gatherer();
    }

    static DoubleStream empty() {
        return builder().build();
    }

    static DoubleStream of(double value) {
        return builder().add(value).build();
    }

    static DoubleStream of(double... values) {
        return Arrays.stream(values);
    }

    static DoubleStream iterate(double seed, DoubleUnaryOperator successor) {
        return iterate(seed, value -> true, successor);
    }

    static DoubleStream iterate(double seed, DoublePredicate condition, DoubleUnaryOperator successor) {
        Objects.requireNonNull(condition);
        Objects.requireNonNull(successor);
        Feed feed = new Feed() {
            private double current = seed;
            private boolean started;
            private boolean finished;

            @Override
            public boolean advance(Sink sink) {
                if (finished) {
                    return false;
                }
                current = started ? successor.applyAsDouble(current) : current;
                started = true;
                finished = !condition.test(current);
                if (!finished) {
                    sink.accept(null, Lane.pack(current));
                }
                return !finished;
            }
        };
        return new DoublePipeline(new Stage(Lane.DOUBLE, feed, Spliterator.ORDERED));
    }

    static DoubleStream generate(DoubleSupplier supplier) {
        Objects.requireNonNull(supplier);
        Feed feed = sink -> {
            sink.accept(null, Lane.pack(supplier.getAsDouble()));
            return true;
        };
        return new DoublePipeline(new Stage(Lane.DOUBLE, feed, 0));
    }

    static DoubleStream concat(DoubleStream first, DoubleStream second) {
        return new DoublePipeline(Stage.concat(Lane.DOUBLE, first, second));
    }

    /** Takes values one by one and makes a stream of them. */
    interface Builder extends DoubleConsumer {
        @Override
        void accept(double value);

        default Builder add(double value) {
            accept(value);
            return this;
        }

        DoubleStream build();
    }

    /** Replaces a value by any number of others. */
    @FunctionalInterface
    interface DoubleMapMultiConsumer {
        void accept(double value, DoubleConsumer results);
    }
}
