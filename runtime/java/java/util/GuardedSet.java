package java.util;

/** A synchronized or checked view of a set: see {@link GuardedCollection}. */
@SuppressWarnings("serial")
class GuardedSet<E> extends GuardedCollection<E> implements Set<E> {
    private final Set<E> target;

    GuardedSet(Set<E> target, Object lock, Class<?> type) {
        super(target, lock, type);
        this.target = target;
    }

    @Override
    public boolean equals(Object other) {
        synchronized (lock) {
            return other == this || target.equals(other);
        }
    }

    @Override
    public int hashCode() {
        synchronized (lock) {
            return target.hashCode();
        }
    }

    static class Sorted<E> extends GuardedSet<E> implements SortedSet<E> {
        private final SortedSet<E> target;

        Sorted(SortedSet<E> target, Object lock, Class<?> type) {
            super(target, lock, type);
            this.target = target;
        }

        @Override
        public Comparator<? super E> comparator() {
            synchronized (lock) {
                return target.comparator();
            }
        }

        @Override
        public E first() {
            synchronized (lock) {
                return target.first();
            }
        }

        @Override
        public E last() {
            synchronized (lock) {
                return target.last();
            }
        }

        @Override
        public SortedSet<E> subSet(E from, E to) {
            synchronized (lock) {
                return new Sorted<>(target.subSet(from, to), lock, type);
            }
        }

        @Override
        public SortedSet<E> headSet(E to) {
            synchronized (lock) {
                return new Sorted<>(target.headSet(to), lock, type);
            }
        }

        @Override
        public SortedSet<E> tailSet(E from) {
            synchronized (lock) {
                return new Sorted<>(target.tailSet(from), lock, type);
            }
        }
    }

    static final class Navigable<E> extends Sorted<E> implements NavigableSet<E> {
        private final NavigableSet<E> target;

        Navigable(NavigableSet<E> target, Object lock, Class<?> type) {
            super(target, lock, type);
            this.target = target;
        }

        @Override
        public E lower(E element) {
            synchronized (lock) {
                return target.lower(element);
            }
        }

        @Override
        public E floor(E element) {
            synchronized (lock) {
                return target.floor(element);
            }
        }

        @Override
        public E ceiling(E element) {
            synchronized (lock) {
                return target.ceiling(element);
            }
        }

        @Override
        public E higher(E element) {
            synchronized (lock) {
                return target.higher(element);
            }
        }

        @Override
        public E pollFirst() {
            synchronized (lock) {
                return target.pollFirst();
            }
        }

        @Override
        public E pollLast() {
            synchronized (lock) {
                return target.pollLast();
            }
        }

        @Override
        public Iterator<E> descendingIterator() {
            synchronized (lock) {
                return target.descendingIterator();
            }
        }

        @Override
        public NavigableSet<E> descendingSet() {
            synchronized (lock) {
                return new Navigable<>(target.descendingSet(), lock, type);
            }
        }

        @Override
        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            synchronized (lock) {
                return new Navigable<>(target.subSet(from, fromInclusive, to, toInclusive), lock, type);
            }
        }

        @Override
        public NavigableSet<E> headSet(E to, boolean inclusive) {
            synchronized (lock) {
                return new Navigable<>(target.headSet(to, inclusive), lock, type);
            }
        }

        @Override
        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            synchronized (lock) {
                return new Navigable<>(target.tailSet(from, inclusive), lock, type);
            }
        }
    }
}
