package java.util.stream;

import java.util.Comparator;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** The operations of a stream of longs, in terms of the shared engine. */
final class LongPipeline extends Pipeline<Long, LongStream> implements LongStream {
    LongPipeline(Stage stage) {
        super(stage);
    }

    /** Lends these operations to the program's own implementation of the interface. */
    static LongStream view(LongStream stream) {
        return StreamSupport.longStream(stream.spliterator(), stream.isParallel()).onClose(stream::close);
    }

    static LongConsumer into(Sink sink) {
        return value -> sink.accept(null, value);
    }

    private static Sink sink(LongConsumer action) {
        Objects.requireNonNull(action);
        return (ref, bits) -> action.accept(bits);
    }

    private static Test test(LongPredicate condition) {
        Objects.requireNonNull(condition);
        return (ref, bits) -> condition.test(bits);
    }

    private static OptionalLong optional(Result result) {
        return result.present ? OptionalLong.of(result.primitive) : OptionalLong.empty();
    }

    @Override
    LongStream at(Stage last) {
        return new LongPipeline(last);
    }

    @Override
    public LongStream filter(LongPredicate condition) {
        return keep(test(condition));
    }

    @Override
    public LongStream map(LongUnaryOperator function) {
        return at(step(function, Lane.LONG, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsLong(bits))));
    }

    @Override
    public <U> Stream<U> mapToObj(LongFunction<? extends U> function) {
        return new ObjectPipeline<>(step(function, Lane.OBJECT, VALUES,
                (ref, bits, next) -> next.accept(function.apply(bits), 0)));
    }

    @Override
    public IntStream mapToInt(LongToIntFunction function) {
        return new IntPipeline(step(function, Lane.INT, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsInt(bits))));
    }

    @Override
    public DoubleStream mapToDouble(LongToDoubleFunction function) {
        return new DoublePipeline(step(function, Lane.DOUBLE, VALUES,
                (ref, bits, next) -> next.accept(null, Lane.pack(function.applyAsDouble(bits)))));
    }

    @Override
    public DoubleStream asDoubleStream() {
        return new DoublePipeline(step(Lane.DOUBLE, Spliterator.DISTINCT,
                (ref, bits, next) -> next.accept(null, Lane.pack(bits))));
    }

    @Override
    public Stream<Long> boxed() {
        return new ObjectPipeline<>(step( Lane.OBJECT, 0, (ref, bits, next) -> next.accept(bits, 0)));
    }

    @Override
    public LongStream flatMap(LongFunction<? extends LongStream> function) {
        return at(flatten(function, Lane.LONG, (ref, bits) -> function.apply(bits)));
    }

    @Override
    public LongStream mapMulti(LongMapMultiConsumer expander) {
        return at(step(expander, Lane.LONG, VALUES | Spliterator.SIZED,
                (ref, bits, next) -> expander.accept(bits, into(next))));
    }

    @Override
    public LongStream peek(LongConsumer action) {
        return at(step(action, Lane.LONG, 0, (ref, bits, next) -> {
            action.accept(bits);
            next.accept(ref, bits);
        }));
    }

    @Override
    public LongStream takeWhile(LongPredicate condition) {
        return takeWhileHolds(test(condition));
    }

    @Override
    public LongStream dropWhile(LongPredicate condition) {
        return dropWhileHolds(test(condition));
    }

    @Override
    public void forEach(LongConsumer action) {
        stage.run(sink(action));
    }

    @Override
    public void forEachOrdered(LongConsumer action) {
        forEach(action);
    }

    @Override
    public long[] toArray() {
        return buffer().toLongs();
    }

    @Override
    public long reduce(long identity, LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        long[] result = {identity};
        stage.run((ref, bits) -> result[0] = operator.applyAsLong(result[0], bits));
        return result[0];
    }

    @Override
    public OptionalLong reduce(LongBinaryOperator operator) {
        Objects.requireNonNull(operator);
        return optional(stage.run(new Result() {
            @Override
            public void accept(Object ref, long bits) {
                set(null, present ? operator.applyAsLong(primitive, bits) : bits);
            }
        }));
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        stage.run((ref, bits) -> accumulator.accept(container, bits));
        return container;
    }

    @Override
    public long sum() {
        long[] sum = {0};
        stage.run((ref, bits) -> sum[0] += bits);
        return sum[0];
    }

    @Override
    public OptionalLong min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalLong max() {
        return reduce(Math::max);
    }

    @Override
    public OptionalDouble average() {
        Mean mean = new Mean();
        forEach(mean::add);
        return mean.value();
    }

    @Override
    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics summary = new LongSummaryStatistics();
        forEach(summary);
        return summary;
    }

    @Override
    public boolean anyMatch(LongPredicate condition) {
        return search(test(condition)).present;
    }

    @Override
    public boolean allMatch(LongPredicate condition) {
        return !anyMatch(condition.negate());
    }

    @Override
    public boolean noneMatch(LongPredicate condition) {
        return !anyMatch(condition);
    }

    @Override
    public OptionalLong findFirst() {
        return optional(first());
    }

    @Override
    public OptionalLong findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfLong iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    public Spliterator.OfLong spliterator() {
        return (Spliterator.OfLong) split((feed, size) ->
                new Spliterators.AbstractLongSpliterator(size, characteristics(size)) {
            @Override
            @SuppressWarnings("overloads")
            public boolean tryAdvance(LongConsumer action) {
                return feed.advance(sink(action));
            }

            @Override
            public Comparator<? super Long> getComparator() {
                return naturalIfSorted();
            }
        });
    }

    static final class Gatherer extends Accumulation implements Builder {
        Gatherer() {
            super(Lane.LONG);
        }

        @Override
        public void accept(long value) {
            put(null, value);
        }

        @Override
        public LongStream build() {
            return new LongPipeline(finish());
        }
    }
}
