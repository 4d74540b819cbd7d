package java.util.stream;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** The operations of a stream of doubles, in terms of the shared engine. */
final class DoublePipeline extends Pipeline<Double, DoubleStream> implements DoubleStream {
    DoublePipeline(Stage stage) {
        super(stage);
    }

    /** Lends these operations to the program's own implementation of the interface. */
    static DoubleStream view(DoubleStream stream) {
        return StreamSupport.doubleStream(stream.spliterator(), stream.isParallel()).onClose(stream::close);
    }

    static DoubleConsumer into(Sink sink) {
        return value -> sink.accept(null, Lane.pack(value));
    }

    private static Sink sink(DoubleConsumer action) {
        Objects.requireNonNull(action);
        return (ref, bits) -> action.accept(Lane.unpack(bits));
    }

    private static Test test(DoublePredicate condition) {
        Objects.requireNonNull(condition);
        return (ref, bits) -> condition.test(Lane.unpack(bits));
    }

    private static OptionalDouble optional(Result result) {
        return result.present ? OptionalDouble.of(Lane.unpack(result.primitive)) : OptionalDouble.empty();
    }

    @Override
    DoubleStream at(Stage last) {
        return new DoublePipeline(last);
    }

    @Override
    public DoubleStream filter(DoublePredicate condition) {
        return keep(test(condition));
    }

    @Override
    public DoubleStream map(DoubleUnaryOperator function) {
        return at(step(function, Lane.DOUBLE, VALUES, (ref, bits, next) ->
                next.accept(null, Lane.pack(function.applyAsDouble(Lane.unpack(bits))))));
    }

    @Override
    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> function) {
        return new ObjectPipeline<>(step(function, Lane.OBJECT, VALUES,
                (ref, bits, next) -> next.accept(function.apply(Lane.unpack(bits)), 0)));
    }

    @Override
    public IntStream mapToInt(DoubleToIntFunction function) {
        return new IntPipeline(step(function, Lane.INT, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsInt(Lane.unpack(bits)))));
    }

    @Override
    public LongStream mapToLong(DoubleToLongFunction function) {
        return new LongPipeline(step(function, Lane.LONG, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsLong(Lane.unpack(bits)))));
    }

    @Override
    public Stream<Double> boxed() {
        return new ObjectPipeline<>(
                step( Lane.OBJECT, 0, (ref, bits, next) -> next.accept(Lane.unpack(bits), 0)));
    }

    @Override
    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> function) {
        return at(flatten(function, Lane.DOUBLE, (ref, bits) -> function.apply(Lane.unpack(bits))));
    }

    @Override
    public DoubleStream mapMulti(DoubleMapMultiConsumer expander) {
        return at(step(expander, Lane.DOUBLE, VALUES | Spliterator.SIZED,
                (ref, bits, next) -> expander.accept(Lane.unpack(bits), into(next))));
    }

    @Override
    public DoubleStream peek(DoubleConsumer action) {
        return at(step(action, Lane.DOUBLE, 0, (ref, bits, next) -> {
            action.accept(Lane.unpack(bits));
            next.accept(ref, bits);
        }));
    }

    @Override
    public DoubleStream takeWhile(DoublePredicate condition) {
        return takeWhileHolds(test(condition));
    }

    @Override
    public DoubleStream dropWhile(DoublePredicate condition) {
        return dropWhileHolds(test(condition));
    }

    @Override
    public void forEach(DoubleConsumer action) {
        stage.run(sink(action));
    }

    @Override
    public void forEachOrdered(DoubleConsumer action) {
        forEach(action);
    }

    @Override
    public double[] toArray() {
        return buffer().toDoubles();
    }

    @Override
    public double reduce(double identity, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        double[] result = {identity};
        stage.run((ref, bits) -> result[0] = operator.applyAsDouble(result[0], Lane.unpack(bits)));
        return result[0];
    }

    @Override
    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator);
        return optional(stage.run(new Result() {
            @Override
            public void accept(Object ref, long bits) {
                set(null, present
                        ? Lane.pack(operator.applyAsDouble(Lane.unpack(primitive), Lane.unpack(bits)))
                        : bits);
            }
        }));
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        R container = supplier.get();
        stage.run((ref, bits) -> accumulator.accept(container, Lane.unpack(bits)));
        return container;
    }

    @Override
    public double sum() {
        return summaryStatistics().getSum();
    }

    @Override
    public OptionalDouble min() {
        return reduce(Math::min);
    }

    @Override
    public OptionalDouble max() {
        return reduce(Math::max);
    }

    @Override
    public OptionalDouble average() {
        DoubleSummaryStatistics summary = summaryStatistics();
        return summary.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
    }

    @Override
    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
        forEach(summary);
        return summary;
    }

    @Override
    public boolean anyMatch(DoublePredicate condition) {
        return search(test(condition)).present;
    }

    @Override
    public boolean allMatch(DoublePredicate condition) {
        return !anyMatch(condition.negate());
    }

    @Override
    public boolean noneMatch(DoublePredicate condition) {
        return !anyMatch(condition);
    }

    @Override
    public OptionalDouble findFirst() {
        return optional(first());
    }

    @Override
    public OptionalDouble findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfDouble iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    public Spliterator.OfDouble spliterator() {
        return (Spliterator.OfDouble) split((feed, size) ->
                new Spliterators.AbstractDoubleSpliterator(size, characteristics(size)) {
            @Override
            @SuppressWarnings("overloads")
            public boolean tryAdvance(DoubleConsumer action) {
                return feed.advance(sink(action));
            }

            @Override
            public Comparator<? super Double> getComparator() {
                return naturalIfSorted();
            }
        });
    }

    static final class Gatherer extends Accumulation implements Builder {
        Gatherer() {
            super(Lane.DOUBLE);
        }

        @Override
        public void accept(double value) {
            put(null, Lane.pack(value));
        }

        @Override
        public DoubleStream build() {
            return new DoublePipeline(finish());
        }
    }
}
