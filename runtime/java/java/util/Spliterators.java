package java.util;

import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Factories and base classes of spliterators. */
public final class Spliterators {
    /** How many elements a source that cannot be divided gives up when it is split. */
    private static final int BATCH = 1024;

    private Spliterators() {
    }

    static int sized(int characteristics) {
        return (characteristics & Spliterator.CONCURRENT) != 0 ? characteristics
                : characteristics | Spliterator.SIZED | Spliterator.SUBSIZED;
    }

    private static int unsized(int characteristics) {
        return characteristics & ~(Spliterator.SIZED | Spliterator.SUBSIZED);
    }

    private static int subsizedIfSized(int characteristics) {
        return (characteristics & Spliterator.SIZED) == 0 ? characteristics
                : characteristics | Spliterator.SUBSIZED;
    }

    static <T> Comparator<? super T> naturalIfSorted(Spliterator<T> source) {
        if (!source.hasCharacteristics(Spliterator.SORTED)) {
            throw new IllegalStateException();
        }
        return null;
    }

    /** Returns the next few elements, or null if there are too few to be worth splitting. */
    private static Object[] batchOf(Spliterator<?> source) {
        ArrayList<Object> batch = new ArrayList<>();
        boolean more = source.estimateSize() > 1;
        while (more && batch.size() < BATCH) {
            more = source.tryAdvance(batch::add);
        }
        return batch.isEmpty() ? null : batch.toArray();
    }

    static <T> Spliterator<T> takeBatch(Spliterator<T> source) {
        Object[] batch = batchOf(source);
        return batch == null ? null : spliterator(batch, source.characteristics());
    }

    static long sizeWithout(Spliterator<?> batch, long size) {
        return batch == null || size == Long.MAX_VALUE ? size : size - batch.estimateSize();
    }

