import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Streams: results, laziness, the order of side effects, closing, and every collector. */
public class Pipelines {
    static final List<String> WORDS = List.of("pear", "fig", "apple", "kiwi", "plum", "fig", "avocado");
    static final StringBuilder TRACE = new StringBuilder();

    static void show(Object... results) {
        System.out.println(Arrays.deepToString(results) + TRACE);
        TRACE.setLength(0);
    }

    static void trace(Object value) {
        TRACE.append(' ').append(value);
    }

    static Stream<String> traced() {
        return WORDS.stream().peek(Pipelines::trace);
    }

    static void fail(Runnable operation) {
        try {
            operation.run();
            show("no failure");
        } catch (RuntimeException failure) {
            show(failure, failure.getSuppressed());
        }
    }

    static <R> void collect(Collector<? super String, ?, R> collector) {
        show(WORDS.stream().collect(collector), Stream.<String>empty().collect(collector),
                inHalves(collector));
    }

    static <A, R> R inHalves(Collector<? super String, A, R> collector) {
        A front = collector.supplier().get();
        A back = collector.supplier().get();
        for (int i = 0; i < WORDS.size(); i++) {
            collector.accumulator().accept(i < 3 ? front : back, WORDS.get(i));
        }
        return collector.finisher().apply(collector.combiner().apply(front, back));
    }

    static void laziness() {
        show(traced().count());
        show(traced().skip(1).limit(2).count());
        show(traced().filter(word -> true).count());
        show(traced().sorted().map(String::length).count());
        show(traced().limit(0).toList());
        show(traced().filter(word -> word.length() == 5).findFirst());
        show(traced().sorted().peek(Pipelines::trace).limit(2).toList());
        show(traced().takeWhile(word -> word.length() < 5).toList());
        show(traced().dropWhile(word -> word.length() < 5).distinct().toList());
        show(traced().allMatch(word -> word.contains("p")), traced().noneMatch(String::isEmpty));
        show(traced().flatMap(word -> Stream.iterate(word, text -> text + "!").onClose(() -> trace("closed")))
                .limit(3).toList());
        show(IntStream.range(0, 3).peek(Pipelines::trace).sorted().peek(Pipelines::trace).sum());
        show(Stream.concat(traced().limit(2), Stream.generate(() -> "x")).limit(4).toList());
        show(Stream.concat(traced(), traced()).count());
        show(Stream.iterate(1, n -> n < 40, n -> n * 3).peek(Pipelines::trace).skip(2).toList());
        Iterator<String> cursor = traced().map(String::toUpperCase).iterator();
        show(cursor.next(), cursor.hasNext());
        PrimitiveIterator.OfInt ints = IntStream.of(3, 1, 2).sorted().flatMap(n -> IntStream.range(0, n))
                .iterator();
        ints.forEachRemaining((int n) -> trace(n));
        show(ints.hasNext());
        Spliterator<String> back = new ArrayList<>(WORDS).spliterator();
        Spliterator<String> front = back.trySplit();
        show(front.estimateSize(), back.characteristics(), StreamSupport.stream(back, false).toList(),
                traced().spliterator().getExactSizeIfKnown());
        List<Integer> late = new ArrayList<>();
        Stream<Integer> bound = late.stream();
        late.add(1);
        show(bound.toList());
    }

