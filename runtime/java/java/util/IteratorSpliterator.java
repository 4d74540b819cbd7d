package java.util;

import java.util.function.Consumer;

/** Walks an iterator. One that comes from a collection is asked for only at the first use. */
class IteratorSpliterator<T> implements Spliterator<T> {
    private final Collection<? extends T> collection;
    private final int characteristics;
    private Iterator<? extends T> cursor;
    private long size;

    IteratorSpliterator(Collection<? extends T> collection, int characteristics) {
        this.collection = Objects.requireNonNull(collection);
        this.characteristics = Spliterators.sized(characteristics);
    }

    IteratorSpliterator(Iterator<? extends T> cursor, long size, int characteristics) {
        collection = null;
        this.cursor = Objects.requireNonNull(cursor);
        this.size = size;
        this.characteristics = characteristics;
    }

    private Iterator<? extends T> cursor() {
        if (cursor == null) {
            cursor = collection.iterator();
            size = collection.size();
        }
        return cursor;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        boolean more = cursor().hasNext();
        if (more) {
            action.accept(cursor.next());
        }
        return more;
    }

    @Override
    public void forEachRemaining(Consumer<? super T> action) {
        cursor().forEachRemaining(action);
    }

    @Override
    public Spliterator<T> trySplit() {
        Spliterator<T> batch = Spliterators.takeBatch(this);
        size = Spliterators.sizeWithout(batch, size);
        return batch;
    }

    @Override
    public long estimateSize() {
        cursor();
        return size;
    }

    @Override
    public int characteristics() {
        return characteristics;
    }

    @Override
    public Comparator<? super T> getComparator() {
        return Spliterators.naturalIfSorted(this);
    }
}