    public static <T> Spliterator<T> emptySpliterator() {
        return spliterator(new Object[0], 0);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Object[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OverObjects<>(array, from, to, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Collection<? extends T> collection, int characteristics) {
        return new IteratorSpliterator<>(collection, characteristics);
    }

    public static <T> Spliterator<T> spliterator(Iterator<? extends T> cursor, long size,
            int characteristics) {
        return new IteratorSpliterator<>(cursor, size, sized(characteristics));
    }

    public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> cursor,
            int characteristics) {
        return new IteratorSpliterator<>(cursor, Long.MAX_VALUE, unsized(characteristics));
    }

    public static <T> Iterator<T> iterator(Spliterator<? extends T> source) {
        return new SpliteratorCursor.OverObjects<>(source);
    }

    /** A spliterator that lacks only tryAdvance. */
    public abstract static class AbstractSpliterator<T> implements Spliterator<T> {
        private final int characteristics;
        private long size;

        protected AbstractSpliterator(long size, int characteristics) {
            this.size = size;
            this.characteristics = subsizedIfSized(characteristics);
        }

        @Override
        public Spliterator<T> trySplit() {
            Spliterator<T> batch = takeBatch(this);
            size = sizeWithout(batch, size);
            return batch;
        }

        @Override
        public long estimateSize() {
            return size;
        }

        @Override
        public int characteristics() {
            return characteristics;
        }
    }

    public static Spliterator.OfInt emptyIntSpliterator() {
        return spliterator(new int[0], 0);
    }

    public static Spliterator.OfInt spliterator(int[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfInt spliterator(int[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OverInts(array, from, to, characteristics);
    }

    public static Spliterator.OfInt spliterator(PrimitiveIterator.OfInt cursor, long size,
            int characteristics) {
        return over(Objects.requireNonNull(cursor), size, sized(characteristics));
    }

    public static Spliterator.OfInt spliteratorUnknownSize(PrimitiveIterator.OfInt cursor,
            int characteristics) {
        return over(Objects.requireNonNull(cursor), Long.MAX_VALUE, unsized(characteristics));
    }

    private static Spliterator.OfInt over(PrimitiveIterator.OfInt cursor, long size, int characteristics) {
        return new AbstractIntSpliterator(size, characteristics) {
            @Override
            @SuppressWarnings("overloads")
            public boolean tryAdvance(IntConsumer action) {
                Objects.requireNonNull(action);
                boolean more = cursor.hasNext();
                if (more) {
                    action.accept(cursor.nextInt());
                }
                return more;
            }

            @Override
            public Comparator<? super Integer> getComparator() {
                return naturalIfSorted(this);
            }
        };
    }

    public static PrimitiveIterator.OfInt iterator(Spliterator.OfInt source) {
        return new SpliteratorCursor.OverInts(source);
    }

    /** A spliterator of ints that lacks only tryAdvance. */
    public abstract static class AbstractIntSpliterator implements Spliterator.OfInt {
        private final int characteristics;
        private long size;

        protected AbstractIntSpliterator(long size, int characteristics) {
            this.size = size;
            this.characteristics = subsizedIfSized(characteristics);
        }

        @Override
        public Spliterator.OfInt trySplit() {
            Object[] boxes = batchOf(this);
            if (boxes == null) {
                return null;
            }
            int[] values = new int[boxes.length];
            Arrays.setAll(values, i -> (Integer) boxes[i]);
            Spliterator.OfInt batch = spliterator(values, characteristics);
            size = sizeWithout(batch, size);
            return batch;
        }

        @Override
        public long estimateSize() {
            return size;
        }

        @Override
        public int characteristics() {
            return characteristics;
        }
    }

    public static Spliterator.OfLong emptyLongSpliterator() {
        return spliterator(new long[0], 0);
    }

    public static Spliterator.OfLong spliterator(long[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfLong spliterator(long[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OverLongs(array, from, to, characteristics);
    }

    public static Spliterator.OfLong spliterator(PrimitiveIterator.OfLong cursor, long size,
            int characteristics) {
        return over(Objects.requireNonNull(cursor), size, sized(characteristics));
    }

    public static Spliterator.OfLong spliteratorUnknownSize(PrimitiveIterator.OfLong cursor,
            int characteristics) {
        return over(Objects.requireNonNull(cursor), Long.MAX_VALUE, unsized(characteristics));
    }

    private static Spliterator.OfLong over(PrimitiveIterator.OfLong cursor, long size, int characteristics) {
        return new AbstractLongSpliterator(size, characteristics) {
            @Override
            @SuppressWarnings("overloads")
            public boolean tryAdvance(LongConsumer action) {
                Objects.requireNonNull(action);
                boolean more = cursor.hasNext();
                if (more) {
                    action.accept(cursor.nextLong());
                }
                return more;
            }

            @Override
            public Comparator<? super Long> getComparator() {
                return naturalIfSorted(this);
            }
        };
    }

    public static PrimitiveIterator.OfLong iterator(Spliterator.OfLong source) {
        return new SpliteratorCursor.OverLongs(source);
    }

    /** A spliterator of longs that lacks only tryAdvance. */
    public abstract static class AbstractLongSpliterator implements Spliterator.OfLong {
        private final int characteristics;
        private long size;

        protected AbstractLongSpliterator(long size, int characteristics) {
            this.size = size;
            this.characteristics = subsizedIfSized(characteristics);
        }

        @Override
        public Spliterator.OfLong trySplit() {
            Object[] boxes = batchOf(this);
            if (boxes == null) {
                return null;
            }
            long[] values = new long[boxes.length];
            Arrays.setAll(values, i -> (Long) boxes[i]);
            Spliterator.OfLong batch = spliterator(values, characteristics);
            size = sizeWithout(batch, size);
            return batch;
        }

        @Override
        public long estimateSize() {
            return size;
        }

        @Override
        public int characteristics() {
            return characteristics;
        }
    }

    public static Spliterator.OfDouble emptyDoubleSpliterator() {
        return spliterator(new double[0], 0);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int characteristics) {
        return spliterator(array, 0, array.length, characteristics);
    }

    public static Spliterator.OfDouble spliterator(double[] array, int from, int to, int characteristics) {
        return new ArraySpliterator.OverDoubles(array, from, to, characteristics);
    }

    public static Spliterator.OfDouble spliterator(PrimitiveIterator.OfDouble cursor, long size,
            int characteristics) {
        return over(Objects.requireNonNull(cursor), size, sized(characteristics));
    }

    public static Spliterator.OfDouble spliteratorUnknownSize(PrimitiveIterator.OfDouble cursor,
            int characteristics) {
        return over(Objects.requireNonNull(cursor), Long.MAX_VALUE, unsized(characteristics));
    }

    private static Spliterator.OfDouble over(PrimitiveIterator.OfDouble cursor, long size,
            int characteristics) {
        return new AbstractDoubleSpliterator(size, characteristics) {
            @Override
            @SuppressWarnings("overloads")
            public boolean tryAdvance(DoubleConsumer action) {
                Objects.requireNonNull(action);
                boolean more = cursor.hasNext();
                if (more) {
                    action.accept(cursor.nextDouble());
                }
                return more;
            }

            @Override
            public Comparator<? super Double> getComparator() {
                return naturalIfSorted(this);
            }
        };
    }

    public static PrimitiveIterator.OfDouble iterator(Spliterator.OfDouble source) {
        return new SpliteratorCursor.OverDoubles(source);
    }

    /** A spliterator of doubles that lacks only tryAdvance. */
    public abstract static class AbstractDoubleSpliterator implements Spliterator.OfDouble {
        private final int characteristics;
        private long size;

        protected AbstractDoubleSpliterator(long size, int characteristics) {
            this.size = size;
            this.characteristics = subsizedIfSized(characteristics);
        }

        @Override
        public Spliterator.OfDouble trySplit() {
            Object[] boxes = batchOf(this);
            if (boxes == null) {
                return null;
            }
            double[] values = new double[boxes.length];
            Arrays.setAll(values, i -> (Double) boxes[i]);
            Spliterator.OfDouble batch = spliterator(values, characteristics);
            size = sizeWithout(batch, size);
            return batch;
        }

        @Override
        public long estimateSize() {
            return size;
        }

        @Override
        public int characteristics() {
            return characteristics;
        }
    }
}
