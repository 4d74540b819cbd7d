package java.util;

/** A synchronized or checked view of a set: see {@link GuardedCollection}. */
@SuppressWarnings("serial")
class GuardedSet<E> extends GuardedCollection<E> implements Set<E> {
    private final Set<E> target;

    GuardedSet(Set<E> target, Object lock, Class<?> type) {
        super(target, lock, type);
        this.target = target;
    }

    public boolean equals(Object other) {
        synchronized (lock) {
            return other == this || target.equals(other);
        }
    }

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

        public Comparator<? super E> comparator() {
            synchronized (lock) {
                return target.comparator();
            }
        }

        public E first() {
            synchronized (lock) {
                return target.first();
            }
        }

        public E last() {
            synchronized (lock) {
                return target.last();
            }
        }

        public SortedSet<E> subSet(E from, E to) {
            synchronized (lock) {
                return new Sorted<>(target.subSet(from, to), lock, type);
            }
        }

        public SortedSet<E> headSet(E to) {
            synchronized (lock) {
                return new Sorted<>(target.headSet(to), lock, type);
            }
        }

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

        public E lower(E element) {
            synchronized (lock) {
                return target.lower(element);
            }
        }

        public E floor(E element) {
            synchronized (lock) {
                return target.floor(element);
            }
        }

        public E ceiling(E element) {
            synchronized (lock) {
                return target.ceiling(element);
            }
        }

        public E higher(E element) {
            synchronized (lock) {
                return target.higher(element);
            }
        }

        public E pollFirst() {
            synchronized (lock) {
                return target.pollFirst();
            }
        }

        public E pollLast() {
            synchronized (lock) {
                return target.pollLast();
            }
        }

        public Iterator<E> descendingIterator() {
            synchronized (lock) {
                return target.descendingIterator();
            }
        }

        public NavigableSet<E> descendingSet() {
            synchronized (lock) {
                return new Navigable<>(target.descendingSet(), lock, type);
            }
        }

        public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
            synchronized (lock) {
                return new Navigable<>(target.subSet(from, fromInclusive, to, toInclusive), lock, type);
            }
        }

        public NavigableSet<E> headSet(E to, boolean inclusive) {
            synchronized (lock) {
                return new Navigable<>(target.headSet(to, inclusive), lock, type);
            }
        }

        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            synchronized (lock) {
                return new Navigable<>(target.tailSet(from, inclusive), lock, type);
            }
        }
    }
}
