package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The standard collectors. */
public final class Collectors {
    private static final Collector.Characteristics CONCURRENT = Collector.Characteristics.CONCURRENT;
    private static final Collector.Characteristics UNORDERED = Collector.Characteristics.UNORDERED;
    private static final Collector.Characteristics IDENTITY_FINISH =
            Collector.Characteristics.IDENTITY_FINISH;

    private Collectors() {
    }

    /** A value that may not have come yet. */
    private static final class Cell<T> {
        boolean filled;
        T value;

        void fold(T next, BinaryOperator<T> operator) {
            value = filled ? operator.apply(value, next) : next;
            filled = true;
        }
    }

    /** Two containers that are filled side by side. */
    private static final class Pair<A, B> {
        final A first;
        final B second;

        Pair(A first, B second) {
            this.first = first;
            this.second = second;
        }
    }

    private static <T, R> Collector<T, R, R> filling(Supplier<R> supplier, BiConsumer<R, T> accumulator,
            BiConsumer<R, R> pour, Collector.Characteristics... characteristics) {
        return Collector.of(supplier, accumulator, Recipe.pouring(pour), characteristics);
    }

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> factory) {
        return filling(factory, Collection::add, Collection::addAll);
    }

    public static <T> Collector<T, ?, List<T>> toList() {
        return toCollection(ArrayList::new);
    }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), List::copyOf);
    }

    public static <T> Collector<T, ?, Set<T>> toSet() {
        return Collector.<T, Set<T>>of(HashSet::new, Set::add, Collectors::union, UNORDERED);
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        if (first.size() < second.size()) {
            return union(second, first);
        }
        first.addAll(second);
        return first;
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toSet(), Set::copyOf);
    }

    public static Collector<CharSequence, ?, String> joining() {
        return joining("");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter, CharSequence prefix,
            CharSequence suffix) {
        return Collector.of(() -> new StringJoiner(delimiter, prefix, suffix), StringJoiner::add,
                StringJoiner::merge, StringJoiner::toString);
    }

    /** Replaces a collector's accumulator by one that is built on it. */
    private static <T, U, A, R> Collector<T, A, R> feeding(Collector<U, A, R> downstream,
            Function<BiConsumer<A, U>, BiConsumer<A, T>> adapter) {
        return new Recipe<>(downstream.supplier(), adapter.apply(downstream.accumulator()),
                downstream.combiner(), container -> Recipe.finish(downstream, container),
                downstream.characteristics());
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> function,
            Collector<? super U, A, R> downstream) {
        return feeding(downstream,
                add -> (container, element) -> add.accept(container, function.apply(element)));
    }

    public static <T, U, A, R> Collector<T, ?, R> flatMapping(
            Function<? super T, ? extends Stream<? extends U>> function,
            Collector<? super U, A, R> downstream) {
        return feeding(downstream, add -> (container, element) -> {
            try (Stream<? extends U> results = function.apply(element)) {
                if (results != null) {
                    results.forEachOrdered(result -> add.accept(container, result));
                }
            }
        });
    }

    public static <T, A, R> Collector<T, ?, R> filtering(Predicate<? super T> condition,
            Collector<? super T, A, R> downstream) {
        return feeding(downstream, add -> (container, element) -> {
            if (condition.test(element)) {
                add.accept(container, element);
            }
        });
    }

    public static <T, A, R, S> Collector<T, A, S> collectingAndThen(Collector<T, A, R> downstream,
            Function<R, S> finisher) {
        Objects.requireNonNull(finisher);
        Set<Collector.Characteristics> characteristics = EnumSet.noneOf(Collector.Characteristics.class);
        characteristics.addAll(downstream.characteristics());
        characteristics.remove(IDENTITY_FINISH);
        return new Recipe<>(downstream.supplier(), downstream.accumulator(), downstream.combiner(),
                container -> finisher.apply(Recipe.finish(downstream, container)), characteristics);
    }

    public static <T> Collector<T, ?, Long> counting() {
        return summingLong(element -> 1);
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.maxBy(order));
    }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(
            ToIntFunction<? super T> function) {
        return filling(IntSummaryStatistics::new, (summary, element) ->
                summary.accept(function.applyAsInt(element)), IntSummaryStatistics::combine);
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> function) {
        return collectingAndThen(Collectors.<T>summingLong(function::applyAsInt), Long::intValue);
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> function) {
        return averagingLong(function::applyAsInt);
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(
            ToLongFunction<? super T> function) {
        return filling(LongSummaryStatistics::new, (summary, element) ->
                summary.accept(function.applyAsLong(element)), LongSummaryStatistics::combine);
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> function) {
        return Collector.of(() -> new long[1], (sum, element) -> sum[0] += function.applyAsLong(element),
                (first, second) -> new long[] {first[0] + second[0]}, sum -> sum[0]);
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> function) {
        return Collector.of(Mean::new, (mean, element) -> mean.add(function.applyAsLong(element)),
                Recipe.pouring(Mean::include), mean -> mean.value().orElse(0));
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(
            ToDoubleFunction<? super T> function) {
        return filling(DoubleSummaryStatistics::new, (summary, element) ->
                summary.accept(function.applyAsDouble(element)), DoubleSummaryStatistics::combine);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> function) {
        return collectingAndThen(summarizingDouble(function), DoubleSummaryStatistics::getSum);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> function) {
        return collectingAndThen(summarizingDouble(function), DoubleSummaryStatistics::getAverage);
    }

    private static <T, R> Collector<T, ?, R> folding(Supplier<Cell<T>> start, BinaryOperator<T> operator,
            Function<Cell<T>, R> finisher) {
        BinaryOperator<Cell<T>> combiner = Recipe.pouring((first, second) -> {
            if (second.filled) {
                first.fold(second.value, operator);
            }
        });
        return Collector.of(start, (cell, element) -> cell.fold(element, operator), combiner, finisher);
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        return folding(Cell::new, operator, cell -> Optional.ofNullable(cell.value));
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        Supplier<Cell<T>> start = () -> {
            Cell<T> cell = new Cell<>();
            cell.fold(identity, operator);
            return cell;
        };
        return folding(start, operator, cell -> cell.value);
    }

    public static <T, U> Collector<T, ?, U> reducing(U identity, Function<? super T, ? extends U> function,
            BinaryOperator<U> operator) {
        return mapping(function, reducing(identity, operator));
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> key) {
        return groupingBy(key, toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<? super T, ? extends K> key,
            Collector<? super T, A, D> downstream) {
        return groupingBy(key, HashMap::new, downstream);
    }

    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(
            Function<? super T, ? extends K> key, Supplier<M> factory,
            Collector<? super T, A, D> downstream) {
        return grouping(key, factory, downstream);
    }

    public static <T, K> Collector<T, ?, ConcurrentMap<K, List<T>>> groupingByConcurrent(
            Function<? super T, ? extends K> key) {
        return groupingByConcurrent(key, toList());
    }

    public static <T, K, A, D> Collector<T, ?, ConcurrentMap<K, D>> groupingByConcurrent(
            Function<? super T, ? extends K> key, Collector<? super T, A, D> downstream) {
        return groupingByConcurrent(key, ConcurrentHashMap::new, downstream);
    }

    public static <T, K, A, D, M extends ConcurrentMap<K, D>> Collector<T, ?, M> groupingByConcurrent(
            Function<? super T, ? extends K> key, Supplier<M> factory,
            Collector<? super T, A, D> downstream) {
        return grouping(key, factory, downstream, UNORDERED);
    }

    /** The map holds each group's container until the end, when that is replaced by its result. */
    @SuppressWarnings("unchecked")
    private static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> grouping(
            Function<? super T, ? extends K> key, Supplier<M> factory, Collector<? super T, A, D> downstream,
            Collector.Characteristics... characteristics) {
        Supplier<A> start = downstream.supplier();
        Function<K, A> newGroup = absent -> start.get();
        BiConsumer<A, ? super T> add = downstream.accumulator();
        BiConsumer<Map<K, A>, T> accumulator = (groups, element) -> {
            K group = Objects.requireNonNull(key.apply(element), "element cannot be mapped to a null key");
            add.accept(groups.computeIfAbsent(group, newGroup), element);
        };
        Function<Map<K, A>, M> finisher = groups -> {
            if (!downstream.characteristics().contains(IDENTITY_FINISH)) {
                groups.replaceAll((group, container) -> (A) downstream.finisher().apply(container));
            }
            return (M) groups;
        };
        return Collector.of(() -> (Map<K, A>) factory.get(), accumulator,
                Recipe.pouring(merging(downstream.combiner())), finisher, characteristics);
    }

    private static <K, V, M extends Map<K, V>> BiConsumer<M, M> merging(BinaryOperator<V> merger) {
        return (first, second) -> second.forEach((key, value) -> first.merge(key, value, merger));
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> condition) {
        return partitioningBy(condition, toList());
    }

    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> condition,
            Collector<? super T, A, D> downstream) {
        BiConsumer<A, ? super T> add = downstream.accumulator();
        BiConsumer<Pair<A, A>, T> accumulator =
                (pair, element) -> add.accept(condition.test(element) ? pair.second : pair.first, element);
        return paired(downstream, downstream, accumulator, Collectors::partition);
    }

    private static <D> Map<Boolean, D> partition(D failed, D passed) {
        Map<Boolean, D> parts = new LinkedHashMap<>();
        parts.put(false, failed);
        parts.put(true, passed);
        return Collections.unmodifiableMap(parts);
    }

    public static <T, X, Y, R> Collector<T, ?, R> teeing(Collector<? super T, ?, X> first,
            Collector<? super T, ?, Y> second, BiFunction<? super X, ? super Y, R> merger) {
        return tee(first, second, Objects.requireNonNull(merger, "merger"));
    }

    private static <T, A, B, X, Y, R> Collector<T, ?, R> tee(Collector<? super T, A, X> first,
            Collector<? super T, B, Y> second, BiFunction<? super X, ? super Y, R> merger) {
        BiConsumer<A, ? super T> addFirst = first.accumulator();
        BiConsumer<B, ? super T> addSecond = second.accumulator();
        BiConsumer<Pair<A, B>, T> accumulator = (pair, element) -> {
            addFirst.accept(pair.first, element);
            addSecond.accept(pair.second, element);
        };
        return paired(first, second, accumulator, merger);
    }

    private static <T, A, B, X, Y, R> Collector<T, ?, R> paired(Collector<?, A, X> first,
            Collector<?, B, Y> second, BiConsumer<Pair<A, B>, T> accumulator,
            BiFunction<? super X, ? super Y, R> merger) {
        Supplier<Pair<A, B>> start = () -> new Pair<>(first.supplier().get(), second.supplier().get());
        BinaryOperator<Pair<A, B>> combiner = (left, right) -> new Pair<>(
                first.combiner().apply(left.first, right.first),
                second.combiner().apply(left.second, right.second));
        return Collector.of(start, accumulator, combiner,
                pair -> merger.apply(Recipe.finish(first, pair.first), Recipe.finish(second, pair.second)));
    }

    private static <K, V> void putUnique(Map<K, V> map, K key, V value) {
        V old = map.putIfAbsent(key, Objects.requireNonNull(value));
        if (old != null) {
            throw new IllegalStateException("Duplicate key " + key + " (attempted merging values " + old
                    + " and " + value + ")");
        }
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toUniqueKeys(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value, Supplier<M> factory,
            Collector.Characteristics... characteristics) {
        BiConsumer<M, M> pour = (first, second) -> second.forEach((k, v) -> putUnique(first, k, v));
        return filling(factory, (map, element) -> putUnique(map, key.apply(element), value.apply(element)),
                pour, characteristics);
    }

    private static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMergedKeys(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value,
            BinaryOperator<U> merger, Supplier<M> factory, Collector.Characteristics... characteristics) {
        return filling(factory, (map, element) -> map.merge(key.apply(element), value.apply(element), merger),
                merging(merger), characteristics);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> key,
            Function<? super T, ? extends U> value) {
        return toUniqueKeys(key, value, HashMap::new);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> key,
            Function<? super T, ? extends U> value, BinaryOperator<U> merger) {
        return toMergedKeys(key, value, merger, HashMap::new);
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value,
            BinaryOperator<U> merger, Supplier<M> factory) {
        return toMergedKeys(key, value, merger, factory);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(Function<? super T, ? extends K> key,
            Function<? super T, ? extends U> value) {
        return collectingAndThen(Collectors.<T, K, U>toMap(key, value), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(Function<? super T, ? extends K> key,
            Function<? super T, ? extends U> value, BinaryOperator<U> merger) {
        return collectingAndThen(Collectors.<T, K, U>toMap(key, value, merger), Map::copyOf);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value) {
        return toUniqueKeys(key, value, ConcurrentHashMap::new, CONCURRENT, UNORDERED);
    }

    public static <T, K, U> Collector<T, ?, ConcurrentMap<K, U>> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value,
            BinaryOperator<U> merger) {
        return toConcurrentMap(key, value, merger, ConcurrentHashMap::new);
    }

    public static <T, K, U, M extends ConcurrentMap<K, U>> Collector<T, ?, M> toConcurrentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends U> value,
            BinaryOperator<U> merger, Supplier<M> factory) {
        return toMergedKeys(key, value, merger, factory, CONCURRENT, UNORDERED);
    }
}
