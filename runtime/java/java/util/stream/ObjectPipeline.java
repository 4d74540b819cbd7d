package java.util.stream;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The operations of a stream of objects, in terms of the shared engine. */
final class ObjectPipeline<T> extends Pipeline<T, Stream<T>> implements Stream<T> {
    ObjectPipeline(Stage stage) {
        super(stage);
    }

    /** Lends these operations to the program's own implementation of the interface. */
    static <T> Stream<T> view(Stream<T> stream) {
        return StreamSupport.stream(stream.spliterator(), stream.isParallel()).onClose(stream::close);
    }

    @Override
    Stream<T> at(Stage last) {
        return new ObjectPipeline<>(last);
    }

    @SuppressWarnings("unchecked")
    private T value(Object ref) {
        return (T) ref;
    }

    private Test test(Predicate<? super T> condition) {
        Objects.requireNonNull(condition);
        return (ref, bits) -> condition.test(value(ref));
    }

    private Optional<T> optional(Result result) {
        return result.present ? Optional.of(value(result.object)) : Optional.empty();
    }

    @Override
    public Stream<T> filter(Predicate<? super T> condition) {
        return keep(test(condition));
    }

    @Override
    public <R> Stream<R> map(Function<? super T, ? extends R> function) {
        return new ObjectPipeline<>(step(function, Lane.OBJECT, VALUES,
                (ref, bits, next) -> next.accept(function.apply(value(ref)), 0)));
    }

