package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A view of a collection that holds a lock during each call and may check the type of what is added. One
 * family of classes thus serves both the synchronized and the checked views.
 */
@SuppressWarnings("serial")
class GuardedCollection<E> implements Collection<E>, Serializable {
    private final Collection<E> target;
    final Object lock;
    final Class<?> type;

    /** A null lock stands for the view itself, and a null type admits everything. */
    GuardedCollection(Collection<E> target, Object lock, Class<?> type) {
        this.target = Objects.requireNonNull(target);
        this.lock = lock == null ? this : lock;
        this.type = type;
    }

    static <T> T admit(T value, Class<?> type, String role, String owner) {
        if (type != null && value != null && !type.isInstance(value)) {
            throw new ClassCastException("Attempt to insert " + value.getClass() + " " + role + " into "
                    + owner + " with " + role + " type " + type);
        }
        return value;
    }

    final E admit(E element) {
        return admit(element, type, "element", "collection");
    }

    final Collection<? extends E> admitAll(Collection<? extends E> elements) {
        if (type != null) {
            for (E element : elements) {
                admit(element);
            }
        }
        return elements;
    }

    @Override
    public int size() {
        synchronized (lock) {
            return target.size();
        }
    }

    @Override
    public boolean isEmpty() {
        synchronized (lock) {
            return target.isEmpty();
        }
    }

    @Override
    public boolean contains(Object element) {
        synchronized (lock) {
            return target.contains(element);
        }
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        synchronized (lock) {
            return target.containsAll(other);
        }
    }

    @Override
    public Object[] toArray() {
        synchronized (lock) {
            return target.toArray();
        }
    }

    @Override
    public <T> T[] toArray(T[] array) {
        synchronized (lock) {
            return target.toArray(array);
        }
    }

    @Override
    public Iterator<E> iterator() {
        synchronized (lock) {
            return target.iterator();
        }
    }

    @Override
    public Spliterator<E> spliterator() {
        synchronized (lock) {
            return target.spliterator();
        }
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        synchronized (lock) {
            target.forEach(action);
        }
    }

    @Override
    public String toString() {
        synchronized (lock) {
            return target.toString();
        }
    }

    @Override
    public boolean add(E element) {
        synchronized (lock) {
            return target.add(admit(element));
        }
    }

    @Override
    public boolean addAll(Collection<? extends E> other) {
        synchronized (lock) {
            return target.addAll(admitAll(other));
        }
    }

    @Override
    public boolean remove(Object element) {
        synchronized (lock) {
            return target.remove(element);
        }
    }

    @Override
    public boolean removeAll(Collection<?> other) {
        synchronized (lock) {
            return target.removeAll(other);
        }
    }

    @Override
    public boolean retainAll(Collection<?> other) {
        synchronized (lock) {
            return target.retainAll(other);
        }
    }

    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        synchronized (lock) {
            return target.removeIf(filter);
        }
    }

    @Override
    public void clear() {
        synchronized (lock) {
            target.clear();
        }
    }

    static final class Queued<E> extends GuardedCollection<E> implements Queue<E> {
        private final Queue<E> target;

        Queued(Queue<E> target, Object lock, Class<?> type) {
            super(target, lock, type);
            this.target = target;
        }

        @Override
        public boolean offer(E element) {
            synchronized (lock) {
                return target.offer(admit(element));
            }
        }

        @Override
        public E remove() {
            synchronized (lock) {
                return target.remove();
            }
        }

        @Override
        public E poll() {
            synchronized (lock) {
                return target.poll();
            }
        }

        @Override
        public E element() {
            synchronized (lock) {
                return target.element();
            }
        }

        @Override
        public E peek() {
            synchronized (lock) {
                return target.peek();
            }
        }
    }
}
