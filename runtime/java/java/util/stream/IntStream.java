package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A lazy sequence of ints. */
public interface IntStream extends BaseStream<Integer, IntStream> {
    IntStream filter(IntPredicate condition);

    IntStream map(IntUnaryOperator function);

    <U> Stream<U> mapToObj(IntFunction<? extends U> function);

    LongStream mapToLong(IntToLongFunction function);

    DoubleStream mapToDouble(IntToDoubleFunction function);

    DoubleStream asDoubleStream();

    LongStream asLongStream();

    Stream<Integer> boxed();

    IntStream flatMap(IntFunction<? extends IntStream> function);

    default IntStream mapMulti(IntMapMultiConsumer expander) {
        return IntPipeline.view(this).mapMulti(expander);
    }

    IntStream distinct();

    IntStream sorted();

    IntStream peek(IntConsumer action);

    IntStream limit(long count);

    IntStream skip(long count);

    default IntStream takeWhile(IntPredicate condition) {
        return IntPipeline.view(this).takeWhile(condition);
    }

    default IntStream dropWhile(IntPredicate condition) {
        return IntPipeline.view(this).dropWhile(condition);
    }

    void forEach(IntConsumer action);

    void forEachOrdered(IntConsumer action);

    int[] toArray();

    int reduce(int identity, IntBinaryOperator operator);

    OptionalInt reduce(IntBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner);

    int sum();

    OptionalInt min();

    OptionalInt max();

    long count();

    OptionalDouble average();

    IntSummaryStatistics summaryStatistics();

    boolean anyMatch(IntPredicate condition);

    boolean allMatch(IntPredicate condition);

    boolean noneMatch(IntPredicate condition);

    OptionalInt findFirst();

    OptionalInt findAny();

    @Override
    IntStream sequential();

    @Override
    IntStream parallel();

    @Override
    PrimitiveIterator.OfInt iterator();

    @Override
    Spliterator.OfInt spliterator();

    static Builder builder() {
        return new IntPipeline.Gatherer();
    }

    static IntStream empty() {
        return builder().build();
    }

    static IntStream of(int value) {
        return builder().add(value).build();
    }

    static IntStream of(int... values) {
        return Arrays.stream(values);
    }

    static IntStream iterate(int seed, IntUnaryOperator successor) {
        return iterate(seed, value -> true, successor);
    }

    static IntStream iterate(int seed, IntPredicate condition, IntUnaryOperator successor) {
        Objects.requireNonNull(condition);
        Objects.requireNonNull(successor);
        Feed feed = new Feed() {
            private int current = seed;
            private boolean started;
            private boolean finished;

            @Override
            public boolean advance(Sink sink) {
                if (finished) {
                    return false;
                }
                current = started ? successor.applyAsInt(current) : current;
                started = true;
                finished = !condition.test(current);
                if (!finished) {
                    sink.accept(null, current);
                }
                return !finished;
            }
        };
        return new IntPipeline(new Stage(Lane.INT, feed, Spliterator.ORDERED));
    }

    static IntStream generate(IntSupplier supplier) {
        Objects.requireNonNull(supplier);
        Feed feed = sink -> {
            sink.accept(null, supplier.getAsInt());
            return true;
        };
        return new IntPipeline(new Stage(Lane.INT, feed, 0));
    }

    static IntStream range(int from, int to) {
        return from < to ? rangeClosed(from, to - 1) : empty();
    }

    static IntStream rangeClosed(int first, int last) {
        return new IntPipeline(new Stage(Lane.INT, new Feed.Range(first, last), Stage.ALL_PROPERTIES));
    }

    static IntStream concat(IntStream first, IntStream second) {
        return new IntPipeline(Stage.concat(Lane.INT, first, second));
    }

    /** Takes values one by one and makes a stream of them. */
    interface Builder extends IntConsumer {
        @Override
        void accept(int value);

        default Builder add(int value) {
            accept(value);
            return this;
        }

        IntStream build();
    }

    /** Replaces a value by any number of others. */
    @FunctionalInterface
    interface IntMapMultiConsumer {
        void accept(int value, IntConsumer results);
    }
}