    static void primitives() {
        show(IntStream.rangeClosed(1, 5).map(n -> n * n).boxed().toList(),
                IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).sum(),
                LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b),
                LongStream.range(Long.MIN_VALUE, Long.MAX_VALUE).limit(2).toArray(), IntStream.empty().max(),
                IntStream.of(3, -1, 3).distinct().asLongStream().asDoubleStream().toArray(),
                IntStream.of(1, 2).average());
        show(DoubleStream.of(0.0, -0.0, Double.NaN, -1, Double.NaN).distinct().sorted().toArray(),
                DoubleStream.generate(() -> 0.1).limit(10).sum(), DoubleStream.of(1e308, 1e308).sum(),
                DoubleStream.iterate(1, x -> x / 2).limit(4).mapToLong(x -> (long) (x * 8)).max());
        Random random = new Random(5);
        int digest = 0;
        for (int i = 0; i < 200; i++) {
            double[] values = random.doubles(9).map(x -> (x - 0.5) * Math.scalb(1.0, random.nextInt(60)))
                    .toArray();
            digest = Objects.hash(digest, DoubleStream.of(values).sum(), DoubleStream.of(values).average(),
                    DoubleStream.of(values).boxed().collect(Collectors.summingDouble(x -> x)),
                    DoubleStream.of(values).summaryStatistics().getSum());
        }
        show(digest);
        show(IntStream.of(4, 9).summaryStatistics(), LongStream.empty().summaryStatistics(),
                DoubleStream.of(1.5, 2).summaryStatistics());
        show(IntStream.builder().add(1).add(2).build().mapMulti((n, out) -> {
            out.accept(n);
            out.accept(-n);
        }).toArray(), WORDS.stream().flatMapToInt(word -> IntStream.of(word.length()))
                .collect(StringBuilder::new, StringBuilder::append, StringBuilder::append),
                WORDS.parallelStream().reduce(0, (sum, word) -> sum + word.length(), Integer::sum),
                WORDS.stream().max(Comparator.comparing(word -> word.charAt(0))));
    }

    static void collectors() {
        collect(Collectors.toSet());
        collect(Collectors.toUnmodifiableList());
        collect(Collectors.toCollection(TreeSet::new));
        collect(Collectors.joining("+", "(", ")"));
        collect(Collectors.counting());
        collect(Collectors.minBy(Comparator.naturalOrder()));
        collect(Collectors.summingInt(String::length));
        collect(Collectors.averagingLong(String::length));
        collect(Collectors.summarizingInt(String::length));
        collect(Collectors.reducing(0, String::length, Integer::sum));
        collect(Collectors.groupingBy(word -> word.charAt(0)));
        collect(Collectors.groupingBy(String::length, TreeMap::new,
                Collectors.mapping(word -> word.substring(1), Collectors.joining())));
        collect(Collectors.groupingByConcurrent(String::length, Collectors.counting()));
        collect(Collectors.partitioningBy(word -> word.length() > 4,
                Collectors.filtering(word -> word.contains("p"), Collectors.toList())));
        collect(Collectors.flatMapping(word -> Stream.of(word.charAt(0), word.charAt(1)),
                Collectors.toSet()));
        collect(Collectors.toMap(word -> word, String::length, Integer::sum));
        collect(Collectors.teeing(Collectors.counting(), Collectors.maxBy(Comparator.naturalOrder()),
                (count, last) -> count + " " + last));
        collect(Collectors.collectingAndThen(Collectors.toUnmodifiableSet(), Set::size));
    }

    static void failures() {
        Stream<String> used = WORDS.stream();
        used.findAny();
        fail(used::count);
        Stream<String> source = WORDS.stream();
        Stream<Integer> lengths = source.map(String::length);
        source.close();
        fail(lengths::toList);
        fail(() -> WORDS.stream().limit(-1));
        fail(() -> WORDS.stream().collect(Collectors.toMap(word -> word, String::length)));
        fail(() -> WORDS.stream().collect(Collectors.groupingBy(word -> null)));
        fail(() -> WORDS.stream().toList().add(""));
        fail(() -> {
            Stream.Builder<String> builder = Stream.builder();
            builder.build();
            builder.add("");
        });
        fail(() -> WORDS.stream().onClose(() -> {
            throw new IllegalStateException("first");
        }).map(String::length).onClose(() -> {
            throw new IllegalArgumentException("second");
        }).close());
        List<String> changing = new ArrayList<>(WORDS);
        fail(() -> changing.stream().forEach(changing::add));
    }

    public static void main(String[] args) {
        laziness();
        primitives();
        collectors();
        failures();
    }
}