    @Override
    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function) {
        return new ObjectPipeline<>(
                flatten(function, Lane.OBJECT, (ref, bits) -> function.apply(value(ref))));
    }

    @Override
    public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> expander) {
        Step step = (ref, bits, next) ->
                expander.accept(value(ref), (Consumer<R>) result -> next.accept(result, 0));
        return new ObjectPipeline<>(step(expander, Lane.OBJECT, VALUES | Spliterator.SIZED, step));
    }

    @Override
    public IntStream mapToInt(ToIntFunction<? super T> function) {
        return new IntPipeline(step(function, Lane.INT, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsInt(value(ref)))));
    }

    @Override
    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> function) {
        return new IntPipeline(flatten(function, Lane.INT, (ref, bits) -> function.apply(value(ref))));
    }

    @Override
    public IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> expander) {
        Step step = (ref, bits, next) -> expander.accept(value(ref), IntPipeline.into(next));
        return new IntPipeline(step(expander, Lane.INT, VALUES | Spliterator.SIZED, step));
    }

    @Override
    public LongStream mapToLong(ToLongFunction<? super T> function) {
        return new LongPipeline(step(function, Lane.LONG, VALUES,
                (ref, bits, next) -> next.accept(null, function.applyAsLong(value(ref)))));
    }

    @Override
    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> function) {
        return new LongPipeline(flatten(function, Lane.LONG, (ref, bits) -> function.apply(value(ref))));
    }

    @Override
    public LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> expander) {
        Step step = (ref, bits, next) -> expander.accept(value(ref), LongPipeline.into(next));
        return new LongPipeline(step(expander, Lane.LONG, VALUES | Spliterator.SIZED, step));
    }

    @Override
    public DoubleStream mapToDouble(ToDoubleFunction<? super T> function) {
        return new DoublePipeline(step(function, Lane.DOUBLE, VALUES,
                (ref, bits, next) -> next.accept(null, Lane.pack(function.applyAsDouble(value(ref))))));
    }

    @Override
    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> function) {
        return new DoublePipeline(flatten(function, Lane.DOUBLE, (ref, bits) -> function.apply(value(ref))));
    }

    @Override
    public DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> expander) {
        Step step = (ref, bits, next) -> expander.accept(value(ref), DoublePipeline.into(next));
        return new DoublePipeline(step(expander, Lane.DOUBLE, VALUES | Spliterator.SIZED, step));
    }

    @Override
    @SuppressWarnings("unchecked")
    public Stream<T> sorted(Comparator<? super T> order) {
        return sortedBy((Comparator<Object>) Objects.requireNonNull(order));
    }

    @Override
    public Stream<T> peek(Consumer<? super T> action) {
        return at(step(action, Lane.OBJECT, 0, (ref, bits, next) -> {
            action.accept(value(ref));
            next.accept(ref, bits);
        }));
    }

    @Override
    public Stream<T> takeWhile(Predicate<? super T> condition) {
        return takeWhileHolds(test(condition));
    }

    @Override
    public Stream<T> dropWhile(Predicate<? super T> condition) {
        return dropWhileHolds(test(condition));
    }

    @Override
    public void forEach(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        stage.run((ref, bits) -> action.accept(value(ref)));
    }

    @Override
    public void forEachOrdered(Consumer<? super T> action) {
        forEach(action);
    }

    @Override
    public Object[] toArray() {
        return toArray(Object[]::new);
    }

    @Override
    public <A> A[] toArray(IntFunction<A[]> generator) {
        return buffer().toObjects(generator);
    }

    @Override
    public T reduce(T identity, BinaryOperator<T> operator) {
        return reduce(identity, operator, operator);
    }

    @Override
    public Optional<T> reduce(BinaryOperator<T> operator) {
        Objects.requireNonNull(operator);
        return optional(stage.run(new Result() {
            @Override
            public void accept(Object ref, long bits) {
                set(present ? operator.apply(value(object), value(ref)) : ref, 0);
            }
        }));
    }

    @Override
    @SuppressWarnings("unchecked")
    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        Objects.requireNonNull(accumulator);
        Objects.requireNonNull(combiner);
        Object[] result = {identity};
        stage.run((ref, bits) -> result[0] = accumulator.apply((U) result[0], value(ref)));
        return (U) result[0];
    }

    @Override
    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator,
            BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        return accumulate(supplier.get(), accumulator);
    }

    private <R> R accumulate(R container, BiConsumer<R, ? super T> accumulator) {
        Objects.requireNonNull(accumulator);
        stage.run((ref, bits) -> accumulator.accept(container, value(ref)));
        return container;
    }

    @Override
    public <R, A> R collect(Collector<? super T, A, R> collector) {
        return Recipe.finish(collector, accumulate(collector.supplier().get(), collector.accumulator()));
    }

    @Override
    public Optional<T> min(Comparator<? super T> order) {
        return reduce(BinaryOperator.minBy(order));
    }

    @Override
    public Optional<T> max(Comparator<? super T> order) {
        return reduce(BinaryOperator.maxBy(order));
    }

    @Override
    public boolean anyMatch(Predicate<? super T> condition) {
        return search(test(condition)).present;
    }

    @Override
    public boolean allMatch(Predicate<? super T> condition) {
        return !anyMatch(condition.negate());
    }

    @Override
    public boolean noneMatch(Predicate<? super T> condition) {
        return !anyMatch(condition);
    }

    @Override
    public Optional<T> findFirst() {
        return optional(first());
    }

    @Override
    public Optional<T> findAny() {
        return findFirst();
    }

    @Override
    public Iterator<T> iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    @SuppressWarnings("unchecked")
    public Spliterator<T> spliterator() {
        return (Spliterator<T>) split((feed, size) ->
                new Spliterators.AbstractSpliterator<T>(size, characteristics(size)) {
            @Override
            public boolean tryAdvance(Consumer<? super T> action) {
                Objects.requireNonNull(action);
                return feed.advance((ref, bits) -> action.accept(value(ref)));
            }

            @Override
            public Comparator<? super T> getComparator() {
                return naturalIfSorted();
            }
        });
    }

    static final class Gatherer<T> extends Accumulation implements Builder<T> {
        Gatherer() {
            super(Lane.OBJECT);
        }

        @Override
        public void accept(T element) {
            put(element, 0);
        }

        @Override
        public Stream<T> build() {
            return new ObjectPipeline<>(finish());
        }
    }
}
