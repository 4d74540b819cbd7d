package java.util;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Walks a range of an array, and splits it in halves. */
abstract class ArraySpliterator<T> implements Spliterator<T> {
    private final int characteristics;
    private final int end;
    int position;

    ArraySpliterator(int length, int from, int to, int characteristics) {
        if (from > to) {
            throw new ArrayIndexOutOfBoundsException("origin(" + from + ") > fence(" + to + ")");
        }
        Checks.arrayRange(length, from, to);
        position = from;
        end = to;
        this.characteristics = characteristics | SIZED | SUBSIZED;
    }

    final boolean hasMoreFor(Object action) {
        Objects.requireNonNull(action);
        return position < end;
    }

    /** Gives up the front half, and returns where that began. */
    final int skipHalf() {
        int from = position;
        position = (position + end) >>> 1;
        return from;
    }

    @Override
    public final long estimateSize() {
        return end - position;
    }

    @Override
    public final int characteristics() {
        return characteristics;
    }

    @Override
    public final Comparator<? super T> getComparator() {
        return Spliterators.naturalIfSorted(this);
    }

    static final class OverObjects<T> extends ArraySpliterator<T> {
        private final Object[] array;

        OverObjects(Object[] array, int from, int to, int characteristics) {
            super(array.length, from, to, characteristics);
            this.array = array;
        }

        @Override
        @SuppressWarnings("unchecked")
        public boolean tryAdvance(Consumer<? super T> action) {
            boolean more = hasMoreFor(action);
            if (more) {
                action.accept((T) array[position++]);
            }
            return more;
        }

        @Override
        public Spliterator<T> trySplit() {
            return estimateSize() < 2 ? null
                    : new OverObjects<>(array, skipHalf(), position, characteristics());
        }
    }

    @SuppressWarnings("overloads")
    static final class OverInts extends ArraySpliterator<Integer> implements Spliterator.OfInt {
        private final int[] array;

        OverInts(int[] array, int from, int to, int characteristics) {
            super(array.length, from, to, characteristics);
            this.array = array;
        }

        @Override
        public boolean tryAdvance(IntConsumer action) {
            boolean more = hasMoreFor(action);
            if (more) {
                action.accept(array[position++]);
            }
            return more;
        }

        @Override
        public Spliterator.OfInt trySplit() {
            return estimateSize() < 2 ? null : new OverInts(array, skipHalf(), position, characteristics());
        }
    }

    @SuppressWarnings("overloads")
    static final class OverLongs extends ArraySpliterator<Long> implements Spliterator.OfLong {
        private final long[] array;

        OverLongs(long[] array, int from, int to, int characteristics) {
            super(array.length, from, to, characteristics);
            this.array = array;
        }

        @Override
        public boolean tryAdvance(LongConsumer action) {
            boolean more = hasMoreFor(action);
            if (more) {
                action.accept(array[position++]);
            }
            return more;
        }

        @Override
        public Spliterator.OfLong trySplit() {
            return estimateSize() < 2 ? null : new OverLongs(array, skipHalf(), position, characteristics());
        }
    }

    @SuppressWarnings("overloads")
    static final class OverDoubles extends ArraySpliterator<Double> implements Spliterator.OfDouble {
        private final double[] array;

        OverDoubles(double[] array, int from, int to, int characteristics) {
            super(array.length, from, to, characteristics);
            this.array = array;
        }

        @Override
        public boolean tryAdvance(DoubleConsumer action) {
            boolean more = hasMoreFor(action);
            if (more) {
                action.accept(array[position++]);
            }
            return more;
        }

        @Override
        public Spliterator.OfDouble trySplit() {
            return estimateSize() < 2 ? null
                    : new OverDoubles(array, skipHalf(), position, characteristics());
        }
    }
}
