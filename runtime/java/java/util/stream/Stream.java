package java.util.stream;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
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
import java.util.function.UnaryOperator;

/** A lazy sequence of objects. */
public interface Stream<T> extends BaseStream<T, Stream<T>> {
    Stream<T> filter(Predicate<? super T> condition);

    <R> Stream<R> map(Function<? super T, ? extends R> function);

    <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function);

    default <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> expander) {
        return ObjectPipeline.view(this).mapMulti(expander);
    }

    IntStream mapToInt(ToIntFunction<? super T> function);

    IntStream flatMapToInt(Function<? super T, ? extends IntStream> function);

    default IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> expander) {
        return ObjectPipeline.view(this).mapMultiToInt(expander);
    }

    LongStream mapToLong(ToLongFunction<? super T> function);

    LongStream flatMapToLong(Function<? super T, ? extends LongStream> function);

    default LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> expander) {
        return ObjectPipeline.view(this).mapMultiToLong(expander);
    }

    DoubleStream mapToDouble(ToDoubleFunction<? super T> function);

    DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> function);

    default DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> expander) {
        return ObjectPipeline.view(this).mapMultiToDouble(expander);
    }

    Stream<T> distinct();

    Stream<T> sorted();

    Stream<T> sorted(Comparator<? super T> order);

    Stream<T> peek(Consumer<? super T> action);

    Stream<T> limit(long count);

    Stream<T> skip(long count);

    default Stream<T> takeWhile(Predicate<? super T> condition) {
        return ObjectPipeline.view(this).takeWhile(condition);
    }

    default Stream<T> dropWhile(Predicate<? super T> condition) {
        return ObjectPipeline.view(this).dropWhile(condition);
    }

    void forEach(Consumer<? super T> action);

    void forEachOrdered(Consumer<? super T> action);

    Object[] toArray();

    <A> A[] toArray(IntFunction<A[]> generator);

    T reduce(T identity, BinaryOperator<T> operator);

    Optional<T> reduce(BinaryOperator<T> operator);

    <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner);

    <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner);

    <R, A> R collect(Collector<? super T, A, R> collector);

    @SuppressWarnings("unchecked")
    default List<T> toList() {
        return Collections.unmodifiableList(Arrays.asList((T[]) toArray()));
    }

    Optional<T> min(Comparator<? super T> order);

    Optional<T> max(Comparator<? super T> order);

    long count();

    boolean anyMatch(Predicate<? super T> condition);

    boolean allMatch(Predicate<? super T> condition);

    boolean noneMatch(Predicate<? super T> condition);

    Optional<T> findFirst();

    Optional<T> findAny();

    static <T> Builder<T> builder() {
        return new ObjectPipeline.Gatherer<>();
    }

    static <T> Stream<T> empty() {
        return Stream.<T>builder().build();
    }

    static <T> Stream<T> of(T element) {
        return Stream.<T>builder().add(element).build();
    }

    static <T> Stream<T> ofNullable(T element) {
        return element == null ? empty() : of(element);
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <T> Stream<T> of(T... elements) {
        return Arrays.stream(elements);
    }

    static <T> Stream<T> iterate(T seed, UnaryOperator<T> successor) {
        return iterate(seed, element -> true, successor);
    }

    static <T> Stream<T> iterate(T seed, Predicate<? super T> condition, UnaryOperator<T> successor) {
        Objects.requireNonNull(condition);
        Objects.requireNonNull(successor);
        Feed feed = new Feed() {
            private T current = seed;
            private boolean started;
            private boolean finished;

            @Override
            public boolean advance(Sink sink) {
                if (finished) {
                    return false;
                }
                current = started ? successor.apply(current) : current;
                started = true;
                finished = !condition.test(current);
                if (!finished) {
                    sink.accept(current, 0);
                }
                return !finished;
            }
        };
        return new ObjectPipeline<>(new Stage(Lane.OBJECT, feed, Spliterator.ORDERED));
    }

    static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        Objects.requireNonNull(supplier);
        Feed feed = sink -> {
            sink.accept(supplier.get(), 0);
            return true;
        };
        return new ObjectPipeline<>(new Stage(Lane.OBJECT, feed, 0));
    }

    static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        return new ObjectPipeline<>(Stage.concat(Lane.OBJECT, first, second));
    }

    /** Takes elements one by one and makes a stream of them. */
    interface Builder<T> extends Consumer<T> {
        @Override
        void accept(T element);

        default Builder<T> add(T element) {
            accept(element);
            return this;
        }

        Stream<T> build();
    }
}
