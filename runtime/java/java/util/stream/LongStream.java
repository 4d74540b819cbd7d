package java.util.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A lazy sequence of longs. */
public interface LongStream extends BaseStream<Long, LongStream> {
    LongStream filter(LongPredicate condition);

    LongStream map(LongUnaryOperator function);

    <U> Stream<U> mapToObj(LongFunction<? extends U> function);

    IntStream mapToInt(LongToIntFunction function);

    DoubleStream mapToDouble(LongToDoubleFunction function);

    DoubleStream asDoubleStream();

    Stream<Long> boxed();

    LongStream flatMap(LongFunction<? extends LongStream> function);

    default LongStream mapMulti(LongMapMultiConsumer expander) {
        return LongPipeline.view(this).mapMulti(expander);
    }

    LongStream distinct();

    LongStream sorted();

    LongStream peek(LongConsumer action);

    LongStream limit(long count);

    LongStream skip(long count);

    default LongStream takeWhile(LongPredicate condition) {
        return LongPipeline.view(this).takeWhile(condition);
    }

    default LongStream dropWhile(LongPredicate condition) {
        return LongPipeline.view(this).dropWhile(condition);
    }

    void forEach(LongConsumer action);

    void forEachOrdered(LongConsumer action);

    long[] toArray();

    long reduce(long identity, LongBinaryOperator operator);

    OptionalLong reduce(LongBinaryOperator operator);

    <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner);

    long sum();

    OptionalLong min();

    OptionalLong max();

    long count();

    OptionalDouble average();

    LongSummaryStatistics summaryStatistics();

    boolean anyMatch(LongPredicate condition);

    boolean allMatch(LongPredicate condition);

    boolean noneMatch(LongPredicate condition);

    OptionalLong findFirst();

    OptionalLong findAny();

    @Override
    LongStream sequential();

    @Override
    LongStream parallel();

    @Override
    PrimitiveIterator.OfLong iterator();

    @Override
    Spliterator.OfLong spliterator();

    static Builder builder() {
        return new LongPipeline.Gatherer();
    }

    static LongStream empty() {
        return builder().build();
    }

    static LongStream of(long value) {
        return builder().add(value).build();
    }

    static LongStream of(long... values) {
        return Arrays.stream(values);
    }

    static LongStream iterate(long seed, LongUnaryOperator successor) {
        return iterate(seed, value -> true, successor);
    }

    static LongStream iterate(long seed, LongPredicate condition, LongUnaryOperator successor) {
        Objects.requireNonNull(condition);
        Objects.requireNonNull(successor);
        Feed feed = new Feed() {
            private long current = seed;
            private boolean started;
            private boolean finished;

            @Override
            public boolean advance(Sink sink) {
                if (finished) {
                    return false;
                }
                current = started ? successor.applyAsLong(current) : current;
                started = true;
                finished = !condition.test(current);
                if (!finished) {
                    sink.accept(null, current);
                }
                return !finished;
            }
        };
        return new LongPipeline(new Stage(Lane.LONG, feed, Spliterator.ORDERED));
    }

    static LongStream generate(LongSupplier supplier) {
        Objects.requireNonNull(supplier);
        Feed feed = sink -> {
            sink.accept(null, supplier.getAsLong());
            return true;
        };
        return new LongPipeline(new Stage(Lane.LONG, feed, 0));
    }

    static LongStream range(long from, long to) {
        return from < to ? rangeClosed(from, to - 1) : empty();
    }

    static LongStream rangeClosed(long first, long last) {
        return new LongPipeline(new Stage(Lane.LONG, new Feed.Range(first, last), Stage.ALL_PROPERTIES));
    }

    static LongStream concat(LongStream first, LongStream second) {
        return new LongPipeline(Stage.concat(Lane.LONG, first, second));
    }

    /** Takes values one by one and makes a stream of them. */
    interface Builder extends LongConsumer {
        @Override
        void accept(long value);

        default Builder add(long value) {
            accept(value);
            return this;
        }

        LongStream build();
    }

    /** Replaces a value by any number of others. */
    @FunctionalInterface
    interface LongMapMultiConsumer {
        void accept(long value, LongConsumer results);
    }
}
