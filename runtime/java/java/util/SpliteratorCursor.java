package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** An iterator that looks one element ahead in a spliterator. */
abstract class SpliteratorCursor<T> implements Iterator<T> {
    private boolean ready;

    /** Asks the spliterator for one element, which the subclass keeps. */
    abstract boolean fetch();

    @Override
    public final boolean hasNext() {
        if (!ready) {
            ready = fetch();
        }
        return ready;
    }

    final void take() {
        Checks.hasElement(hasNext());
        ready = false;
    }

    static final class OverObjects<T> extends SpliteratorCursor<T> {
        private final Spliterator<? extends T> source;
        private final Consumer<T> keep = element -> this.upcoming = element;
        private T upcoming;

        OverObjects(Spliterator<? extends T> source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        boolean fetch() {
            return source.tryAdvance(keep);
        }

        @Override
        public T next() {
            take();
            return upcoming;
        }
    }

    static final class OverInts extends SpliteratorCursor<Integer> implements PrimitiveIterator.OfInt {
        private final Spliterator.OfInt source;
        private final IntConsumer keep = element -> this.upcoming = element;
        private int upcoming;

        OverInts(Spliterator.OfInt source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        boolean fetch() {
            return source.tryAdvance(keep);
        }

        @Override
        public int nextInt() {
            take();
            return upcoming;
        }
    }

    static final class OverLongs extends SpliteratorCursor<Long> implements PrimitiveIterator.OfLong {
        private final Spliterator.OfLong source;
        private final LongConsumer keep = element -> this.upcoming = element;
        private long upcoming;

        OverLongs(Spliterator.OfLong source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        boolean fetch() {
            return source.tryAdvance(keep);
        }

        @Override
        public long nextLong() {
            take();
            return upcoming;
        }
    }

    static final class OverDoubles extends SpliteratorCursor<Double> implements PrimitiveIterator.OfDouble {
        private final Spliterator.OfDouble source;
        private final DoubleConsumer keep = element -> this.upcoming = element;
        private double upcoming;

        OverDoubles(Spliterator.OfDouble source) {
            this.source = Objects.requireNonNull(source);
        }

        @Override
        boolean fetch() {
            return source.tryAdvance(keep);
        }

        @Override
        public double nextDouble() {
            take();
            return upcoming;
        }
    }
}
