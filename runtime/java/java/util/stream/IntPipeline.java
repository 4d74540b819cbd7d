package java.util.stream;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** The operations of a stream of ints, in terms of the shared engine. */
final class IntPipeline extends Pipeline<Integer, IntStream> implements IntStream {
    IntPipeline(Stage stage) {
        super(stage);
    }

    /** Lends these operations to the program's own implementation of the interface. */
    static IntStream view(IntStream stream) {
        return StreamSupport.intStream(stream.spliterator(), stream.isParallel()).onClose(stream::close);
    }

    static IntConsumer into(Sink sink) {
        return value -> sink.accept(null, value);
    }

    private static Sink sink(IntConsumer action) {
        Objects.requireNonNull(action);
        return (ref, bits) -> action.accept((int) bits);
    }

    private static Test test(IntPredicate condition) {
        Objects.requireNonNull(condition);
        return (ref, bits) -> condition.test((int) bits);
    }

    private static OptionalInt optional(Result result) {
        return result.present ? OptionalInt.of((int) result.primitive) : OptionalInt.empty();
    }

    @Override
    IntStream at(Stage last) {
        return new IntPipeline(last);
    }

    @Override
    public IntStream filter(IntPredicate condition) {
        return keep(test(condition));
    }

    @Override
    public IntStream map(IntUnaryOperator function) {
        return at(step(function, Lane.INT, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsInt((int) bits))));
    }

    @Override
    public <U> Stream<U> mapToObj(IntFunction<? extends U> function) {
        return new ObjectPipeline<>(step(function, Lane.OBJECT, VALUES,
                (ref, bits, next) -> next.accept(function.apply((int) bits), 0)));
    }

    @Override
    public LongStream mapToLong(IntToLongFunction function) {
        return new LongPipeline(step(function, Lane.LONG, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsLong((int) bits))));
    }

    @Override
    public DoubleStream mapToDouble(IntToDoubleFunction function) {
        return new DoublePipeline(step(function, Lane.DOUBLE, VALUES,
                (ref, bits, next) -> next.accept(null, Lane.pack(function.applyAsDouble((int) bits)))));
    }

    @Override
    public DoubleStream asDoubleStream() {
        return new DoublePipeline(step(Lane.DOUBLE, Spliterator.DISTINCT,
                (ref, bits, next) -> next.accept(null, Lane.pack(bits))));
    }

    @Override
    public LongStream asLongStream() {
        return new LongPipeline(stage.then(Lane.LONG, stage.properties, next -> next, null));
    }

    @Override
    public Stream<Integer> boxed() {
        return new ObjectPipeline<>(
                step( Lane.OBJECT, 0, (ref, bits, next) -> next.accept((int) bits, 0)));
    }

    @Override
    public IntStream flatMap(IntFunction<? extends IntStream> function) {
        return at(flatten(function, Lane.INT, (ref, bits) -> function.apply((int) bits)));
    }

    @Override
    public IntStream mapMulti(IntMapMultiConsumer expander) {
        return at(step(expander, Lane.INT, VALUES | Spliterator.SIZED,
                (ref, bits, next) -> expander.accept((int) bits, into(next))));
    }

    @Override
    public IntStream peek(IntConsumer action) {
        return at(step(action, Lane.INT, 0, (ref, bits, next) -> {
            action.accept((int) bits);
            next.accept(ref, bits);
        }));
    }

    @Override
    public IntStream takeWhile(IntPredicate condition) {
        return takeWhileHolds(test(condition));
    }

    @Override
    public IntStream dropWhile(IntPredicate condition) {
        return dropWhileHolds(test(condition));
    }

    @Override
    public void forEach(IntConsumer action) {
        stage.run(sink(action));
    }

    @Override
    public void forEachOrdered(IntConsumer action) {
        forEach(action);
    }

    @Override
    public int[] toArray() {
        return buffer().toInts();
    }

    @Override
    public int reduce(int identity, IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        int[] result = {identity};
        stage.run((ref, bits) -> result[0] = operator.applyAsInt(result[0], (int) bits));
        return result[0];
    }

    @Override
    public OptionalInt reduce(IntBinaryOperator operator) {
        Objects.requireNonNull(operator);
        return optional(stage.run(new Result() {
            @Override
            public void accept(Object ref, long bits) {
                set(null, present ? operator.applyAsInt((int) primitive, (int) bits) : bits);
            }
        }));
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        stage.run((ref, bits) -> accumulator.accept(container, (int) bits));
        return container;
    }

    @Override
    public int sum() {
        long[] sum = {0};
        stage.run((ref, bits) -> sum[0] += bits);
        return (int) sum[0];
    }

    @Override
    public OptionalInt min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalInt max() {
        return reduce(Math::max);
    }

    @Override
    public OptionalDouble average() {
        Mean mean = new Mean();
        forEach(mean::add);
        return mean.value();
    }

    @Override
    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics summary = new IntSummaryStatistics();
        forEach(summary);
        return summary;
    }

    @Override
    public boolean anyMatch(IntPredicate condition) {
        return search(test(condition)).present;
    }

    @Override
    public boolean allMatch(IntPredicate condition) {
        return !anyMatch(condition.negate());
    }

    @Override
    public boolean noneMatch(IntPredicate condition) {
        return !anyMatch(condition);
    }

    @Override
    public OptionalInt findFirst() {
        return optional(first());
    }

    @Override
    public OptionalInt findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfInt iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    public Spliterator.OfInt spliterator() {
        return (Spliterator.OfInt) split((feed, size) ->
                new Spliterators.AbstractIntSpliterator(size, characteristics(size)) {
            @Override
            @SuppressWarnings("overloads")
            public boolean tryAdvance(IntConsumer action) {
                return feed.advance(sink(action));
            }

            @Override
            public Comparator<? super Integer> getComparator() {
                return naturalIfSorted();
            }
        });
    }

    static final class Gatherer extends Accumulation implements Builder {
        Gatherer() {
            super(Lane.INT);
        }

        @Override
        public void accept(int value) {
            put(null, value);
        }

        @Override
        public IntStream build() {
            return new IntPipeline(finish());
        }
    }
}
