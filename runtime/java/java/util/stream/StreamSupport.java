package java.util.stream;

import java.util.Spliterator;
import java.util.function.Supplier;

/** Makes streams from spliterators. */
public final class StreamSupport {
    private StreamSupport() {
    }

    public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel) {
        return new ObjectPipeline<>(Stage.over(Lane.OBJECT, source, parallel));
    }

    public static <T> Stream<T> stream(Supplier<? extends Spliterator<T>> source, int characteristics,
            boolean parallel) {
        return new ObjectPipeline<>(Stage.over(Lane.OBJECT, source, characteristics, parallel));
    }

    public static IntStream intStream(Spliterator.OfInt source, boolean parallel) {
        return new IntPipeline(Stage.over(Lane.INT, source, parallel));
    }

    public static IntStream intStream(Supplier<? extends Spliterator.OfInt> source, int characteristics,
            boolean parallel) {
        return new IntPipeline(Stage.over(Lane.INT, source, characteristics, parallel));
    }

    public static LongStream longStream(Spliterator.OfLong source, boolean parallel) {
        return new LongPipeline(Stage.over(Lane.LONG, source, parallel));
    }

    public static LongStream longStream(Supplier<? extends Spliterator.OfLong> source, int characteristics,
            boolean parallel) {
        return new LongPipeline(Stage.over(Lane.LONG, source, characteristics, parallel));
    }

    public static DoubleStream doubleStream(Spliterator.OfDouble source, boolean parallel) {
        return new DoublePipeline(Stage.over(Lane.DOUBLE, source, parallel));
    }

    public static DoubleStream doubleStream(Supplier<? extends Spliterator.OfDouble> source,
            int characteristics, boolean parallel) {
        return new DoublePipeline(Stage.over(Lane.DOUBLE, source, characteristics, parallel));
    }
}
