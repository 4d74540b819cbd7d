package java.util;

import java.util.function.Consumer;

/** Walks a random-access list by index. It binds to the list at its first use, and fails fast after that. */
final class ListSpliterator<E> implements Spliterator<E> {
    private final List<E> list;
    private int position;
    private int end = -1;
    private int expectedChanges;

    ListSpliterator(List<E> list) {
        this.list = list;
    }

    private int changes() {
        return list instanceof AbstractList<?> counted ? counted.modCount : 0;
    }

    private int end() {
        if (end < 0) {
            end = list.size();
            expectedChanges = changes();
        }
        return end;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        if (position >= end()) {
            return false;
        }
        Checks.unchanged(expectedChanges, changes());
        action.accept(list.get(position++));
        Checks.unchanged(expectedChanges, changes());
        return true;
    }

    @Override
    public Spliterator<E> trySplit() {
        int middle = (position + end()) >>> 1;
        if (middle == position) {
            return null;
        }
        ListSpliterator<E> front = new ListSpliterator<>(list);
        front.position = position;
        front.end = middle;
        front.expectedChanges = expectedChanges;
        position = middle;
        return front;
    }

    @Override
    public long estimateSize() {
        return end() - position;
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | SUBSIZED;
    }
}
